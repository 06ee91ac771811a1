import type { ReactNode } from "react";
import type { ColumnType } from "@/lib/analyses/analysis";
import type { Filter } from "@/lib/query/filter/filter";
import { ACCENT, NO_COLOUR } from "../view/colours";
import { formatCount, formatNumber, formatShare, labelOf } from "../view/format";
import { changeFilter, filterFor, useFilter } from "../view/url-state";
import { ReadLink, ValueLabel } from "./value-label";

export interface Segment {
  label: string;
  size: number;
  colour: string;
  /** Without it, a click on the segment is a click on its bar. */
  onClick?(): void;
}

export interface Bar {
  value: string | null;
  /** Shown in place of the value's usual name. */
  label?: string;
  size: number;
  /** A second line under the label. */
  detail?: string | null;
  /** A line under the whole row. */
  note?: ReactNode;
  /** What a click on the label does, in place of filtering. */
  onChoose?(): void;
  /** Shown in place of the size. */
  figure?: string;
  /** A secondary figure, shown in grey after the first. */
  aside?: string;
  colour?: string;
  /** Splits the bar into segments. Any remainder is drawn in grey. */
  segments?: Segment[];
  /** The filter to apply on a click. The default is to filter by `value`. */
  pick?: Partial<Filter>;
}

/** In a narrow card, a longer secondary figure goes under the first, to leave room for the bars. */
const MAX_NARROW_ASIDE = 7;

/** `lowest` is the size at the left edge: 0, unless some bars run left from zero. */
function Fill({ bar, scale, lowest }: { bar: Bar; scale: number; lowest: number }): ReactNode {
  const { size, segments, value, colour = value === null || segments ? NO_COLOUR : ACCENT } = bar;
  return (
    <span
      className="flex h-3.5 overflow-hidden rounded-[3px]"
      style={{
        marginLeft: lowest < 0 ? `${((Math.min(size, 0) - lowest) / scale) * 100}%` : undefined,
        width: size > 0 || (size < 0 && lowest < 0) ? `max(2px, ${(Math.abs(size) / scale) * 100}%)` : 0,
        background: colour,
      }}
    >
      {segments?.map((part, index) => (
        <span
          key={index}
          title={`${part.label}: ${formatNumber(part.size)} (${formatShare(part.size / size)})`}
          onClick={(event) => {
            if (!part.onClick) return;
            event.stopPropagation();
            part.onClick();
          }}
          style={{ width: `${(part.size / size) * 100}%`, background: part.colour }}
        />
      ))}
    </span>
  );
}

/**
 * Horizontal bars with untruncated labels. It uses HTML rather than SVG, so that labels wrap in any script and can be
 * links. `scale` is the size of a full-width bar; with "own", every bar is full width.
 */
export function Ranking({
  type,
  bars,
  scale,
  signed,
  hasUnknown = bars.some(({ value, aside }) => value === null && aside?.endsWith("%")),
}: {
  type: ColumnType;
  bars: readonly Bar[];
  scale?: number | "own";
  /** Negative sizes run left from zero. Otherwise they have no bar. */
  signed?: boolean;
  /** The percentages count tweets with no value, which a finding leaves out. By default, such a row is among the bars. */
  hasUnknown?: boolean;
}): ReactNode {
  const { filter } = useFilter();
  const sizes = bars.map(({ size }) => size);
  const lowest = signed ? Math.min(0, ...sizes) : 0;
  const longest = scale ?? Math.max(0, ...sizes) - lowest;
  const asideWidth = Math.max(6, ...bars.map(({ aside = "" }) => aside.length));
  const labels =
    type === "link"
      ? "grid-cols-[fit-content(62%)_minmax(2rem,1fr)_auto_auto]"
      : "grid-cols-[fit-content(46%)_minmax(2rem,1fr)_auto_auto]";
  return (
    <>
      <ol className={`@container -mx-2 grid gap-x-2.5 text-[13px] ${labels}`}>
        {bars.map((bar) => {
          const label = bar.label ?? labelOf(type, bar.value);
          const pick = bar.pick ?? filterFor(type, bar.value, filter);
          return (
            <li
              key={bar.value ?? ""}
              className="group col-span-4 grid grid-cols-subgrid items-center rounded-md py-0.5 pl-2 hover:bg-raised"
            >
              <span className="leading-tight wrap-anywhere">
                {bar.onChoose ? (
                  <button className="link min-h-6 text-left" onClick={bar.onChoose}>
                    <bdi>{label}</bdi>
                  </button>
                ) : (
                  <ValueLabel type={type} value={bar.value} label={label} pick={pick} />
                )}
                {bar.detail && (
                  <span className="block pb-0.5 text-xs text-muted">
                    <bdi>{bar.detail}</bdi>
                  </span>
                )}
              </span>
              <button
                className="flex h-6 items-center"
                aria-label={`Filter by ${label}`}
                disabled={!pick}
                onClick={() => pick && changeFilter(pick)}
              >
                <Fill bar={bar} lowest={lowest} scale={longest === "own" ? bar.size : longest} />
              </button>
              <span className="text-right whitespace-nowrap tabular-nums">
                {bar.figure ?? formatCount(bar.size)}{" "}
                {bar.aside && (
                  <span
                    className={`inline-block text-xs text-muted ${asideWidth > MAX_NARROW_ASIDE ? "@max-sm:block @max-sm:min-w-0! @max-sm:text-[11px] @max-sm:leading-none" : ""}`}
                    style={{ minWidth: `${asideWidth}ch` }}
                  >
                    {bar.aside}
                  </span>
                )}
              </span>
              <span>{pick && <ReadLink label={label} pick={pick} />}</span>
              {bar.note && <span className="col-span-full -mt-1">{bar.note}</span>}
            </li>
          );
        })}
      </ol>
      {hasUnknown && (
        <p className="mt-2 text-xs text-muted">
          The percentages beside the bars are of all the tweets, the unknown ones included.
        </p>
      )}
    </>
  );
}
