import { EXPORT_MANIFEST, EXPORT_MARK, type ManifestEntry, exportedName, splitItems } from "../../tweet/export-format";
import { FIELD_KINDS } from "../../tweet/fields";
import { intactId } from "../../tweet/ids";
import { retweetedHandle } from "../../tweet/text";
import { DETAIL_FIELDS, type Tweet } from "../../tweet/tweet";
import { parseLiteral } from "../containers/json/python-literal";
import type { PlannedColumn } from "../own-columns/column-plan";
import { type Sample, readCategory, readFlag } from "./cells";
import { plainName } from "../mapping/column-name";

/** The apostrophe that an export puts before a cell that a spreadsheet would run as a formula. */
const GUARDED = /^'(?='*(?:[\t\r]|\s*[=+\-@＝＋－＠]))/;

export function unguard(cell: string): string {
  return cell.replace(GUARDED, "");
}

const DETAILS = DETAIL_FIELDS.map((field) => ({ ...field, plain: plainName(exportedName(field.name)) }));

/** The columns that `readOwnExport` reads, though no field may be mapped to them. */
export const EXPORT_COLUMNS = [
  ...[EXPORT_MARK, EXPORT_MANIFEST, "target_id", "target_screen_name", "promoted"].map(plainName),
  ...DETAILS.map(({ plain }) => plain),
].join(" ");

/** Checked without zod, which every parse worker would otherwise have to load. */
function isManifestEntry(entry: unknown): entry is ManifestEntry {
  if (!Array.isArray(entry)) return false;
  const [header, name, kind] = entry as unknown[];
  return typeof header === "string" && typeof name === "string" && FIELD_KINDS.some((one) => one === kind);
}

/** The own columns that an export lists. If the list is lost, as when the rows were sorted, their kinds are inferred. */
export function readManifest({ columns, rows }: Sample): PlannedColumn[] {
  const column = columns.indexOf(EXPORT_MANIFEST);
  const row = rows.find((cells) => cells[column]?.trim());
  const manifest = parseLiteral(row?.[column] ?? "");
  const entries = Array.isArray(manifest) ? manifest.filter(isManifestEntry) : [];
  const guarded = row?.[columns.indexOf(EXPORT_MARK)]?.endsWith("guarded");
  return entries.map(([path, name, kind]) => ({ path, name, kind, guarded, pinned: true }));
}

/** The cells of an export are exact, so this overrides what the general table reader would trim or guess. */
export function readOwnExport(tweet: Tweet, cell: (column: string, exact?: boolean) => string): void {
  const guarded = cell("tweetlensexport").endsWith("guarded");
  // The file may have been saved again with a space after each delimiter.
  const spaced = cell("tweetlensexport", true).startsWith(" ");
  const exact = (column: string): string => (spaced ? cell(column, true).replace(/^ /, "") : cell(column, true));
  const text = (column: string): string | null => (guarded ? unguard(exact(column)) : exact(column)) || null;
  const list = (column: string): string[] => (text(column) ? splitItems(text(column)!) : []);
  const id = (column: string): string | null => text(column) && intactId(text(column)!);
  const type = cell("tweettype");

  // The text is as it was stored, so decoding its entities and taking off "RT @name:" must give it back.
  const stored = (text("text") ?? "").replaceAll("&", "&amp;");
  tweet.text = type === "retweet" && retweetedHandle(stored) ? `RT @name: ${stored}` : stored;
  tweet.isRetweet = type === "retweet";
  tweet.isReply = type === "reply" || (cell("isreply") ? false : null);
  tweet.isQuote = type === "quote" || (cell("isquote") ? false : null);
  tweet.target_id = id("targetid");
  tweet.toward = text("targetscreenname");
  tweet.truncated = readFlag(cell("truncated"));
  tweet.promoted = readFlag(cell("promoted"));
  tweet.has_media = readFlag(cell("hasmedia"));
  tweet.hashtags = list("hashtags");
  tweet.mentions = list("mentions").map((handle) => ({ handle, name: null }));
  tweet.links = list("urls");
  tweet.language = text("lang");
  tweet.source = text("source");
  tweet.country = text("countrycode");
  tweet.place = text("place");
  for (const { name, type, kind, plain } of DETAILS) {
    const value = type === "text" ? text(plain) : null;
    if (value === null) continue;
    const escaped = name === "quoted_text" ? value.replaceAll("&", "&amp;") : value;
    (tweet as unknown as Record<string, unknown>)[name] = kind === "list" ? splitItems(value) : escaped;
  }
  // The user may have chosen another column for the category.
  if (tweet.category === readCategory(cell("category"))) tweet.category = text("category");
  Object.assign(tweet.author, {
    id: id("userid"),
    handle: text("screenname"),
    name: text("userdisplayname"),
    description: text("userdescription"),
    location: text("userlocation"),
  });
}
