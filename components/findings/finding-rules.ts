// The rules for the sentence under a card's title. Each function returns "" when there is nothing to say.
import { isolated, sumOf } from "./findings";
import { formatCount, formatShare, plural } from "../view/format";

/** A leader must rest on this many tweets. */
export const MIN_LEADER_TWEETS = 5;
/** A percentage, a rate or an average must rest on this many tweets. */
export const MIN_BASE_TWEETS = 20;
/** Below this share of the known values, the largest row is not called a leader. */
const MIN_LEADER_SHARE = 0.01;
/** From this share of the selection on, the coverage goes without saying. */
const FULL_COVERAGE = 0.995;
/** From this ratio on, a lead is given as a multiple. */
const CLEAR_LEAD = 2;
const MAX_NAMED = 3;

/** What is counted: "tweet", or both forms if the plural is irregular. */
export type CountUnit = string | readonly [one: string, many: string];

const countOf = (count: number, unit: CountUnit): string =>
  typeof unit === "string" ? plural(count, unit) : plural(count, ...unit);
const pluralOf = (unit: CountUnit): string => (typeof unit === "string" ? `${unit}s` : unit[1]);

/** Joins the sentences that are not empty. */
export const joinSentences = (...sentences: (string | false | null | undefined)[]): string =>
  sentences.filter(Boolean).join(" ");

/** "A", "A and B", "A, B and C", or "A, B and 5 others". */
export function listNames(names: readonly string[]): string {
  const shown = names.map(isolated);
  const parts = shown.length > MAX_NAMED ? [...shown.slice(0, 2), `${formatCount(shown.length - 2)} others`] : shown;
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}

/** An average or a multiple: one decimal below 10, and none from there on or for a whole number. */
export const formatAverage = (value: number): string =>
  value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) < 10 ? 1 : 0 });

/** "62% of 3,400 tweets", "all 40 tweets", or "3 of 7 tweets" where a percentage would rest on too few. */
export function describeShare(part: number, whole: number, unit: CountUnit = "tweet"): string {
  if (whole === 1) return `${part} of ${countOf(1, unit)}`;
  if (part === whole) return `all ${countOf(whole, unit)}`;
  const amount = part === 0 ? "none" : whole < MIN_BASE_TWEETS ? formatCount(part) : formatShare(part / whole);
  return `${amount} of ${countOf(whole, unit)}`;
}

/** "the 340 tweets with a place (8.0% of all)", or "" if nearly all have one. `having` is such as "a place". */
export function describeCoverage(known: number, total: number, having: string, unit: CountUnit = "tweet"): string {
  if (known >= total * FULL_COVERAGE) return "";
  const part = total < MIN_BASE_TWEETS ? `out of ${formatCount(total)}` : `${formatShare(known / total)} of all`;
  return `the ${countOf(known, unit)} with ${having} (${part})`;
}

/** Whether two counts differ by so little that a few more tweets could reverse them. */
export function areClose(first: number, second: number): boolean {
  return Math.abs(first - second) <= Math.max(Math.sqrt(first + second), 0.02 * Math.max(first, second));
}

/** The rows with a name, largest first. Equal rows keep their order. */
function rankKnown<R>(rows: readonly R[], name: (row: R) => string | null, size: (row: R) => number): R[] {
  return rows.filter((row) => name(row) !== null).sort((a, b) => size(b) - size(a));
}

function describeTie(names: string[], listed: number, amount: string): string {
  // If every listed row is equal, the tie may go on past the end of the list, and nothing stands out.
  if (names.length === listed && listed > MAX_NAMED) return "";
  return `${listNames(names)} are tied, with ${amount} each.`;
}

export interface Counts<R> {
  /** Null for the row of tweets whose value is unknown. */
  name(row: R): string | null;
  count(row: R): number;
  /** The default is "tweet". */
  unit?: CountUnit;
  /** The tweets behind a row, if `count` counts something else. */
  tweets?(row: R): number;
  /** With this, the sentence gives shares of the known values. */
  share?: {
    /** The count of the whole selection, with its unknown values. */
    total: number;
    /** The count with a known value. The default is `total` less the rows without a name. */
    known?: number;
    /** What the known ones have, such as "a language". */
    having: string;
  };
}

