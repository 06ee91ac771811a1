// Compares the counts of one ranking in several ways, and says whether its leader changes.
import type { Row, Value } from "@/lib/dataset/sql";
import { MIN_BASE_TWEETS, MIN_LEADER_TWEETS, areClose, joinSentences, listNames } from "../findings/finding-rules";
import { isolated, largest, sumOf } from "../findings/findings";
import { formatShare, isLanguage } from "../view/format";
import type { Ranking } from "./rankings";

export interface Entry {
  value: string;
  figure: number;
}

/** One way of counting, in words: as a column of a CSV, as a heading, and inside a sentence. */
export interface Variant {
  column: string;
  heading: string;
  clause: string;
}

/** A ranking's known rows, counted in one way. */
export interface Count {
  variant: Variant;
  tweets: number;
  /** Largest first, by a key that is the same in every count. */
  entries: Map<string, Entry>;
  /** The keys that share the lead. It is empty if too few tweets are behind them. */
  leaders: string[];
}

/** A share that moves by less than this is not named. */
const MIN_MOVE = 0.03;

export const isShare = ({ kind }: Ranking): boolean => kind === "share" || kind === "rate";

const isKnown = (value: Value | undefined, { isLanguage: needsLanguage }: Ranking): boolean =>
  value !== null && (!needsLanguage || isLanguage(String(value)));

export function readCount(ranking: Ranking, variant: Variant, tweets: number, rows: readonly Row[]): Count {
  const known = rows.filter((row) => isKnown(row[ranking.key], ranking) && typeof row[ranking.figure] === "number");
  const sizeOf = (row: Row): number => row[ranking.figure] as number;
  const whole = ranking.kind === "share" ? sumOf(known, sizeOf) : 1;
  const ranked = known
    .map((row) => {
      const value = String(row[ranking.key]);
      const key = ranking.foldsCase ? value.toLowerCase() : value;
      return { key, value, figure: sizeOf(row) / whole, support: row[ranking.tweets ?? ranking.figure] as number };
    })
    .sort((a, b) => b.figure - a.figure);
  const candidates = ranking.kind === "average" ? ranked.filter(({ support }) => support >= MIN_BASE_TWEETS) : ranked;
  const leaders = candidates.filter(
    ({ figure, support }) => figure === candidates[0]!.figure && support >= MIN_LEADER_TWEETS,
  );
  return {
    variant,
    tweets,
    entries: new Map(ranked.map(({ key, value, figure }) => [key, { value, figure }])),
    leaders: leaders.map(({ key }) => key),
  };
}

const listClauses = (counts: readonly Count[]): string =>
  new Intl.ListFormat("en").format(counts.map(({ variant }) => variant.clause));

function describeLargestMove(first: Count, others: readonly Count[], nameOf: (value: string) => string): string {
  const moves = others.flatMap((count) =>
    [...first.entries].map(([key, { value, figure }]) => {
      return { value, count, from: figure, to: count.entries.get(key)?.figure ?? 0 };
    }),
  );
  const move = largest(moves, ({ from, to }) => Math.abs(to - from));
  if (!move) return "";
  if (Math.abs(move.to - move.from) < MIN_MOVE) return `No share moves by ${MIN_MOVE * 100} points or more.`;
  const figures = `from ${formatShare(move.from)} to ${formatShare(move.to)}`;
  return `The share that moves most is ${isolated(nameOf(move.value))}, ${figures} ${listClauses([move.count])}.`;
}

/** Whether every new leader was already close behind the first one. */
function isNarrow({ kind }: Ranking, { entries, leaders }: Count, changed: readonly Count[]): boolean {
  const figureOf = (key: string): number => entries.get(key)?.figure ?? 0;
  const isClose = (key: string): boolean => areClose(figureOf(leaders[0]!), figureOf(key));
  return kind === "count" && leaders.length === 1 && changed.every((count) => count.leaders.every(isClose));
}

/** `first` is the count of all the tweets, and each of `others` left some tweets out. */
export function describeVerdict(
  ranking: Ranking,
  first: Count,
  others: readonly Count[],
  nameOf: (value: string) => string,
): string {
  if (others.length === 0) return "There is nothing to leave out, so the result stands as it is.";
  if (first.leaders.length === 0) return "There are too few tweets to name a leader.";
  const lead = ({ leaders, entries }: Count): string =>
    `${listNames(leaders.map((key) => nameOf(entries.get(key)!.value)))} ${leaders.length > 1 ? "are tied" : "leads"}`;
  const told = others.filter(({ leaders }) => leaders.length > 0);
  const untold = others.filter(({ leaders }) => leaders.length === 0);
  const changed = told.filter(({ leaders }) => leaders.toSorted().join("\n") !== first.leaders.toSorted().join("\n"));
  const changes = [...new Set(changed.map(lead))].map(
    (words) => `${words} ${listClauses(changed.filter((count) => lead(count) === words))}`,
  );
  const verdict =
    changed.length > 0
      ? `The leader changes: ${lead(first)} among all these tweets, but ${changes.join("; ")}.`
      : told.length > 0 && `${untold.length > 0 ? "" : "It holds: "}${lead(first)} ${listClauses(told)}.`;
  const sizeable = told.filter(({ tweets }) => tweets >= MIN_BASE_TWEETS);
  return joinSentences(
    verdict,
    changed.length > 0 && isNarrow(ranking, first, changed) && "The lead was narrow to begin with.",
    untold.length > 0 && `Too few tweets are left to tell ${listClauses(untold)}.`,
    isShare(ranking) && describeLargestMove(first, sizeable, nameOf),
  );
}
