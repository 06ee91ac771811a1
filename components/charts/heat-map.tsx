import { Fragment, type ReactNode } from "react";
import { ACCENT } from "../view/colours";
import { sumOf } from "../findings/findings";
import { formatCompact, formatCount } from "../view/format";

/** A cell's colour: grey at 0, then from a faint tint up to the full accent colour at 1. */
export function heatColour(strength: number, hue = ACCENT): string {
  return strength === 0
    ? "var(--raised)"
    : `color-mix(in srgb, ${hue} ${Math.round(12 + 88 * strength)}%, var(--surface))`;
}

const SCALE_STEPS = [0, 0.25, 0.5, 0.75, 1];

interface HeatScaleProps {
  least: string;
  most: string;
  /** The colour at a point from 0 (`least`) to 1 (`most`). */
  colourAt?(point: number): string;
}

export function HeatScale({ least, most, colourAt = (point) => heatColour(point || 0.01) }: HeatScaleProps): ReactNode {
  return (
    <div className="mt-3 flex items-center gap-0.5 text-xs text-muted tabular-nums">
      <span className="mr-1">{least}</span>
      {SCALE_STEPS.map((point) => (
        <span key={point} className="h-2.5 w-5 rounded-[2px]" style={{ background: colourAt(point) }} />
      ))}
      <span className="ml-1">{most}</span>
    </div>
  );
}

interface HeatMapProps {
  rows: readonly { label: string; counts: readonly number[] }[];
  /** A heading for each column. Use empty strings to label only some of them. */
  columns: readonly string[];
  describe(row: number, column: number): string;
}

/** A grid of counts, with each row's total at its end. */
export function HeatMap({ rows, columns, describe }: HeatMapProps): ReactNode {
  const most = Math.max(...rows.flatMap(({ counts }) => counts));
  return (
    <>
      <div
        className="grid items-center gap-px text-xs sm:gap-0.5"
        style={{ gridTemplateColumns: `auto repeat(${columns.length}, minmax(0, 1fr)) auto` }}
      >
        {rows.map(({ label, counts }, row) => (
          <Fragment key={label}>
            <span className="pr-2 text-muted">{label}</span>
            {counts.map((count, column) => (
              <span
                key={column}
                title={describe(row, column)}
                className="h-6 rounded-[3px] sm:h-7"
                style={{ background: heatColour(count / most) }}
              />
            ))}
            <span className="pl-2 text-right tabular-nums">{formatCompact(sumOf(counts, (count) => count))}</span>
          </Fragment>
        ))}
        <span />
        {columns.map((heading, column) => (
          <span key={column} className="pt-1 whitespace-nowrap text-muted tabular-nums">
            {heading}
          </span>
        ))}
        <span className="pt-1 pl-2 text-right text-muted">Total</span>
      </div>
      <HeatScale least="1" most={formatCount(most)} />
    </>
  );
}
