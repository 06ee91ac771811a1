// Everything that a dataset knows about a tweet is a field: built-in values, the files' own columns, models' labels,
// inferred values, and the saved searches that find it.
import { BUILT_IN_ENTRIES, type BuiltInField, type FieldKind, isBuiltIn } from "../tweet/fields";
import { INFERRED_FIELDS, INFERRED_NAMES, isInferred } from "../tweet/inferred";
import { InputError } from "../tweet/input-error";
import { STANDARD_TASKS, isStandardTask } from "../tweet/tasks";
import type { FileField } from "./file-fields";
import type { Inference } from "./inferences";
import type { Labelling } from "./labellings";
import type { Receipt } from "./receipt";
import { SAVED_SEARCH, type SavedSearch } from "./saved-searches";

interface FieldBase {
  /** What filters, flags and URLs call it. The name of an own column is untrusted text. */
  name: string;
  label: string;
  kind: FieldKind;
}

export type Field = FieldBase &
  (
    | { origin: "built-in"; declaration: BuiltInField }
    | { origin: "file"; key: number; /** A time with no time of day. */ dateOnly: boolean }
    | { origin: "model"; labelling: Labelling }
    | { origin: "inferred"; inference: Inference }
    | { origin: "search" }
  );

/** The part of a dataset's facts that its fields follow from. */
export interface FieldFacts {
  fields: readonly string[];
  fileFields: readonly FileField[];
  labellings: readonly Labelling[];
  inferences?: readonly Inference[];
  /** The keys of the own columns that hold dates with no time of day. */
  dateColumns?: readonly number[];
  savedSearches?: readonly SavedSearch[];
  receipt?: Receipt;
}

const BUILT_IN = BUILT_IN_ENTRIES.map(([name, declaration]): Field => {
  return { name, label: declaration.label, kind: declaration.kind, origin: "built-in", declaration };
});

const SEARCH_FIELD: Field = { name: SAVED_SEARCH, label: "Saved search", kind: "list", origin: "search" };

/** Tasks that the Classifier and Topics pages add. An own column must not change its name when one of them runs. */
const PAGE_TASKS = ["predicted", "lda"];

function labelOf(name: string): string {
  const spaced = name.replaceAll("_", " ").trim() || name;
  return spaced.replace(/^[a-z]/, (letter) => letter.toUpperCase());
}

function unusedName(name: string, prefix: string, taken: Set<string>): string {
  let unused = name;
  while (taken.has(unused.toLowerCase())) unused = prefix + unused;
  return unused;
}

/** A name stays with the built-in or inferred field, then the standard task, then the own column. The others get a prefix. */
function addedFields(facts: FieldFacts): Field[] {
  const { fileFields, labellings, inferences = [], dateColumns = [], savedSearches = [] } = facts;
  const builtIn = [...BUILT_IN.map(({ name }) => name), ...INFERRED_NAMES, SAVED_SEARCH];
  const reserved = [...builtIn, ...STANDARD_TASKS.map(({ name }) => name), ...PAGE_TASKS];
  const columnNames = fileFields.map(({ name }) => name.toLowerCase());
  const own = fileFields.map(({ key, name, kind }): Field => {
    const isReserved = reserved.includes(name.toLowerCase());
    const label = labelOf(name);
    return {
      name: isReserved ? unusedName(name, "file_", new Set([...reserved, ...columnNames])) : name,
      label: isReserved || BUILT_IN.some((field) => field.label === label) ? `${label} (file)` : label,
      kind,
      origin: "file",
      key,
      dateOnly: dateColumns.includes(key),
    };
  });
  const taken = new Set([...builtIn, ...own.map(({ name }) => name.toLowerCase())]);
  const labels = labellings.map((labelling): Field => {
    const name = unusedName(labelling.task, "label_", taken);
    const label = name === labelling.task ? labelOf(name) : `${labelOf(labelling.task)} (model)`;
    taken.add(name);
    return { name, label, kind: labelling.multiple ? "list" : "category", origin: "model", labelling };
  });
  const inferred = inferences.map((inference): Field => {
    const name = inference.task;
    return { name, label: INFERRED_FIELDS[name].label, kind: "category", origin: "inferred", inference };
  });
  return [...own, ...(savedSearches.length > 0 ? [SEARCH_FIELD] : []), ...labels, ...inferred];
}

const catalogues = new WeakMap<FieldFacts, Field[]>();

