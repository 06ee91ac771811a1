// For analyses that take fields by name.
import type { Field } from "../dataset/fields";
import { hasInferred } from "../dataset/inferences";
import { REQUIREMENTS, type Requirement } from "../dataset/meta";
import type { DatasetFacts } from "../engine/engine";
import { INFERRED_FIELDS, INFERRED_NAMES, type InferredName } from "../tweet/inferred";
import { isComputedOnDemand, isStandardTask } from "../tweet/tasks";
import type { ColumnType } from "./analysis";

type Names = readonly (string | undefined)[];

/** Those of some fields that are computed on demand. The command line computes the ones that are missing. */
export const tasksAmong = (names: Names): string[] =>
  names.filter((name): name is string => name !== undefined && isComputedOnDemand(name));

export const inferencesIn = (names: Names): InferredName[] => INFERRED_NAMES.filter((name) => names.includes(name));

const STOP_WORDS_PENDING =
  "The files do not state every tweet's language. Until it is inferred, only English stop words are left out of those tweets.";

/** What a result that reads these fields must say about inference. */
export function inferenceNotes(facts: DatasetFacts, names: Names): string[] {
  const inferred = inferencesIn(names).filter((name) => hasInferred(facts, name));
  const pending = names.includes("word") && facts.needsLanguages;
  return [...inferred.map((name) => INFERRED_FIELDS[name].note), ...(pending ? [STOP_WORDS_PENDING] : [])];
}

export const requirementsOf = (names: Names): Requirement[] =>
  names.filter((name): name is Requirement => name !== undefined && Object.hasOwn(REQUIREMENTS, name));

const OWN_TYPES: readonly ColumnType[] = [
  ...(["category", "language", "country", "source", "type", "group", "author"] as const),
  ...(["hashtag", "word", "domain", "link", "video"] as const),
  ...INFERRED_NAMES,
];

/** How the values of a category or list field are shown, as far as its name tells. */
export function columnTypeByName(name: string): ColumnType {
  if (isStandardTask(name)) return "tone";
  if (name === "mention" || name === "toward" || name === "original_author") return "account";
  return OWN_TYPES.find((type) => type === name) ?? "text";
}

/** How a field's values are shown. */
export function columnTypeOf({ name, kind, origin }: Field): ColumnType {
  if (origin === "model") return "tone";
  if (kind === "number" || kind === "flag") return kind;
  return kind === "time" ? "period" : columnTypeByName(name);
}
