// The columns of an export. lib/import/rows/own-export.ts reads them back.
import { type Field, type FieldFacts, fieldsOf, requireField } from "../dataset/fields";
import type { FileField } from "../dataset/file-fields";
import type { Inference } from "../dataset/inferences";
import { EXPORT_MANIFEST, EXPORT_MARK, exportedName } from "../tweet/export-format";
import { BUILT_IN_ENTRIES, type BuiltInField, type FieldKind } from "../tweet/fields";
import { INFERRED_FIELDS, INFERRED_NAMES } from "../tweet/inferred";
import { InputError } from "../tweet/input-error";

export type CellType = "text" | "integer" | "real" | "flag" | "instant" | "list";

export interface ExportColumn {
  header: string;
  type: CellType;
}

/** One of the files' own columns. */
export interface OwnExportColumn extends ExportColumn {
  field: FileField;
}

export interface ExportColumns {
  /** The first release's columns and the labels, which come before the mark. */
  leading: ExportColumn[];
  /** Built-in fields that were added since. They follow the mark, so no earlier column changes its position. */
  trailing: ExportColumn[];
  own: OwnExportColumn[];
  /** The inferred fields among `trailing`. */
  inferences: Inference[];
  /** If the user chose the columns: those, in order. Such a file has no mark, as it cannot be read back exactly. */
  chosen?: ExportColumn[];
}

/** Programs depend on these names and their order. */
const RELEASED =
  `id created_at screen_name text tweet_type category lang hashtags mentions urls like_count retweet_count
  reply_count target_id target_screen_name is_reply is_quote has_media truncated promoted source country_code place user_id
  user_display_name user_description user_location user_verified user_followers_count user_friends_count
  user_statuses_count user_created_at user_group`.split(/\s+/);

/** The tables that have at most one row for a tweet, and their aliases in the export's query. */
export const TABLE_ALIASES = new Map(
  Object.entries({ tweets: "t", tweet_details: "d", authors: "a", bios: "b", account_groups: "g" }),
);

/** The built-in fields that are exported as they are stored. The author is exported by handle instead. */
export const EXPORTED_FIELDS = BUILT_IN_ENTRIES.filter(
  ([name, { table }]) => TABLE_ALIASES.has(table) && name !== "author",
).map(([name, field]) => ({ ...field, name, header: exportedName(name) }));

/** The identifying fields that the user may add to a pseudonymised export. The others are always dropped. */
const OPTIONAL_FIELDS: string[] = [
  ...EXPORTED_FIELDS.filter(({ identifying, header }) => identifying && !RELEASED.includes(header)).map(
    ({ name }) => name,
  ),
  ...INFERRED_NAMES.filter((name) => INFERRED_FIELDS[name].identifying),
];

const OWN_TYPES: Record<FieldKind, CellType> = {
  category: "text",
  number: "real",
  time: "instant",
  flag: "flag",
  text: "text",
  list: "list",
};

function typeOf({ kind, type }: BuiltInField): CellType {
  return kind === "list" ? "text" : kind === "number" && type === "integer" ? "integer" : OWN_TYPES[kind];
}

const BUILT_IN_TYPES = new Map<string, CellType>([
  ...EXPORTED_FIELDS.map((field) => [field.header, typeOf(field)] as const),
  ["is_reply", "flag"],
  ["is_quote", "flag"],
]);

/** A header that a spreadsheet would run, or that a reader of JSON or Parquet may not take as a plain key. */
const UNSAFE_HEADER = /^['=+\-@＝＋－＠]|^__proto__$/;

/** The dataset's fields that a pseudonymised export leaves out unless it is asked to include them. */
export function listOptionalFields(facts: FieldFacts): Field[] {
  return fieldsOf(facts).filter(({ name, origin }) => origin === "file" || OPTIONAL_FIELDS.includes(name));
}

/** The fields that a pseudonymised export is asked to include, by the names that the dataset gives them. */
export function resolveIncluded(facts: FieldFacts, include: readonly string[]): Set<string> {
  return new Set(
    include.map((wanted) => {
      const { name, origin } = requireField(facts, wanted);
      if (origin === "file" || OPTIONAL_FIELDS.includes(name)) return name;
      throw new InputError(
        `"${name}" cannot be added to a pseudonymised export. Choose among your own columns and ${OPTIONAL_FIELDS.join(", ")}.`,
      );
    }),
  );
}

/** With `included`, only those own columns and identifying inferred fields are exported. */
export function listColumns(facts: FieldFacts, included?: ReadonlySet<string>): ExportColumns {
  const toColumn = (header: string): ExportColumn => ({ header, type: BUILT_IN_TYPES.get(header) ?? "text" });
  const leading = [...RELEASED, ...facts.labellings.map(({ task }) => `label_${task}`)].map(toColumn);
  const inferences = (facts.inferences ?? []).filter(
    ({ task }) => !INFERRED_FIELDS[task].identifying || included?.has(task) !== false,
  );
  const trailing = [
    ...[...BUILT_IN_TYPES.keys()].filter((header) => !RELEASED.includes(header)),
    ...inferences.map(({ task }) => INFERRED_FIELDS[task].exportedAs),
  ].map(toColumn);

  // Spark and DuckDB match the names of Parquet's columns in any case.
  const taken = new Set([...leading, ...trailing].map(({ header }) => header.toLowerCase()));
  taken.add(EXPORT_MARK).add(EXPORT_MANIFEST);
  const own: OwnExportColumn[] = [];
  for (const field of fieldsOf(facts)) {
    if (field.origin !== "file" || included?.has(field.name) === false) continue;
    let header = field.name;
    while (taken.has(header.toLowerCase()) || UNSAFE_HEADER.test(header)) header = `file_${header}`;
    taken.add(header.toLowerCase());
    own.push({ header, type: OWN_TYPES[field.kind], field: facts.fileFields.find(({ key }) => key === field.key)! });
  }
  return { leading, trailing, own, inferences };
}
