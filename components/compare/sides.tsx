import type { ReactNode } from "react";
import { readSide, writeSide } from "@/lib/analyses/compare/sides";
import { type Filter, NO_FILTER } from "@/lib/query/filter/filter";
import type { DatasetFacts } from "@/lib/engine/engine";
import { DAY } from "@/lib/tweet/zone";
import { Swatch } from "../charts/legend";
import { DateFilter } from "../filter/date-filter";
import { FilterPickers } from "../filter/filter-pickers";
import { FilterChips } from "../filter/filter-chips";
import { describeFilter } from "../filter/filter-parts";
import { SearchBox } from "../search/search-box";
import { seriesColour } from "../view/colours";
import { wallTime } from "../view/format";
import { useFilter } from "../view/url-state";

export interface Sides {
  a: string;
  b: string;
}

export const SIDE_COLOURS = { a: seriesColour(0), b: seriesColour(1) };

/** A side's filter. One that cannot be read is shown as empty here, and the cards say what is wrong with it. */
function filterOf(side: string, tz: string): Filter {
  try {
    return readSide(side, tz);
  } catch {
    return { ...NO_FILTER, tz };
  }
}

export const sideName = (side: string, facts: DatasetFacts): string =>
  describeFilter(filterOf(side, "UTC"), facts) || "All the other tweets";

/** Something to start from: the two largest categories or groups, else the two halves of the time. */
export function usualSides({ categories, groups, first, last }: DatasetFacts, tz: string): Sides | null {
  for (const [field, values] of [
    ["category", categories],
    ["group", groups],
  ] as const)
    if (values.length >= 2) return { a: writeSide({ [field]: [values[0]] }), b: writeSide({ [field]: [values[1]] }) };
  if (first === null || last === null || last - first < 2 * DAY) return null;
  const dayOf = (instant: number): string => wallTime(instant, tz).slice(0, 10);
  return { a: writeSide({ to: dayOf((first + last) / 2) }), b: "" };
}

export function SideEditor({
  side,
  value,
  onChange,
}: {
  side: keyof Sides;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  const filter = filterOf(value, useFilter().filter.tz);
  const shared = { filter, onChange: (change: Partial<Filter>): void => onChange(writeSide({ ...filter, ...change })) };
  const name = `Side ${side.toUpperCase()}`;
  return (
    <section aria-label={name} className="panel grid min-w-0 grid-cols-1 content-start gap-3 p-4 sm:px-5">
      <div className="flex min-h-7 flex-wrap items-center gap-1.5">
        <h2 className="mr-1.5 flex items-center gap-1.5 text-[15px] font-semibold">
          <Swatch colour={SIDE_COLOURS[side]} /> {name}
        </h2>
        {value === "" ? <span className="text-muted">All the other tweets</span> : <FilterChips {...shared} />}
      </div>
      <div className="flex flex-wrap items-start gap-1.5 print:hidden">
        <SearchBox
          label={`Search of ${name}`}
          placeholder="Search"
          className="flex-1"
          value={filter.query ?? ""}
          onSearch={(query) => shared.onChange({ query: query || undefined })}
        />
        <DateFilter {...shared} />
        <FilterPickers {...shared} />
      </div>
    </section>
  );
}
