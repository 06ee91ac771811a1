// The receipt's list of fields, in the same words on the page and on the command line.
import type { FileReceipt } from "../dataset/receipt";
import { BUILT_IN_FIELDS, type BuiltInName, isBuiltIn } from "../tweet/fields";
import { TABLE_FIELDS, type TableField } from "./mapping/fields";

/** The fields that most pages need. Each is there if any of its built-in fields is. */
const MAIN_FIELDS: [label: string, fields: BuiltInName[]][] = [
  ["ids", ["id"]],
  ["times", ["time"]],
  ["authors", ["author", "name", "author_id"]],
  ["marks of replies and quotes", ["type"]],
  ["likes", ["likes"]],
  ["languages", ["language"]],
];

/** These are listed first, as table fields or as built-in ones. */
const LEADING_FIELDS = [
  "text",
  "time",
  "author",
  "name",
  "id",
  "type",
  "category",
  "language",
  "likes",
  "retweets",
  "replies",
  "followers",
];

function rank(field: string): number {
  return LEADING_FIELDS.indexOf(field) + 1 || LEADING_FIELDS.length + 1;
}

/** Each field that was found, with its columns. A known format's fields have none. */
export function listFields({ columns, found }: FileReceipt): { label: string; columns: string | null }[] {
  const mapped = Object.entries(columns).map(([field, names]) => ({
    field,
    label: Object.hasOwn(TABLE_FIELDS, field) ? TABLE_FIELDS[field as TableField].label : field,
    columns: names,
    // A column that has no value in any row gave nothing.
    isEmpty: found.length > 0 && isBuiltIn(field) && !["truncated", "type"].includes(field) && !found.includes(field),
  }));
  const others = "text" in columns ? [] : found.filter((field) => !(field in columns));
  return [
    ...mapped.filter(({ isEmpty }) => !isEmpty),
    ...others.filter(isBuiltIn).map((field) => ({ field, label: BUILT_IN_FIELDS[field].label, columns: null })),
  ].sort((a, b) => rank(a.field) - rank(b.field));
}

/** The main fields that no tweet of the file has. Receipts of format 1 do not say. */
export function listMissingFields({ found }: FileReceipt): string[] {
  if (found.length === 0) return [];
  return MAIN_FIELDS.filter(([, fields]) => !fields.some((field) => found.includes(field))).map(([label]) => label);
}
