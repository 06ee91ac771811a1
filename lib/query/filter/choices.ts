// What pickers, chips and clicks read from a filter and write into it. All but the released parameters is in `where`.
import { conditionText, parseCondition } from "./conditions";
import { type Filter, filterSchema, hasParameter } from "./filter";
import { bothQueries } from "./query";
import { termText } from "./query-text";
import { readTerm } from "./terms";
import { boundSpan } from "./time-bounds";
import { type FilterTree, allOf, conditionsOf, not, oneOf } from "./tree";

/** Values of one field. An empty value stands for the tweets that have none. */
export interface Choice {
  included: string[];
  excluded: string[];
}

export interface Range {
  lower?: { op: ">" | ">="; value: string };
  upper?: { op: "<" | "<="; value: string };
}

/** One entry of `where`, as the control that could have written it. */
export type Entry = { excluded: boolean } & (
  | { kind: "values"; field: string; values: string[] }
  | { kind: "range"; field: string; range: Range }
  | { kind: "contains"; field: string; text: string }
  | { kind: "other"; tree: FilterTree }
);

function valuesIn(tree: FilterTree): { field: string; values: string[] } | null {
  if (tree.op === "=") return tree.values.includes("") ? null : { field: tree.field, values: tree.values };
  if (tree.op === "not" && tree.of.op === "has") return { field: tree.of.field, values: [""] };
  if (tree.op !== "or") return null;
  const parts = tree.of.map(valuesIn);
  const field = parts[0]?.field;
  if (field === undefined || !parts.every((part) => part?.field === field)) return null;
  return { field, values: [...new Set(parts.flatMap((part) => part!.values))] };
}

function rangeIn(tree: FilterTree): { field: string; range: Range } | null {
  const range: Range = {};
  const fields = new Set<string>();
  for (const test of conditionsOf(tree)) {
    if ((test.op === ">" || test.op === ">=") && !range.lower) range.lower = { op: test.op, value: test.value };
    else if ((test.op === "<" || test.op === "<=") && !range.upper) range.upper = { op: test.op, value: test.value };
    else return null;
    fields.add(test.field);
  }
  return fields.size === 1 ? { field: [...fields][0]!, range } : null;
}

export function readEntry(text: string): Entry {
  const whole = parseCondition(text);
  if (whole.op === "has") return { kind: "values", field: whole.field, values: [""], excluded: true };
  const excluded = whole.op === "not" && whole.of.op !== "has";
  const tree = excluded ? whole.of : whole;
  const values = valuesIn(tree);
  if (values) return { kind: "values", ...values, excluded };
  const range = rangeIn(tree);
  if (range) return { kind: "range", ...range, excluded };
  if (tree.op === ":") return { kind: "contains", field: tree.field, text: tree.values[0]!, excluded };
  return { kind: "other", tree, excluded };
}

function treeOfEntry(entry: Entry): FilterTree {
  if (entry.kind === "other") return entry.tree;
  const { field } = entry;
  if (entry.kind === "values") return oneOf(field, entry.values);
  if (entry.kind === "contains") return { op: ":", field, values: [entry.text] };
  const { lower, upper } = entry.range;
  return allOf(...[lower, upper].flatMap((bound) => (bound ? [{ ...bound, field }] : [])));
}

/** The text of an entry, or none if it has no values or bounds left. */
export function entryTexts(entry: Entry): string[] {
  const tree = treeOfEntry(entry);
  if ((tree.op === "and" || tree.op === "or") && tree.of.length === 0) return [];
  return [conditionText(!entry.excluded ? tree : tree.op === "not" ? tree.of : not(tree))];
}

type EntryOf<Kind> = Extract<Entry, { kind: Kind }>;
type FieldKind = Exclude<Entry["kind"], "other">;

const isAbout = <Kind extends FieldKind>(entry: Entry, kind: Kind, field: string): entry is EntryOf<Kind> =>
  entry.kind === kind && entry.field === field;

export function entriesOn<Kind extends FieldKind>({ where }: Filter, kind: Kind, field: string): EntryOf<Kind>[] {
  return where.map(readEntry).filter((entry) => isAbout(entry, kind, field));
}

/** `where`, with other entries in place of those of one kind on one field. */
export function replaceEntries(
  { where }: Filter,
  kind: FieldKind,
  field: string,
  entries: readonly Entry[],
): Pick<Filter, "where"> {
  const at = where.findIndex((text) => isAbout(readEntry(text), kind, field));
  const others = where.filter((text) => !isAbout(readEntry(text), kind, field));
  return { where: others.toSpliced(at < 0 ? others.length : at, 0, ...entries.flatMap(entryTexts)) };
}

/**
 * The places in `where` of the entries that a field's picker edits: its exclusions, and its first inclusion unless its
 * parameter has one. A further inclusion must hold as well, so merging it into the choice would change the selection.
 */
