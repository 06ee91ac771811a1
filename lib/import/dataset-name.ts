// The name that a new dataset gets until the user gives it another.
import type { Reader } from "../dataset/database";
import { sql } from "../dataset/sql";

/** Words that any collection's files may be called by. */
const GENERIC = new Set(
  `tweet tweets twitter x post posts status statuses data dataset datasets file files export exports output out result results
  train training test testing dev val valid validation set split part sheet table all raw clean cleaned full final new copy of
  sample batch chunk archive download downloads documents desktop tmp temp untitled csv json jsonl`.split(/\s+/),
);
const MAX_NAME_LENGTH = 120;
/** The share of the tweets from which an account, a hashtag or a word names a dataset. */
const MIN_SHARE = { account: 0.8, hashtag: 0.05, word: 0.1 };

export function withoutExtension(name: string): string {
  return name.replace(/(\.[a-z][a-z\d]{1,6}){1,2}$/i, "") || name;
}

function isDescriptive(name: string): boolean {
  const words =
    name
      .replace(/[\da-f-]{24,}/gi, "")
      .toLowerCase()
      .match(/\p{L}{2,}/gu) ?? [];
  return words.some((word) => !GENERIC.has(word));
}

function commonStart(lists: readonly string[][]): string[] {
  const [first = []] = lists;
  const end = first.findIndex((item, at) => lists.some((list) => list[at] !== item));
  return end < 0 ? first : first.slice(0, end);
}

/** The files' common folder or archive, else the common start or end of their names; null if these say nothing. */
export function nameFromFiles(paths: readonly string[]): string | null {
  const parts = paths.map((path) => path.split("/").map(withoutExtension));
  const folders = commonStart(parts.map((path) => path.slice(0, -1))).reverse();
  const pieces = parts.map((path) => path.at(-1)!.match(/[\p{L}\p{M}]+|\d+|./gsu) ?? []);
  const start = commonStart(pieces).join("");
  const end = commonStart(pieces.map((list) => list.toReversed()))
    .reverse()
    .join("");
  const common = [start, end].map((name) => (paths.length > 1 ? name.replace(/^[\s_.,)-]+|[\s_.,(-]+$/g, "") : name));
  return [...folders, ...common].find(isDescriptive)?.slice(0, MAX_NAME_LENGTH) ?? null;
}

function periodOf(first: number, last: number): string {
  const both = (options: Intl.DateTimeFormatOptions): string[] =>
    [first, last].map((time) => new Date(time).toLocaleDateString("en-GB", { ...options, timeZone: "UTC" }));
  const [firstDay, lastDay] = both({ day: "numeric", month: "long", year: "numeric" });
  const [firstMonth, lastMonth] = both({ month: "long" });
  const [firstYear, lastYear] = both({ year: "numeric" });
  if (firstDay === lastDay) return firstDay!;
  if (firstYear !== lastYear) return `${firstYear} to ${lastYear}`;
  return firstMonth === lastMonth ? `${firstMonth} ${firstYear}` : `${firstMonth} to ${lastMonth} ${firstYear}`;
}

/** The leading account, hashtag or word, and the period. */
export async function nameFromContent(reader: Reader): Promise<string | null> {
  const [span] = await reader.query<{ tweets: number; first: number | null; last: number | null }>(
    sql`SELECT count(*) AS tweets, min(time_ms) AS first, max(time_ms) AS last FROM tweets`,
  );
  const { tweets, first, last } = span!;
  const least = (share: number): number => Math.max(Math.ceil(tweets * share), 2);
  const queries = [
    sql`SELECT '@' || handle AS name FROM authors WHERE handle IS NOT NULL AND tweets >= ${least(MIN_SHARE.account)} ORDER BY tweets DESC, author_key`,
    sql`SELECT '#' || hashtag AS name FROM hashtags WHERE tweets >= ${least(MIN_SHARE.hashtag)} ORDER BY tweets DESC, hashtag_key`,
    sql`SELECT 'Tweets with “' || word || '”' AS name FROM words WHERE tweets >= ${least(MIN_SHARE.word)} ORDER BY tweets DESC, word_key`,
  ];
  let subject: string | undefined;
  for (const query of queries) subject ??= (await reader.query<{ name: string }>(sql`${query} LIMIT 1`))[0]?.name;
  const name = first === null ? subject : `${subject ?? "Tweets"}, ${periodOf(first, last!)}`;
  return name?.slice(0, MAX_NAME_LENGTH) ?? null;
}
