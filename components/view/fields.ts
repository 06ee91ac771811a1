// How fields and their values are named, grouped and coloured on the page.
import { columnTypeOf } from "@/lib/analyses/field-params";
import { type Field, fieldsOf, findField } from "@/lib/dataset/fields";
import type { FieldKind } from "@/lib/tweet/fields";
import { useDataset } from "./dataset-context";
import { labelOf, taskName } from "./format";

export function fieldLabel(field: Field): string {
  return field.origin === "model" && field.name === field.labelling.task ? taskName(field.name) : field.label;
}

/** A label inside a sentence. Capitals that are more than a first letter stay, as in "LDA topic". */
export function fieldNoun(field: Field): string {
  const label = fieldLabel(field);
  return /^\p{Lu}\P{Lu}*$/u.test(label) ? label.toLowerCase() : label;
}

/** The name of a field's value. Null or an empty value stands for the tweets that have none. */
export function valueLabel(field: Field, value: string | null): string {
  if (value !== null && value !== "") return labelOf(columnTypeOf(field), value);
  if (field.origin === "model") return field.kind === "list" ? "None or not scored" : "Not scored";
  return field.kind === "list" ? "None" : field.origin === "file" ? "No value" : "Unknown";
}

/** Words in the names of columns that an exporter wrote, as opposed to those that a researcher added. */
const EXPORTER_WORDS = new Set(
  `avatar banner card coordinates count description display entities favourites geo hashtag hashtags id ids image index
  location media mention mentionid mentions name photo photos place profile protected q qtd quote quoted reply
  retweet retweeted rt sensitive source text timezone unnamed user userid username utc verified video`.split(/\s+/),
);

/** An own column that is probably the user's own variable, and so is listed first. This affects only the order. */
function isUsersOwn({ origin, name }: Field): boolean {
  if (origin !== "file" || /^_|url|link/i.test(name)) return false;
  const words = name
    .replace(/^file_/, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .split(/[^\p{L}\d]+/u);
  return !words.some((word) => EXPORTER_WORDS.has(word));
}

/** One of the user's own columns that suits a first chart, or a button in the filter bar. */
export function isFeatured(field: Field): boolean {
  return field.kind !== "text" && field.kind !== "time" && isUsersOwn(field);
}

const AUTHOR_TABLES = ["authors", "bios", "account_groups"];

function sectionOf(field: Field): string {
  if (field.origin === "file") return isUsersOwn(field) ? "Your columns" : "Other columns of the files";
  if (field.origin === "search") return "Your searches";
  if (field.origin === "model") return "Models’ labels";
  if (field.origin === "inferred") return "Inferred";
  const ofAuthor = ["author", "followers"].includes(field.name) || AUTHOR_TABLES.includes(field.declaration.table);
  return ofAuthor ? "Author" : "Tweet";
}

const SECTIONS = [
  "Your columns",
  "Your searches",
  "Models’ labels",
  "Inferred",
  "Tweet",
  "Author",
  "Other columns of the files",
];

/** Fields under headings, with the user's own first. */
export function inSections(fields: readonly Field[]): [heading: string, fields: Field[]][] {
  return SECTIONS.map((heading): [string, Field[]] => [
    heading,
    fields.filter((field) => sectionOf(field) === heading),
  ]).filter(([, own]) => own.length > 0);
}

/** The fields whose label or name contains what was typed. */
export function fieldsMatching(fields: readonly Field[], typed: string): Field[] {
  const wanted = typed.trim().toLowerCase();
  return fields.filter((field) => `${fieldLabel(field)} ${field.name}`.toLowerCase().includes(wanted));
}

/** The dataset's fields, or those of some kinds. */
export function useFields(kinds?: readonly FieldKind[]): Field[] {
  return fieldsOf(useDataset().facts).filter(({ kind }) => !kinds || kinds.includes(kind));
}

export function useField(name: string | undefined): Field | undefined {
  const { facts } = useDataset();
  return name === undefined ? undefined : findField(facts, name);
}
