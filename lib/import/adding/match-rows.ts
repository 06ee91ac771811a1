// Finds the tweet that each row of an edited export stands for. A row may have lost its id, or digits of it, and its
// handles may be pseudonyms. A row that could be either of two different tweets is given to neither.
import { hasZeroedTail } from "../../tweet/ids";
import { MINUTE } from "../../tweet/zone";
import type { CellValue } from "../own-columns/cell-values";
import { asciiPart, isSameCell, mayBeGarbled, plainText } from "./same-value";

/** A row of the file, or a tweet of the dataset. */
export interface Described {
  id: string | null;
  text: string;
  time: number | null;
  handle: string | null;
  /** Its type and counts, which tell apart tweets that are otherwise alike. */
  counts: string;
  /** Its category, then its values in the file's own columns. */
  cells: (CellValue | undefined)[];
}

export type Match<T> = T | "none" | "several";

const PSEUDONYM = /\bu[\da-f]{14}\b/;
/** Covers all that a pseudonymised export changes in a text. */
const NAMING =
  /(?:https?:\/\/|\b(?:www\.|(?:pic\.|mobile\.)?(?:twitter|x)\.com\/|t\.co\/|bsky\.app\/))\S+|[@＠][\w.@-]*/gi;
/** Among more copies with different values than this, a row is not searched for. */
const MAX_VARIANTS = 200;

const masked = (text: string): string => plainText(text).replace(NAMING, "@");

export const hasPseudonym = ({ text, handle }: Pick<Described, "text" | "handle">): boolean =>
  PSEUDONYM.test(`${handle} ${text}`);

/** Equal for a row and its tweet, however the row was damaged. */
export const textSignature = (text: string): string => asciiPart(masked(text));

/** A short id may be a row number, and one that ends in zeros may have been rounded to another tweet's. */
export const isReliableId = (id: string | null): id is string =>
  id !== null && !/^\d{1,8}$/.test(id) && !hasZeroedTail(id);

/** Whether a spreadsheet, which keeps 15 digits, can have made one id of the other. */
function isNearId(a: string | null, b: string | null): boolean {
  return a === null || b === null || a === b || Math.abs(Number(a) - Number(b)) < Number(a) * 1e-14;
}

/** What of a tweet can be compared with a row. */
interface View {
  counts: boolean;
  pseudonymised: boolean;
  garbled: boolean;
  time: boolean;
  handle: boolean;
}

/** From the most to the least that may be intact. */
const ATTEMPTS = [false, true].flatMap((garbled) =>
  [false, true].flatMap((pseudonymised) => [true, false].map((counts) => ({ garbled, pseudonymised, counts }))),
);

function viewOf({ text, time, handle }: Described, attempt: (typeof ATTEMPTS)[number]): View | null {
  if (attempt.garbled && !mayBeGarbled(text)) return null;
  if (attempt.pseudonymised && !hasPseudonym({ text, handle })) return null;
  return { ...attempt, time: time !== null, handle: handle !== null && !attempt.pseudonymised };
}

function keyIn(view: View, { text, time, handle, counts }: Described): string {
  const readable = view.pseudonymised ? masked(text) : plainText(text);
  // A spreadsheet may show times without their seconds.
  const when = view.time && time !== null ? Math.floor(time / (view.counts ? 1000 : MINUTE)) : "";
  return [
    view.garbled ? asciiPart(readable) : readable,
    when,
    view.handle && handle?.toLowerCase(),
    view.counts && counts,
  ].join("\0");
}

function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    (groups.get(key) ?? groups.set(key, []).get(key)!).push(item);
  }
  return groups;
}

const valuesOf = ({ cells }: Described): string => JSON.stringify(Array.from(cells, (cell) => cell?.text));
const contentOf = ({ text, time, handle }: Described): string => JSON.stringify([text, time, handle]);

function compareCells(row: Described, tweet: Described): { same: number; different: number } {
  const both = tweet.cells.flatMap((cell, at) => (cell && row.cells[at] ? [isSameCell(cell, row.cells[at])] : []));
  const same = both.filter(Boolean).length;
  const cleared = tweet.cells.filter((cell, at) => cell && !row.cells[at]).length;
  return { same: same - cleared / (tweet.cells.length + 1), different: both.length - same };
}

/** Pairs rows with exact copies of one tweet. Only their values differ, so a row gets the copy whose values it has. */
function pairWithCopies<T extends Described>(
  rows: readonly Described[],
  copies: readonly T[],
  found: Map<Described, Match<T>>,
): void {
  const variants = [...groupBy(copies.toReversed(), valuesOf).values()];
  if (variants.length > MAX_VARIANTS) return;
  for (const edited of [false, true]) {
    const waiting = rows.filter((row) => found.get(row) === "several");
    const ranked = waiting.map((row) => ({
      row,
      options: variants
        .flatMap((tweets) => (tweets.length > 0 ? [{ tweets, ...compareCells(row, tweets[0]!) }] : []))
        .filter(({ different }) => edited || different === 0)
        .sort((a, b) => b.same - a.same),
    }));
    for (const { row, options } of ranked.sort((a, b) => (b.options[0]?.same ?? 0) - (a.options[0]?.same ?? 0))) {
      const [best, next] = options.filter(({ tweets }) => tweets.length > 0);
      // With a row for every copy, each copy is rewritten, and so it does not matter which gets which.
      if (best && (best.same !== next?.same || rows.length === copies.length)) found.set(row, best.tweets.pop()!);
    }
  }
}

/** `rows` and `tweets` are alike in all that can be compared. */
function pair<T extends Described>(
  rows: readonly Described[],
  tweets: readonly T[],
  found: Map<Described, Match<T>>,
): void {
  if (tweets.length === 1) return rows.forEach((row) => found.set(row, tweets[0]!));
  for (const row of rows) found.set(row, "several");
  if (new Set(tweets.map(contentOf)).size === 1) pairWithCopies(rows, tweets, found);
  else if (rows.length === tweets.length && new Set(rows.map(valuesOf)).size === 1)
    rows.forEach((row, at) => found.set(row, tweets[at]!));
}

/** The tweet of each row. `tweets` must include all that have a row's id or the signature of its text. */
export function matchRows<T extends Described>(rows: readonly Described[], tweets: readonly T[]): Match<T>[] {
  const found = new Map<Described, Match<T>>();
  const byId = new Map(tweets.flatMap((tweet) => (isReliableId(tweet.id) ? [[tweet.id, tweet] as const] : [])));
  for (const row of rows) {
    const tweet = byId.get(row.id ?? "");
    if (tweet && textSignature(tweet.text) === textSignature(row.text)) found.set(row, tweet);
  }

  for (const attempt of ATTEMPTS) {
    const waiting = rows.filter((row) => !found.has(row));
    for (const [name, inView] of groupBy(waiting, (row) => JSON.stringify(viewOf(row, attempt)))) {
      const view = JSON.parse(name) as View | null;
      if (!view) continue;
      const alike = groupBy(tweets, (tweet) => keyIn(view, tweet));
      for (const group of groupBy(inView, (row) => `${keyIn(view, row)}\0${row.id}`).values()) {
        const candidates = alike.get(keyIn(view, group[0]!))?.filter(({ id }) => isNearId(group[0]!.id, id)) ?? [];
        if (candidates.length > 0) pair(group, candidates, found);
      }
    }
  }
  // A row whose text was edited is still known by its id.
  return rows.map((row) => found.get(row) ?? byId.get(row.id ?? "") ?? "none");
}