/** The fields that have any value in the dataset. */
export function fieldsOf(facts: FieldFacts): readonly Field[] {
  if (!catalogues.has(facts))
    catalogues.set(facts, [...addedFields(facts), ...BUILT_IN.filter(({ name }) => facts.fields.includes(name))]);
  return catalogues.get(facts)!;
}

/** The built-in field that a column of the files was read as, if any. */
export function fieldOfColumn({ receipt }: FieldFacts, column: string): Field | undefined {
  const mapped = receipt?.files.flatMap(({ columns }) => Object.entries(columns)) ?? [];
  const names = mapped.filter(([, own]) => own.toLowerCase() === column.toLowerCase()).map(([name]) => name);
  return BUILT_IN.find(({ name }) => names.includes(name));
}

/**
 * Finds a field by its name, exactly or else in any case, or by the column that it was read from. A built-in field is
 * found even if it has no values.
 */
export function findField(facts: FieldFacts, name: string): Field | undefined {
  if (isBuiltIn(name)) return BUILT_IN.find((field) => field.name === name);
  const all = [...fieldsOf(facts), ...BUILT_IN];
  const folded = name.toLowerCase();
  const found = all.find((field) => field.name === name) ?? all.find((field) => field.name.toLowerCase() === folded);
  // The name of a standard task or an inferred field must mean the same before and after it has been computed.
  if (found || isStandardTask(folded) || isInferred(folded)) return found;
  return fieldOfColumn(facts, name) ?? fieldOfColumn(facts, folded.replace(/^file_/, ""));
}

/** The zone that a time field is read in. A date with no time of day is the same date everywhere. */
export function zoneOf(field: Field, filterZone: string): string {
  return field.origin === "file" && field.dateOnly ? "UTC" : filterZone;
}

function letterPairs(name: string): string[] {
  const padded = ` ${name.toLowerCase()} `;
  return Array.from({ length: padded.length - 1 }, (_, at) => padded.slice(at, at + 2));
}

/** The name that shares the most pairs of letters with `wanted`, if they share about half. */
function nearestName(wanted: string, names: readonly string[]): string | undefined {
  const pairs = new Set(letterPairs(wanted));
  const scored = names.map((name) => {
    const own = new Set(letterPairs(name));
    return { name, score: (2 * [...own].filter((pair) => pairs.has(pair)).length) / (own.size + pairs.size) };
  });
  return scored.filter(({ score }) => score >= 0.45).sort((a, b) => b.score - a.score)[0]?.name;
}

/** The error suggests the nearest of the fields' names and `otherNames`. */
export function requireField(facts: FieldFacts, name: string, otherNames: readonly string[] = []): Field {
  const field = findField(facts, name);
  if (field) return field;
  if (isStandardTask(name))
    throw new InputError(`The tweets have no ${name} labels yet. Open the Sentiment page, which labels them.`);
  if (isInferred(name))
    throw new InputError(`The field ${name} has not been inferred yet. Start that under Fields on the Explore page.`);
  if (name === SAVED_SEARCH) throw new InputError("The dataset has no saved searches. Save some on the Searches page.");
  const names = fieldsOf(facts).map((one) => one.name);
  const nearest = nearestName(name, [...names, ...otherNames]);
  const listed =
    names.length > 20 ? `${names.slice(0, 20).join(", ")} and ${names.length - 20} more` : names.join(", ");
  const advice = nearest ? `Did you mean "${nearest}"?` : `Its fields are ${listed}.`;
  throw new InputError(`This dataset has no field "${name}". ${advice}`);
}

/** The same, for a use that only some kinds of field suit. `use` starts the error's sentence. */
export function requireKind(facts: FieldFacts, name: string, kinds: readonly FieldKind[], use: string): Field {
  const field = requireField(facts, name);
  if (kinds.includes(field.kind)) return field;
  throw new InputError(`${use} needs a ${kinds.join(" or ")} field, and "${field.name}" is a ${field.kind} field.`);
}

/** Whether a field can stand in for the categories. */
export function canBeCategories({ kind, origin }: Field): boolean {
  return kind === "category" || origin === "search";
}

/** On a retweet this field's count is the original's. */
export function isOfOriginal(field: Field): boolean {
  return field.origin === "built-in" && field.declaration.ofOriginal === true;
}

/** Whether a field's values stay as they were imported. Files that are added later, and models, can change the rest. */
export function isFixedAtImport(name: string): boolean {
  return isBuiltIn(name) && name !== "category" && name !== "group";
}
