// The two sides of a comparison: their filters, their names and their colours.
import type { Column, Result } from "@/lib/analyses/analysis";
import { readSide } from "@/lib/analyses/compare/sides";
import type { FieldFacts } from "@/lib/dataset/fields";
import { type Filter, NO_FILTER, treeOf } from "@/lib/query/filter/filter";
import { type FilterTree, allOf, fieldsIn } from "@/lib/query/filter/tree";
import { foldTag } from "@/lib/query/filter/values";
import { type FilterPart, partsOf } from "../filter/filter-parts";
import { seriesColour } from "../view/colours";
import { isolated } from "../findings/findings";

export const BOTH = ["a", "b"] as const;
export type Side = (typeof BOTH)[number];
/** For each side, its filter as a query string, or its name. */
export type Sides = Record<Side, string>;

export const SIDE_COLOURS = { a: seriesColour(0), b: seriesColour(1) };
export const otherSide = (side: Side): Side => (side === "a" ? "b" : "a");

/** What every card of a comparison is given. */
export interface Comparison {
  sides: Sides;
  names: Sides;
  /** The number of tweets on each side. */
  sizes: Record<Side, number>;
}

/** A side's filter. One that cannot be read is empty here, and the analyses say what is wrong with it. */
export function filterOf(side: string, tz = "UTC"): Filter {
  try {
    return readSide(side, tz);
  } catch {
    return { ...NO_FILTER, tz };
  }
}

const REST = "Everything else";
/** The values of these fields need no word to say what they are. */
const PLAIN_FIELDS = ["category", "hashtag", "author", "language", "country", "group", "saved_search", "domain"];
const TYPE_NAMES: Record<string, string> = {
  Original: "Original tweets",
  Retweet: "Retweets",
  Reply: "Replies",
  Quote: "Quotes",
};

/** A name for parts that are alternatives. With `explicit`, it always says which field they are of. */
function nameOfCondition(parts: readonly FilterPart[], explicit: boolean): string {
  const { key, kind, field = "", excluded } = parts[0]!;
  const values = parts.map(({ label }) => (field === "type" ? (TYPE_NAMES[label] ?? label) : label)).join(" or ");
  const full = `${kind}: ${excluded ? "not " : ""}${values}`;
  if (explicit) return full;
  if (key === "query") return /^[#@"]/.test(values) ? values : `“${values}”`;
  if (key === "dates") return kind === "Dates" ? values : `${kind} ${values}`;
  const isPlain = ["search", "label"].includes(key) || field === "type" || PLAIN_FIELDS.includes(field);
  return isPlain ? `${excluded ? "Not " : ""}${values}` : full;
}

function conditionsOf(side: string, facts: FieldFacts): { name: string; explicit: string }[] {
  const parts = partsOf(filterOf(side), facts);
  return [...new Set(parts.map(({ key }) => key))].map((key) => {
    const own = parts.filter((part) => part.key === key);
    return { name: nameOfCondition(own, false), explicit: nameOfCondition(own, true) };
  });
}

/** Names the sides by what differs between them. The two names are never equal. */
export function nameSides(sides: Sides, facts: FieldFacts): Sides {
  const all = BOTH.map((side) => conditionsOf(sides[side], facts));
  const own = all.map((conditions, at) =>
    conditions.filter(({ explicit }) => !all[1 - at]!.some((other) => other.explicit === explicit)),
  );
  // A side that contains the other has no condition of its own, so both are then named in full.
  const named = own.every((conditions) => conditions.length > 0) ? own : all;
  const namesBy = (form: "name" | "explicit"): Sides => {
    const [a, b] = named.map((conditions) => conditions.map((one) => one[form]).join(", ") || REST);
    return { a: a!, b: b! };
  };
  const distinct = [namesBy("name"), namesBy("explicit")].find(({ a, b }) => a !== b);
  if (distinct) return distinct;
  const { a } = namesBy("name");
  return a === REST ? { a: "First side", b: "Second side" } : { a: `${a} (first)`, b: `${a} (second)` };
}

/** A name inside a sentence. Quotation marks set it off, unless it is one marked word or has some already. */
export function quoted(name: string): string {
  return /^[#@]\S+$|[“"]/.test(name) ? isolated(name) : `“${isolated(name)}”`;
}

const treeOfSides = (sides: Sides): FilterTree => allOf(...BOTH.map((side) => treeOf(filterOf(sides[side]))));

/** The fields and tasks that the sides are defined by. A difference in one of them is no finding. */
export const definingFields = (sides: Sides): string[] => fieldsIn(treeOfSides(sides));

const TERM_FIELDS = ["text", "word", "hashtag", "mention", "domain"];

function termsIn(tree: FilterTree): string[] {
  if ("of" in tree) return [tree.of].flat().flatMap(termsIn);
  if (tree.op === "label" || !TERM_FIELDS.includes(tree.field)) return [];
  const texts = tree.op === "term" ? [tree.term.text] : "values" in tree ? tree.values : [];
  return texts.flatMap((text) => text.split(/\s+/)).map(foldTag);
}

/** The words, hashtags, mentions and domains that the sides are defined by, in lower case. */
export const definingTerms = (sides: Sides): string[] => termsIn(treeOfSides(sides));

/** Puts the sides' names in place of the letters in a result's columns and notes, for its table and its CSV file. */
export function withSideNames<A extends Result<object>>(result: A, names: Sides): A {
  const headings = new Map<string, string>(
    BOTH.flatMap((side) => [
      [side, `Tweets: ${names[side]}`],
      [`${side}_share`, `Share: ${names[side]}`],
    ]),
  );
  const columns = result.columns.map((column): Column => {
    const heading = headings.get(column.name);
    return heading ? { ...column, name: heading, heading } : column;
  });
  const rows = result.rows.map((row) => ({
    ...row,
    ...Object.fromEntries(Object.entries(row).map(([name, value]) => [headings.get(name) ?? name, value])),
    ...("side" in row && { side: names[row.side as Side] }),
  }));
  const notes = result.notes.map((note) =>
    note.replace(/^([AB]): (?=\d)/, (_, letter: string) => `${quoted(names[letter.toLowerCase() as Side])} has `),
  );
  return { ...result, columns, rows, notes };
}
