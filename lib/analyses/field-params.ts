// For analyses that take fields by name.
import type { Field } from "../dataset/fields";
import { REQUIREMENTS, type Requirement } from "../dataset/meta";
import { isStandardTask } from "../tweet/tasks";
import type { ColumnType } from "./analysis";

type Names = readonly (string | undefined)[];

/** The standard tasks among some fields. The command line runs those that have not run yet. */
export const tasksAmong = (names: Names): string[] =>
  names.filter((name): name is string => name !== undefined && isStandardTask(name));

export const requirementsOf = (names: Names): Requirement[] =>
  names.filter((name): name is Requirement => name !== undefined && Object.hasOwn(REQUIREMENTS, name));

const OWN_TYPES: readonly ColumnType[] = [
  ...(["category", "language", "country", "source", "type", "group", "author"] as const),
  ...(["hashtag", "word", "domain", "link", "video"] as const),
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
