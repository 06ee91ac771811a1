// What pickers, chips and clicks read from a filter and write into it. All but the released parameters is in `where`.
import { conditionText, parseCondition } from "./conditions";
import { type Filter, hasParameter } from "./filter";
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

export function choiceOf(filter: Filter, field: string): Choice {
  const entries = entriesOn(filter, "values", field);
  const valuesOf = (excluded: boolean): string[] =>
    entries.flatMap((entry) => (entry.excluded === excluded ? entry.values : []));
  return {
    included: [...new Set([...(hasParameter(field) ? filter[field] : []), ...valuesOf(false)])],
    excluded: [...new Set(valuesOf(true))],
  };
}

/** The change that gives a field this choice. A field that has a parameter of its own keeps its included values there. */
export function withChoice(filter: Filter, field: string, { included, excluded }: Choice): Partial<Filter> {
  // `type` takes only the four types, and every tweet has one.
  const own = hasParameter(field) && !(field === "type" && included.includes(""));
  const entries: Entry[] = [
    { kind: "values", field, values: own ? [] : included, excluded: false },
    { kind: "values", field, values: excluded, excluded: true },
  ];
  return {
    ...(hasParameter(field) && { [field]: own ? included : [] }),
    ...replaceEntries(filter, "values", field, entries),
  };
}

/** The change that selects one value in place of those that were included. */
export function withOnlyValue(filter: Filter, field: string, value: string): Partial<Filter> {
  const { excluded } = choiceOf(filter, field);
  return withChoice(filter, field, { included: [value], excluded: excluded.filter((one) => one !== value) });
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

/** Several changes, each made to the result of those before it. */
export function inTurn(filter: Filter, ...steps: ((filter: Filter) => Partial<Filter>)[]): Partial<Filter> {
  return steps.reduce<Partial<Filter>>((change, step) => ({ ...change, ...step({ ...filter, ...change }) }), {});
}
