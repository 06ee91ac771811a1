// A filter as a list of parts in words, for its chips and for captions.
import { type FieldFacts, findField } from "@/lib/dataset/fields";
import {
  type Entry,
  type Range,
  choiceOf,
  entryTexts,
  inTurn,
  readEntry,
  withChoice,
  withRange,
} from "@/lib/query/filter/choices";
import { conditionText } from "@/lib/query/filter/conditions";
import { type Exclusion, type Filter, PARAMETER_FIELDS } from "@/lib/query/filter/filter";
import { readLabelTests } from "@/lib/query/filter/labels";
import { oppositeQuery } from "@/lib/query/filter/query";
import { boundSpan } from "@/lib/query/filter/time-bounds";
import { allOf, oneOf } from "@/lib/query/filter/tree";
import { fieldLabel, valueLabel } from "../view/fields";
import { formatPeriod, labelOf, taskName } from "../view/format";

export interface FilterPart {
  /** Parts with the same key are alternatives. */
  key: string;
  kind: string;
  /** The name of the field, if the part is one of its values. */
  field?: string;
  label: string;
  excluded: boolean;
  /** The change that takes it out of the filter. */
  without: Partial<Filter>;
  /** The change that excludes what it includes, or the reverse. */
  inverted?: Partial<Filter>;
}

const adding = ({ where }: Filter, entry: Entry): Partial<Filter> => ({ where: [...where, ...entryTexts(entry)] });

export function rangeLabel({ lower, upper }: Range, isTime: boolean): string {
  const shown = (value: string): string => {
    if (isTime) return boundSpan(value, "UTC") ? formatPeriod(value) : value;
    return Number.isFinite(Number(value))
      ? Number(value).toLocaleString("en", { maximumSignificantDigits: 15 })
      : value;
  };
  if (lower?.op === ">=" && upper?.op === "<=") return [...new Set([lower.value, upper.value])].map(shown).join(" – ");
  const words = isTime
    ? { ">": "after", ">=": "from", "<": "before", "<=": "until" }
    : { ">": "over", ">=": "at least", "<": "under", "<=": "at most" };
  return [lower, upper].flatMap((bound) => (bound ? [`${words[bound.op]} ${shown(bound.value)}`] : [])).join(", ");
}

function dateParts(filter: Filter): FilterPart[] {
  const { from, to } = filter;
  if (!from && !to) return [];
  const label = [...new Set([from, to])].flatMap((bound) => (bound ? [formatPeriod(bound)] : [])).join(" – ");
  const range: Range = {
    lower: from ? { op: ">=", value: from } : undefined,
    upper: to ? { op: "<=", value: to } : undefined,
  };
  const without = { from: undefined, to: undefined };
  const inverted = { ...without, ...adding(filter, { kind: "range", field: "time", range, excluded: true }) };
  return [
    { key: "dates", kind: from && to ? "Dates" : from ? "From" : "Until", label, excluded: false, without, inverted },
  ];
}

function queryParts({ query = "" }: Filter): FilterPart[] {
  if (query.trim() === "") return [];
  const changes = { without: { query: undefined }, inverted: { query: oppositeQuery(query) } };
  return [{ key: "query", kind: "Search", label: query, excluded: false, ...changes }];
}

function searchParts(filter: Filter): FilterPart[] {
  const { search } = filter;
  if (!search) return [];
  const without = { search: undefined };
  const inverted = { ...without, ...adding(filter, { kind: "contains", field: "text", text: search, excluded: true }) };
  return [{ key: "search", kind: "Text", label: `“${search}”`, excluded: false, without, inverted }];
}

/** The chip of one value. `without` takes it out of the parameter or entry that has it. */
function valuePart(
  filter: Filter,
  facts: FieldFacts,
  name: string,
  value: string,
  part: Pick<FilterPart, "key" | "excluded" | "without">,
): FilterPart {
  const field = findField(facts, name);
  const side = part.excluded ? "included" : "excluded";
  const moved = (rest: Filter): Partial<Filter> => {
    const choice = choiceOf(rest, name);
    return withChoice(rest, name, { ...choice, [side]: [...choice[side], value] });
  };
  return {
    ...part,
    field: value === "" ? undefined : name,
    kind: field ? fieldLabel(field) : name,
    label: field ? valueLabel(field, value) : value,
    ...(value === "" && part.excluded && { label: "any value", excluded: false }),
    inverted: inTurn(filter, () => part.without, moved),
  };
}