/** Names the row with the largest count, and says how far ahead it is. `rows` can be in any order. */
export function describeLeader<R>(rows: readonly R[], counts: Counts<R>): string {
  const { name, count, unit = "tweet", tweets = count, share } = counts;
  const ranked = rankKnown(rows, name, count).filter((row) => count(row) > 0);
  const [first, second] = ranked;
  if (first === undefined || tweets(first) < MIN_LEADER_TWEETS) return "";
  const nameOf = (row: R): string => isolated(name(row)!);

  const unknown = sumOf(rows, (row) => (name(row) === null ? count(row) : 0));
  const known = share && (share.known ?? share.total - unknown);
  if (known && count(first) < known * MIN_LEADER_SHARE) return "";
  const coverage = share && known ? describeCoverage(known, share.total, share.having, unit) : "";
  if (second === undefined && count(first) === known)
    return `${nameOf(first)} accounts for all ${coverage ? `of ${coverage}` : countOf(known, unit)}.`;

  const base = known && known >= MIN_BASE_TWEETS ? known : null;
  const figure = (row: R): string => (base ? formatShare(count(row) / base) : formatCount(count(row)));
  const amount = base ? `${figure(first)}${coverage ? "" : ` of ${pluralOf(unit)}`}` : countOf(count(first), unit);
  const withCoverage = (sentence: string): string => (sentence && coverage ? `Of ${coverage}, ${sentence}` : sentence);
  if (second === undefined) return base ? withCoverage(`${nameOf(first)} has ${amount}.`) : "";

  const tied = ranked.filter((row) => count(row) === count(first)).map((row) => name(row)!);
  if (tied.length > 1) return withCoverage(describeTie(tied, ranked.length, amount));
  const next = listNames(ranked.filter((row) => count(row) === count(second)).map((row) => name(row)!));
  const several = count(second) === (ranked[2] && count(ranked[2]));
  const ratio = count(first) / count(second);
  if (areClose(count(first), count(second)))
    return withCoverage(`${nameOf(first)} has ${amount}, only just ahead of ${several ? "the next" : next}.`);
  const lead =
    ratio >= CLEAR_LEAD && tweets(second) >= MIN_LEADER_TWEETS
      ? `${formatAverage(ratio) === "2" ? "twice" : `${formatAverage(ratio)} times`} as many as ${several ? "the next" : next}`
      : `ahead of ${several ? "the next" : next} with ${figure(second)}`;
  return withCoverage(`${nameOf(first)} leads with ${amount}, ${lead}.`);
}

export interface Rates<R> {
  /** Null for the row of tweets whose value is unknown. */
  name(row: R): string | null;
  value(row: R): number;
  /** The value in words, such as "media in 12% of its tweets". Rows whose words are the same are tied. */
  amount(row: R): string;
  /** The tweets that the value rests on. Omit it for a value that is not computed from tweets, such as followers. */
  tweets?(row: R): number;
}

/** Names the row with the highest rate, average or score, among those that rest on enough tweets. */
export function describeHighest<R>(rows: readonly R[], { name, value, amount, tweets }: Rates<R>): string {
  const all = rankKnown(rows, name, value);
  const ranked = all.filter((row) => !tweets || tweets(row) >= MIN_BASE_TWEETS);
  const [first] = ranked;
  if (first === undefined || ranked.length < 2 || value(first) <= 0) return "";
  const tied = ranked.filter((row) => amount(row) === amount(first)).map((row) => name(row)!);
  const sentence =
    tied.length > 1
      ? describeTie(tied, ranked.length, amount(first))
      : `${isolated(name(first)!)} is highest, with ${amount(first)}.`;
  return sentence && all[0] !== first ? `Of those with ${MIN_BASE_TWEETS} or more tweets, ${sentence}` : sentence;
}
