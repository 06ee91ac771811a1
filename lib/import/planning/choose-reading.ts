import { bareId, handleInPostUrl, isDigits, readStatusUrl, timeInId } from "../../tweet/ids";
import { TWEET_TYPES } from "../../tweet/tweet";
import { plainName } from "../mapping/column-name";
import { agreementWithIds } from "../mapping/evidence/ids";
import { type Mapping, type TableField, isNumericId } from "../mapping/fields";
import type { Guess } from "../mapping/guess";
import { WRAPPER_KEYS } from "../reading/find-records";
import type { Layout } from "../reading/layout";
import { type Sample, readType } from "../rows/cells";
import { PLAIN_TEXT, type TextStyle, hasMarkup, hasPairedHashtag } from "../rows/row-text";
import type { Reading } from "../rows/table-tweet";
import { TABLE_FORMATS, type TableFormat } from "../rows/tables";
import type { Choices } from "./plan";

/** What the sample of a file shows. */
export interface Sniffed {
  layout: Layout;
  sample: Sample;
  guess: Guess;
  assumed: string[];
  format: string;
  /** No format that has a name of its own. */
  generic: boolean;
  notes: string[];
  standardColumns?: string[];
}

/** The columns that the user chose. A choice that names no column of this file is ignored. */
export function chosenColumns(columns: readonly string[], { fields = {} }: Choices): Mapping {
  const mapping: Mapping = {};
  for (const [field, wanted] of Object.entries(fields) as [TableField, string | null][]) {
    const column = wanted === null ? undefined : findColumn(columns, wanted);
    if (wanted === null || column !== undefined) mapping[field] = column === undefined ? [] : [column];
  }
  return mapping;
}

/** The column that a user means: by its name or path, in any spelling, or by its number. */
export function findColumn(columns: readonly string[], wanted: string): string | undefined {
  if (columns.includes(wanted)) return wanted;
  const plain = plainName(wanted);
  const [wrapper, ...inner] = wanted.split(".");
  return (
    columns.find((column) => plain !== "" && plainName(column) === plain) ??
    (isDigits(wanted) ? columns[Number(wanted) - 1] : undefined) ??
    // Wrappers that hold nothing else are not part of a column's name.
    (WRAPPER_KEYS.includes(wrapper!) && inner.length > 0 ? findColumn(columns, inner.join(".")) : undefined)
  );
}

function styleOf({ chosen }: Guess, { html }: Choices): TextStyle {
  const share = (test: (cell: string) => boolean): number => chosen.text?.mean(test) ?? 0;
  return {
    html: html ?? share(hasMarkup) >= 0.04,
    bytes: chosen.text?.isBytes ?? false,
    pairedHashtags: share(hasPairedHashtag) >= 0.05,
    dottedHandles: [chosen.author, chosen.id, chosen.url].some(
      (column) => column && column.mean((cell) => /^at:\/\/|\.bsky\.social$|\/\/bsky\.app\//.test(cell)) > 0.3,
    ),
  };
}

/** Other platforms' ids are long numbers too, but the time that they seem to hold is nonsense. */
function hasTimedIds({ chosen }: Guess): boolean {
  const { id, url, time } = chosen;
  const agreement = time ? agreementWithIds(time, chosen) : null;
  if (agreement !== null) return agreement > 0;
  if (url && !url.isEmpty) return url.values.some(readStatusUrl);
  if (id?.mostly(isMastodonId, 0.7)) return false;
  return !id || id.mean((cell) => (timeInId(bareId(cell)) ?? 0) > LATEST_TIME) < 0.5;
}

/** Mastodon's ids are as large as Twitter's of late 2011, but their last 12 bits are random, where Twitter's count from 0. */
function isMastodonId(cell: string): boolean {
  return /^(?:9[89]|1[0-3]\d)\d{15}$/.test(cell) && (BigInt(cell) & 0xfffn) >= 64n;
}

/** TikTok's ids read as times after this. */
const LATEST_TIME = Date.UTC(2050, 0);

/** Some scripts build every link with one handle, which Twitter ignores. */
function hasHandleInUrl({ chosen }: Guess): boolean {
  const handles = new Set(chosen.url?.values.map((cell) => readStatusUrl(cell)?.handle ?? handleInPostUrl(cell)));
  // One account may change its name now and then.
  const names = chosen.name && chosen.name.variety < 0.1 ? 1 : (chosen.name?.distinct ?? 0);
  const accounts = Math.max(chosen.author_id?.distinct ?? 0, names);
  return handles.size > 1 || (accounts <= 1 && !handles.has("twitter"));
}

export function readingOf(guess: Guess, format: TableFormat | null, choices: Choices): Reading {
  const { id, url, text, time, type } = guess.chosen;
  const isExport = format === TABLE_FORMATS[0];
  return {
    mapping: guess.mapping,
    format: format ? TABLE_FORMATS.indexOf(format) : -1,
    dateOrder: choices.dateOrder ?? null,
    zone: choices.zone ?? null,
    numericIds: (id?.mean(isNumericId) ?? 0) > 0.5,
    utc: format?.times === "utc" || (time?.has("utc") ?? false),
    timedIds: !isExport && hasTimedIds(guess),
    typed: TWEET_TYPES.filter((name) => format !== null || type?.values.some((cell) => readType(cell) === name)),
    urlIsId: url !== undefined && url.determines(text) > 0.95,
    handleInUrl: hasHandleInUrl(guess),
    style: isExport ? PLAIN_TEXT : styleOf(guess, choices),
  };
}
