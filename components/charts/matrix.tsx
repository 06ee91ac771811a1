import { Fragment, type ReactNode } from "react";
import { seriesColour } from "../view/colours";
import { formatCompact, formatNumber } from "../view/format";
import { HeatScale, heatColour } from "./heat-map";

interface MatrixProps {
  rows: readonly string[];
  columns: readonly string[];
  /** The columns are bins or periods, so only some need a heading. */
  ordered: boolean;
  /** Null where there is nothing to show. */
  valueAt(row: number, column: number): number | null;
  /** The scale starts at zero, as suits counts. Otherwise it starts at the lowest value. */
  fromZero: boolean;
  onPick(row: number, column: number): void;
}

/** Behind a figure the tint stays pale enough for the text. */
const BEHIND_FIGURES = 0.62;
/** With more columns than this, cells are too narrow for figures. */
const MAX_FIGURE_COLUMNS = 13;
const ORDERED_HEADINGS = 6;

/** A heat map of any two fields, whose cells filter when they are clicked. */
export function Matrix({ rows, columns, ordered, valueAt, fromZero, onPick }: MatrixProps): ReactNode {
  const values = rows.flatMap((_, row) => columns.flatMap((_, column) => valueAt(row, column) ?? []));
  const least = values.reduce((low, value) => Math.min(low, value), fromZero ? 0 : Infinity);
  const most = values.reduce((high, value) => Math.max(high, value), -Infinity);
  const wide = columns.length <= MAX_FIGURE_COLUMNS;
  const step = wide || !ordered ? 1 : Math.ceil(columns.length / ORDERED_HEADINGS);
  const narrowest = wide || !ordered ? "3.5rem" : columns.length > 100 ? "2px" : "0.75rem";

  /** Where there are negative values, zero is the palest and they have a hue of their own. */
  const colourOf = (value: number): string => {
    const strength =
      least < 0 ? Math.abs(value) / Math.max(-least, most) : most > least ? (value - least) / (most - least) : 1;
    return heatColour(Math.max(strength, 0.001) * (wide ? BEHIND_FIGURES : 1), seriesColour(value < 0 ? 1 : 0));
  };

  const cell = (row: number, column: number): ReactNode => {
    const value = valueAt(row, column);
    if (value === null) return <span key={column} className="min-h-7 rounded-[3px] bg-raised/60" />;
    const description = `${rows[row]}, ${columns[column]}: ${formatNumber(value)}`;
    return (
      <button
        key={column}
        // The table below has the same cells, for the keyboard.
        tabIndex={-1}
        title={description}
        aria-label={description}
        className="min-h-7 min-w-0 rounded-[3px] tabular-nums hover:outline"
        style={{ background: colourOf(value) }}
        onClick={() => onPick(row, column)}
      >
        {wide && (Math.abs(value) < 10_000 ? formatNumber(value) : formatCompact(value))}
      </button>
    );
  };

  return (
    <>
      <div className="scrolls-sideways" role="group" aria-label="Heat map" tabIndex={0}>
        <div
          className={`grid text-xs ${columns.length > 100 ? "gap-y-0.5" : "gap-0.5"}`}
          style={{
            gridTemplateColumns: `max-content repeat(${columns.length}, minmax(${narrowest}, 10rem))`,
          }}
        >
          <span />
          {columns.map(
            (heading, column) =>
              column % step === 0 && (
                <bdi
                  key={column}
                  className={`self-end pb-1 text-muted ${step > 1 ? "overflow-hidden whitespace-nowrap" : "text-center leading-tight wrap-anywhere"}`}
                  style={{ gridColumn: `span ${Math.min(step, columns.length - column)}` }}
                >
                  {(step === 1 || columns.length - column > step / 2) && heading}
                </bdi>
              ),
          )}
          {rows.map((label, row) => (
            <Fragment key={row}>
              <span className="max-w-56 min-w-12 self-center pr-2 text-[13px] leading-tight wrap-anywhere max-sm:max-w-28">
                <bdi>{label}</bdi>
              </span>
              {columns.map((_, column) => cell(row, column))}
            </Fragment>
          ))}
        </div>
      </div>
      {values.length > 0 && (
        <HeatScale
          least={formatNumber(least)}
          most={formatNumber(most)}
          colourAt={(point) => colourOf(least + point * (most - least))}
        />
      )}
    </>
  );
}
