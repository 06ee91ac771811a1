// The rows of `engagement-by` with their names on the page, and the sentence about them.
import type { Result } from "@/lib/analyses/analysis";
import type { Count } from "@/lib/analyses/engagement/counts";
import type { GroupRow } from "@/lib/analyses/engagement/medians";
import type { Field } from "@/lib/dataset/fields";
import { narrowToRange } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import { binOf } from "../explore/pivot";
import { valueLabel } from "../view/fields";
import { isolated } from "../findings/findings";
import { WEEKDAYS, formatHour, formatNumber, formatShare, plural } from "../view/format";
import { pickValue } from "../view/picks";
import { atLeastOne } from "./wording";

export interface Group extends GroupRow {
  label: string;
  /** The filter that selects its tweets, if there is one. */
  pick?: Partial<Filter>;
}

/** `field` is undefined for hours and weekdays. */
export function groupsOf({ rows, columns }: Result<GroupRow>, field: Field | undefined, filter: Filter): Group[] {
  const { type } = columns.find(({ name }) => name === "group")!;
  return rows.map((row): Group => {
    if (!field)
      return { ...row, label: type === "weekday" ? WEEKDAYS[Number(row.group) - 1]! : formatHour(Number(row.group)) };
    if (field.kind === "number") {
      const { label, range } = binOf(Number(row.group), row.group_below ?? null, {
        whole: type === "count",
        years: false,
      });
      return { ...row, label, pick: narrowToRange(filter, field.name, range!, false) };
    }
    const value = row.group === null ? null : String(row.group);
    const label =
      field.name === "has_media" && value ? `${row.group ? "With" : "Without"} media` : valueLabel(field, value);
    return { ...row, label, pick: field.kind === "time" ? undefined : pickValue(filter, field, value) };
  });
}

export const comparable = <R extends GroupRow>(rows: readonly R[]): R[] => rows.filter((row) => !row.too_few);

/** The highest and lowest of many groups are further apart by chance than two groups are, so more is asked of them. */
function isWithinChance(best: Group, other: Group, groups: number): boolean {
  const pooled =
    (best.share_above_zero! * best.tweets + other.share_above_zero! * other.tweets) / (best.tweets + other.tweets);
  const error = Math.sqrt(pooled * (1 - pooled) * (1 / best.tweets + 1 / other.tweets));
  return Math.abs(best.share_above_zero! - other.share_above_zero!) < error * (groups > 2 ? 3 : 2);
}

/** Sets the best group against the tweets that lack the field, or else against the lowest that is listed. */
export function findingOf(groups: readonly Group[], count: Count, byShare: boolean): string {
  const figureOf = (group: Group): number => (byShare ? group.share_above_zero! : group.median!);
  const sorted = comparable(groups).toSorted((a, b) => figureOf(b) - figureOf(a));
  const stated = sorted.filter(({ group }) => group !== null);
  const best = stated[0];
  const without = sorted.find(({ group }) => group === null);
  const other = without ?? stated.at(-1);
  if (!best || !other || best === other) return "";
  const show = (group: Group): string => (byShare ? formatShare : formatNumber)(figureOf(group));
  if (sorted.every((group) => figureOf(group) === figureOf(best)))
    return `Median ${count}: ${formatNumber(best.median!)} in every group.`;
  if (byShare && isWithinChance(best, other, sorted.length))
    return `The share with ${atLeastOne(count)} differs between these groups by no more than chance would explain.`;

  const tied = stated.filter((group) => figureOf(group) === figureOf(best)).length - 1;
  const nameOf = ({ label }: Group): string =>
    isolated(label.replace(/^(With|Without) media$/, (words) => `tweets ${words.toLowerCase()}`));
  const first = `${show(best)} for ${nameOf(best)}${tied > 0 ? ` and ${plural(tied, "other")}` : ""}`;
  const second = `${show(other)} for ${without ? "tweets with none" : nameOf(other)}`;
  return `${byShare ? `Share with ${atLeastOne(count)}` : `Median ${count}`}: ${first}, against ${second}.`;
}
