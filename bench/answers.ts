// Compares Spark's results with ours. A time is printed only if the results agree.
import type { Row } from "../lib/dataset/sql";

/** For each card, by its analysis and flags, the rows. */
export type Answers = Record<string, Row[]>;

/** Spark finds these with regular expressions, which differ from Twitter's rules in rare cases. */
const FOUND_IN_TEXT = /hashtag|word|mention|domain|youtube/;
const RELATIVE_TOLERANCE = 0.02;
/**
 * The absolute difference that is always tolerated, since for small counts one tweet exceeds the relative tolerance.
 */
const ABSOLUTE_TOLERANCE = 3;

/**
 * Throws unless each of our rows has Spark's figures. Rows are matched by their text columns, ignoring case. A row that
 * Spark does not list passes only if its count is 0 or ties with the last row of a ranking.
 */
export function requireSame(card: string, ours: readonly Row[], theirs: readonly Row[]): void {
  const fail = (why: string): never => {
    throw new Error(`Spark and Tweetlens differ on ${card}: ${why}`);
  };
  if (ours.length === 0 || theirs.length === 0)
    return void (ours.length === theirs.length || fail("only one of them has rows."));
  const shared = Object.keys(theirs[0]!).filter((name) => name in ours[0]!);
  const figures = shared.filter((name) => typeof theirs[0]![name] === "number" && !/^(weekday|hour)$/.test(name));
  if (figures.length === 0) fail("they share no column of figures.");
  const keyOf = (row: Row): string =>
    shared.flatMap((name) => (figures.includes(name) ? [] : [String(row[name]).toLowerCase()])).join(" ");
  const close = (a: unknown, b: unknown): boolean =>
    a === b ||
    (FOUND_IN_TEXT.test(card) &&
      Math.abs(Number(a) - Number(b)) <= Math.max(Number(b) * RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE));

  const listed = new Map(theirs.map((row) => [keyOf(row), row]));
  for (const row of ours) {
    const other = listed.get(keyOf(row));
    const first = row[figures[0]!];
    const passes = other
      ? figures.every((name) => close(row[name], other[name]))
      : !first || close(first, theirs.at(-1)![figures[0]!]);
    if (!passes) fail(`we have ${JSON.stringify(row)}, and Spark has ${JSON.stringify(other ?? "no such row")}.`);
  }
}
