import { type DateOrder, needsDateOrder, readInstant } from "../../tweet/times";
import { DAY } from "../../tweet/zone";
import type { Source } from "../containers/bytes";
import { timeInCell } from "../mapping/sampled-column";
import { nonEmptyCells } from "../rows/cells";
import { TABLE_FORMATS } from "../rows/tables";
import { readColumns } from "../reading/file-chunks";
import type { Sniffed } from "./choose-reading";

/** Gathers evidence on whether a column's dates put the day or the month first. */
class DateOrderVote {
  /** A date that the two orders read differently. */
  ambiguous: string | null = null;
  /** For each order, a date that only that order can read, or that agrees with its tweet's id only in that order. */
  readonly proof: Partial<Record<DateOrder, string>> = {};

  add(date: string, id: string): void {
    if (!needsDateOrder(date)) return;
    const dayFirst = readInstant(date, "day-first");
    const monthFirst = readInstant(date, "month-first");
    if (dayFirst === monthFirst) return;
    const inId = timeInCell(id);
    const holds = (time: number | null, other: number | null): boolean =>
      time !== null && (other === null || (inId !== null && Math.abs(time - inId) < 2 * DAY));
    if (holds(dayFirst, monthFirst)) this.proof["day-first"] ??= date;
    else if (holds(monthFirst, dayFirst)) this.proof["month-first"] ??= date;
    else this.ambiguous ??= date;
  }

  /** The one order that the dates allow, if there is just one. */
  get order(): DateOrder | null {
    const proven = Object.keys(this.proof) as DateOrder[];
    return proven.length === 1 ? proven[0]! : null;
  }

  /** What to tell the user when the dates do not settle it, or null if they do or it makes no difference. */
  get doubt(): string | null {
    if (this.order || !this.ambiguous) return null;
    const { "day-first": day, "month-first": month } = this.proof;
    const mixed = day && month ? ` The column has both kinds: "${day}" and "${month}".` : "";
    return `"${this.ambiguous}" could have the day or the month first, and nothing in the file settles it.${mixed}`;
  }
}

/** Settles day or month first from the sample, else from the whole column, else from what the format usually does. */
export async function resolveDateOrder(source: Source, { layout, sample }: Sniffed): Promise<string | null> {
  const { reading } = layout;
  const [time, id = ""] = [reading.mapping.time?.[0], (reading.mapping.id ?? reading.mapping.url)?.[0]];
  if (time === undefined || reading.dateOrder) return null;
  const vote = new DateOrderVote();
  const timeColumn = sample.columns.indexOf(time);
  const idColumn = sample.columns.indexOf(id);
  for (const row of sample.rows) vote.add(row[timeColumn]?.trim() ?? "", row[idColumn]?.trim() ?? "");
  const slashed = nonEmptyCells(sample, timeColumn).some((cell) => /^\d\d?[-/.]/.test(cell));
  if (slashed && Object.keys(vote.proof).length === 0) {
    const chunks = readColumns(source, layout, {
      names: id ? [time, id] : [time],
      visit: (cells) => vote.add(cells[0]!, cells[1] ?? ""),
    });
    while (!vote.order && !(await chunks.next()).done);
    await chunks.return(undefined);
  }
  reading.dateOrder = vote.order ?? TABLE_FORMATS[reading.format]?.dateOrder ?? null;
  return reading.dateOrder ? null : vote.doubt;
}