function pickerPlaces(filter: Filter, field: string): number[] {
  let included = hasParameter(field) && filter[field].length > 0;
  return filter.where.map(readEntry).flatMap((entry, place) => {
    if (!isAbout(entry, "values", field) || (included && !entry.excluded)) return [];
    included ||= !entry.excluded;
    return [place];
  });
}

export function choiceOf(filter: Filter, field: string): Choice {
  const entries = pickerPlaces(filter, field).map((place) => readEntry(filter.where[place]!) as EntryOf<"values">);
  const valuesOf = (excluded: boolean): string[] =>
    entries.flatMap((entry) => (entry.excluded === excluded ? entry.values : []));
  return {
    included: [...new Set([...(hasParameter(field) ? filter[field] : []), ...valuesOf(false)])],
    excluded: [...new Set(valuesOf(true))],
  };
}

/** The change that gives a field this choice. A field that has a parameter of its own keeps its included values there. */
export function withChoice(filter: Filter, field: string, { included, excluded }: Choice): Partial<Filter> {
  // `type` takes only the four types.
  const own = hasParameter(field) && filterSchema.shape[field].safeParse(included).success;
  const texts = [
    ...entryTexts({ kind: "values", field, values: own ? [] : included, excluded: false }),
    ...entryTexts({ kind: "values", field, values: excluded, excluded: true }),
  ];
  const places = pickerPlaces(filter, field);
  const others = filter.where.filter((_, place) => !places.includes(place));
  return {
    ...(hasParameter(field) && { [field]: own ? included : [] }),
    where: others.toSpliced(places[0] ?? others.length, 0, ...texts),
  };
}

/**
 * The change that keeps the selected tweets that have one value. For a list, other items that the filter asks for
 * stay required.
 */
export function narrowToValue(filter: Filter, field: string, value: string, isList: boolean): Partial<Filter> {
  const { included, excluded } = choiceOf(filter, field);
  if (!isList || included.length === 0 || included.includes(value))
    return withChoice(filter, field, { included: [value], excluded });
  return {
    where: [...new Set([...filter.where, ...entryTexts({ kind: "values", field, values: [value], excluded: false })])],
  };
}

/** The change that keeps the selected tweets whose number or time is in a range. Any tighter bound stays. */
export function narrowToRange(filter: Filter, field: string, range: Range, isTime: boolean): Partial<Filter> {
  const edgeOf = ({ op, value }: NonNullable<Range[keyof Range]>): number => {
    const span = isTime ? boundSpan(value, filter.tz) : null;
    return isTime ? ((op === ">=" || op === "<" ? span?.start : span?.end) ?? NaN) : Number(value);
  };
  const tighter = <Bound extends Range[keyof Range]>(sign: number, own: Bound, old: Bound): Bound => {
    if (!own || !old) return own ?? old;
    const gap = sign * (edgeOf(old) - edgeOf(own));
    return gap > 0 || (gap === 0 && !isTime && old.op.length === 1) ? old : own;
  };
  if (field === "time") {
    const { from, to } = filter;
    return {
      from: tighter(1, range.lower, from ? { op: ">=", value: from } : undefined)?.value,
      to: tighter(-1, range.upper, to ? { op: "<=", value: to } : undefined)?.value,
    };
  }
  const entries = entriesOn(filter, "range", field);
  let { lower, upper } = range;
  for (const old of entries.filter(({ excluded }) => !excluded)) {
    lower = tighter(1, lower, old.range.lower);
    upper = tighter(-1, upper, old.range.upper);
  }
  const narrowed: Entry = { kind: "range", field, range: { lower, upper }, excluded: false };
  return replaceEntries(filter, "range", field, [narrowed, ...entries.filter(({ excluded }) => excluded)]);
}

/** The change that gives a field this range. An inclusive range of the tweets' own time is `from` and `to`. */
export function withRange(filter: Filter, field: string, range: Range, excluded = false): Partial<Filter> {
  const { lower, upper } = range;
  if (field !== "time") return replaceEntries(filter, "range", field, [{ kind: "range", field, range, excluded }]);
  const asDates = !excluded && lower?.op !== ">" && upper?.op !== "<";
  return {
    from: asDates ? lower?.value : undefined,
    to: asDates ? upper?.value : undefined,
    ...replaceEntries(filter, "range", field, asDates ? [] : [{ kind: "range", field, range, excluded }]),
  };
}

/** The change that keeps the selected tweets whose text has a word, `prefix*`, phrase or emoji. */
export function withTerm({ query }: Filter, written: string): Partial<Filter> {
  return { query: bothQueries(query ?? "", termText(readTerm(written))) };
}

/** Several changes, each made to the result of those before it. */
export function inTurn(filter: Filter, ...steps: ((filter: Filter) => Partial<Filter>)[]): Partial<Filter> {
  return steps.reduce<Partial<Filter>>((change, step) => ({ ...change, ...step({ ...filter, ...change }) }), {});
}
