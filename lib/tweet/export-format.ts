// What the exporter and the importer must agree on, so that an export is read back as it was.
import { BUILT_IN_FIELDS, type BuiltInField, type BuiltInName, type FieldKind } from "./fields";

/** The column by which the importer recognises an export. It also says whether cells are guarded against formulas. */
export const EXPORT_MARK = "tweetlens_export";

/** The column that describes the own columns, as JSON. Only the first row has a value in it. */
export const EXPORT_MANIFEST = "tweetlens_columns";

/** One own column in that description: its header in the export, its name in the dataset, and its kind. */
export type ManifestEntry = [header: string, name: string, kind: FieldKind];

export function exportedName(name: BuiltInName): string {
  return (BUILT_IN_FIELDS[name] as BuiltInField).exportedAs ?? name;
}

/** A built-in list is exported as one text with spaces between its items. */
export function joinItems(items: readonly string[]): string {
  return items.map((item) => item.replaceAll(" ", "\u00a0")).join(" ");
}

export function splitItems(cell: string): string[] {
  return cell.split(" ").map((item) => item.replaceAll("\u00a0", " "));
}
