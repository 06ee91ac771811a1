// Comparisons to start from.
import { writeSide } from "@/lib/analyses/compare/sides";
import type { DatasetFacts } from "@/lib/engine/engine";
import { choiceOf } from "@/lib/query/filter/choices";
import type { Filter } from "@/lib/query/filter/filter";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { largest, sumOf } from "../findings/findings";
import { labelOf } from "../view/format";
import type { Sides } from "./sides";

export interface Starter {
  label: string;
  sides: Sides;
}

type Values = readonly { value: string; tweets: number }[];

/** The tweets of each day in order, and the most common values of some fields, largest first. */
export interface Outline extends Record<"hashtag" | "author" | "type", Values> {
  days: readonly { period: string; tweets: number }[];
}

export const HALVES = "Earlier and later";
/** The smaller half must have this share of the tweets. */
const MIN_HALF = 0.2;

/** Cuts between the two days that divide the tweets most evenly. */
function halves(days: Outline["days"]): Starter[] {
  const total = sumOf(days, ({ tweets }) => tweets);
  let before = 0;
  const cuts = days.slice(0, -1).map(({ period, tweets }, at) => {
    before += tweets;
    return { to: period, from: days[at + 1]!.period, smaller: Math.min(before, total - before) };
  });
  const cut = largest(cuts, ({ smaller }) => smaller);
  if (!cut || cut.smaller < Math.max(total * MIN_HALF, 1)) return [];
  return [{ label: HALVES, sides: { a: writeSide({ to: cut.to }), b: writeSide({ from: cut.from }) } }];
}

/** The comparisons that suit a dataset, best first. Those on a field that the filter has fixed are left out. */
export function listStarters(
  facts: Pick<DatasetFacts, "categories" | "groups" | "labellings">,
  filter: Filter,
  outline: Outline,
): Starter[] {
  const isFree = (field: string): boolean =>
    (field === "label" ? filter.label : choiceOf(filter, field).included).length === 0;
  const sideOf = (field: string, value: string): string => writeSide({ [field]: [value] });
  const pair = (label: string, field: string, [a, b]: readonly string[]): Starter[] =>
    a !== undefined && b !== undefined && isFree(field)
      ? [{ label, sides: { a: sideOf(field, a), b: sideOf(field, b) } }]
      : [];
  const againstRest = (name: string, field: string, value: string): Starter[] =>
    isFree(field) ? [{ label: `${name} and the rest`, sides: { a: sideOf(field, value), b: "" } }] : [];
  const common = (values: Values): string[] =>
    values.filter(({ tweets }) => tweets >= MIN_BASE_TWEETS).map(({ value }) => value);
  const ofType = (name: string, type: string): Starter[] =>
    outline.type.length > 1 && outline.type.some(({ value }) => value === type) ? againstRest(name, "type", type) : [];
  const [hashtag] = common(outline.hashtag);
  const hasSentiment = facts.labellings.some(({ task }) => task === "sentiment");
  return [
    ...pair("Top two categories", "category", facts.categories),
    ...pair("Top two groups", "group", facts.groups),
    ...halves(outline.days),
    ...ofType("Retweets", "retweet"),
    ...ofType("Replies", "reply"),
    ...(hashtag === undefined ? [] : againstRest(labelOf("hashtag", hashtag), "hashtag", hashtag)),
    ...pair("Top two authors", "author", common(outline.author)),
    ...(hasSentiment ? pair("Negative and positive", "label", ["sentiment=negative", "sentiment=positive"]) : []),
  ];
}
