import { CalendarDays } from "lucide-react";
import type { ReactNode } from "react";
import { type Range, entriesOn, withRange } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import { boundSpan } from "@/lib/query/filter/time-bounds";
import { Checkbox } from "../ui/controls";
import { Popover } from "../ui/popover";
import { ZoneSelect } from "../ui/zone-select";
import { useDataset } from "../view/dataset-context";
import { formatDay, wallTime } from "../view/format";
import { type FilterProps, changeFilter } from "../view/url-state";

/** The dates that a filter includes or, if it includes none, those that it excludes. */
function datesOf(filter: Filter): { from?: string; to?: string; excluded: boolean } {
  const left = entriesOn(filter, "range", "time").find(({ excluded }) => excluded)?.range;
  const excluded = left !== undefined && !filter.from && !filter.to;
  const dates = excluded ? { from: left.lower?.value, to: left.upper?.value } : filter;
  const [from, to] = [dates.from, dates.to].map((bound) => (bound && boundSpan(bound, filter.tz) ? bound : undefined));
  return { from, to, excluded };
}

export function DateEditor({ filter, onChange }: FilterProps): ReactNode {
  const { first, last } = useDataset().facts;
  if (first === null || last === null) return null;
  const { tz } = filter;
  const { from, to, excluded } = datesOf(filter);
  const set = (change: { from?: string; to?: string }, exclude = excluded): void => {
    const next = { from, to, ...change };
    const range: Range = {
      lower: next.from ? { op: ">=", value: next.from } : undefined,
      upper: next.to ? { op: "<=", value: next.to } : undefined,
    };
    onChange(exclude || excluded ? withRange(filter, "time", range, exclude) : change);
  };
  const dayOf = (instant: number): string => wallTime(instant, tz).slice(0, 10);
  const bounds = [
    ["from", "From", from ? boundSpan(from, tz)!.start : first],
    ["to", "To", to ? boundSpan(to, tz)!.end - 1 : last],
  ] as const;

  return (
    <div className="grid grid-cols-2 gap-3 p-1.5 text-xs text-muted">
      {bounds.map(([bound, label, instant]) => (
        <label key={bound} className="grid gap-1">
          {label}
          {/* While a year is being typed it passes through 0002 and 0020, which are not yet meant. */}
          <input
            type="date"
            className="field"
            defaultValue={dayOf(instant)}
            onChange={({ target: { value } }) =>
              (value === "" || boundSpan(value, tz)) && set({ [bound]: value || undefined })
            }
          />
        </label>
      ))}
      <div className="col-span-2 -my-2">
        <Checkbox
          label="Exclude these dates"
          checked={excluded}
          disabled={!from && !to}
          onChange={(checked) => set({}, checked)}
        />
      </div>
      <label className="col-span-2 grid gap-1">
        Time zone
        <ZoneSelect zone={tz} onChange={(zone) => changeFilter({ tz: zone === "UTC" ? undefined : zone })} />
      </label>
      <p className="col-span-2">
        The dataset runs from {formatDay(first, tz)} to {formatDay(last, tz)}.
      </p>
    </div>
  );
}

export function DateFilter(props: FilterProps): ReactNode {
  if (useDataset().facts.first === null) return null;
  const { tz } = props.filter;
  const { from, to } = datesOf(props.filter);
  return (
    <Popover
      active={Boolean(from ?? to)}
      label={
        <>
          <CalendarDays size={14} className="text-muted" aria-hidden /> Dates{" "}
          <span className="max-w-20 truncate font-normal text-muted" title={tz}>
            {tz.split("/").at(-1)!.replaceAll("_", " ")}
          </span>
        </>
      }
    >
      <DateEditor {...props} />
    </Popover>
  );
}