function labelParts(filter: Filter, facts: FieldFacts): FilterPart[] {
  return [...new Set(filter.label)].map((value) => {
    const tests = readLabelTests(value)!;
    const without = { label: filter.label.filter((other) => other !== value) };
    // A condition cannot tell "not scored" from "scored, with none of the labels".
    const invertible = tests.every(({ task, label }) => {
      const field = findField(facts, task);
      return field?.origin === "model" && (label !== "" || field.kind !== "list");
    });
    const tree = allOf(...tests.map(({ task, label }) => oneOf(task, [label])));
    return {
      key: "label",
      kind: "Label",
      label: tests.map(({ task, label }) => `${taskName(task)}: ${labelOf("tone", label)}`).join(" and "),
      excluded: false,
      without,
      inverted: invertible ? { ...without, ...adding(filter, { kind: "other", tree, excluded: true }) } : undefined,
    };
  });
}

function entryParts(filter: Filter, facts: FieldFacts, index: number): FilterPart[] {
  const entry = readEntry(filter.where[index]!);
  const { excluded } = entry;
  const key = `where ${index}`;
  const replacedBy = (...entries: Entry[]): Partial<Filter> => ({
    where: filter.where.toSpliced(index, 1, ...entries.flatMap(entryTexts)),
  });
  if (entry.kind === "values")
    return entry.values.map((value) => {
      const without = replacedBy({ ...entry, values: entry.values.filter((other) => other !== value) });
      return valuePart(filter, facts, entry.field, value, { key, excluded, without });
    });

  const part = { key, excluded, without: replacedBy(), inverted: replacedBy({ ...entry, excluded: !excluded }) };
  if (entry.kind === "other")
    return [{ ...part, kind: "Where", label: excluded ? `(${conditionText(entry.tree)})` : conditionText(entry.tree) }];
  const field = findField(facts, entry.field);
  const kind = field ? fieldLabel(field) : entry.field;
  if (entry.kind === "contains") {
    const isSearch = entry.field === "text" && excluded && !filter.search;
    const inverted = isSearch ? { ...part.without, search: entry.text } : part.inverted;
    return [{ ...part, kind, label: `“${entry.text}”`, inverted }];
  }
  const label = rangeLabel(entry.range, field?.kind === "time");
  if (entry.field !== "time") return [{ ...part, kind, label }];
  const isOnlyRange = excluded && !filter.from && !filter.to && filter.where.length === 1;
  return [
    { ...part, kind: "Dates", label, inverted: isOnlyRange ? withRange(filter, "time", entry.range) : part.inverted },
  ];
}

const EXCLUDED: Record<Exclusion, string> = {
  retweets: "retweets",
  "top-authors": "the most active 1% of accounts",
  repeats: "repeats of a text",
};

function exclusionParts({ without }: Filter): FilterPart[] {
  return [...new Set(without)].map((one) => ({
    key: `without ${one}`,
    kind: "Without",
    label: EXCLUDED[one],
    excluded: false,
    without: { without: without.filter((other) => other !== one) },
  }));
}

export function partsOf(filter: Filter, facts: FieldFacts): FilterPart[] {
  const valueParts = PARAMETER_FIELDS.flatMap((name) =>
    [...new Set(filter[name])].map((value) => {
      const without = { [name]: filter[name].filter((other) => other !== value) };
      return valuePart(filter, facts, name, value, { key: name, excluded: false, without });
    }),
  );
  return [
    ...dateParts(filter),
    ...queryParts(filter),
    ...searchParts(filter),
    ...valueParts,
    ...labelParts(filter, facts),
    ...filter.where.flatMap((_, index) => entryParts(filter, facts, index)),
    ...exclusionParts(filter),
  ];
}

/** A filter in words, or nothing if it selects every tweet. */
export function describeFilter(filter: Filter, facts: FieldFacts): string {
  const parts = partsOf(filter, facts);
  const describe = (key: string): string => {
    const own = parts.filter((part) => part.key === key);
    const labels = own.map(({ label, excluded }) => (excluded ? `not ${label}` : label));
    return `${own[0]!.kind}: ${labels.join(own.some(({ excluded }) => excluded) ? ", " : " or ")}`;
  };
  return [...new Set(parts.map(({ key }) => key))].map(describe).join("; ");
}
