// Comparisons to start from.
import { writeSide } from "@/lib/analyses/compare/sides";
import type { DatasetFacts } from "@/lib/engine/engine";
import { choiceOf } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import { boundSpan } from "@/lib/query/filter/time-bounds";
import { DAY } from "@/lib/tweet/zone";
import { wallTime } from "../view/format";
import type { Sides } from "./sides";

export interface Starter {
  label: string;
  sides: Sides;
}

/** The most common values of some fields in the whole dataset, largest first. */
export type TopValues = Record<"hashtag" | "author" | "type", readonly string[]>;

export const HALVES = "Earlier and later";

function halves({ first, last }: DatasetFacts, { from, to, tz }: Filter): Starter[] {
  if (first === null || last === null) return [];
  const start = Math.max(first, from ? boundSpan(from, tz)!.start : first);
  const end = Math.min(last, to ? boundSpan(to, tz)!.end - 1 : last);
  if (end - start < 2 * DAY) return [];
  const dayOf = (instant: number): string => wallTime(instant, tz).slice(0, 10);
  const middle = dayOf((start + end) / 2);
  const next = dayOf(boundSpan(middle, tz)!.end);
  return [{ label: HALVES, sides: { a: writeSide({ to: middle }), b: writeSide({ from: next }) } }];
}

/** The comparisons that suit a dataset, best first. Those on a field that the filter has fixed are left out. */
export function listStarters(facts: DatasetFacts, filter: Filter, top: TopValues): Starter[] {
  const isFree = (field: string): boolean => choiceOf(filter, field).included.length === 0;
  const pair = (label: string, field: string, [a, b]: readonly string[]): Starter[] =>
    a !== undefined && b !== undefined && isFree(field)
      ? [{ label, sides: { a: writeSide({ [field]: [a] }), b: writeSide({ [field]: [b] }) } }]
      : [];
  const hasRetweets = top.type.includes("retweet") && top.type.length > 1 && isFree("type");
  const hasSentiment = facts.labellings.some(({ task }) => task === "sentiment") && filter.label.length === 0;
  return [
    ...pair("Top two categories", "category", facts.categories),
    ...pair("Top two groups", "group", facts.groups),
    ...halves(facts, filter),
    ...(hasRetweets ? [{ label: "Retweets and the rest", sides: { a: writeSide({ type: ["retweet"] }), b: "" } }] : []),
    ...pair("Top two hashtags", "hashtag", top.hashtag),
    ...pair("Top two authors", "author", top.author),
    ...(hasSentiment ? pair("Negative and positive", "label", ["sentiment=negative", "sentiment=positive"]) : []),
  ];
}
