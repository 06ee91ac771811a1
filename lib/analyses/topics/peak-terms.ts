// The peaks of a selection, and which of the terms that burst in one deserve to name it.
import { type Sql, joined, sql } from "../../dataset/sql";
import type { Burst } from "../../ml/topics/bursts";
import { clockRangeOf } from "../../query/clock";
import { datasetCoverage } from "../../query/coverage/coverage";
import { markPeriods, overlapOf } from "../../query/coverage/period-marks";
import type { Periods } from "../../query/periods";
import { drawn, randomRank } from "../../query/reading/sample";
import type { Selection } from "../../query/selection";
import { type PeakPlace, peaksOf } from "./peaks";

/** A term needs this many authors and this many different texts. */
const MIN_VOICES = 10;
/** Its tweets do not count if their author or text has over one in this many of them, and a third must be left. */
const DOMINANT = 10;
const MIN_COUNTED_SHARE = 1 / 3;
/** Its tweets beyond the usual must be this part of the peak's tweets beyond the usual. */
const MIN_EXCESS_SHARE = 0.1;
/** Its rate must be this many times that of the other periods, and by more than chance. */
const MIN_LIFT = 1.5;
const MIN_SCORE = 4;
/** Authors and texts are counted in a sample of about this many of a peak's tweets. */
const SAMPLE = 3000;
/** A period outside the bulk of the dataset with fewer tweets than this has only strays. */
const MIN_UNSTRAYED = 5;

export async function findPeaks(
  { engine, filter }: Selection,
  { unit, labels }: Periods,
  sizes: readonly number[],
  most: number,
): Promise<PeakPlace[]> {
  const coverage = await datasetCoverage(engine);
  const { states, bulk } = markPeriods(unit, labels, { facts: engine.facts, filter, coverage });
  const isStray = (at: number): boolean =>
    bulk !== null && sizes[at]! < MIN_UNSTRAYED && overlapOf(bulk, clockRangeOf(unit, labels[at]!)) === 0;
  return peaksOf(sizes, most, {
    isIncomplete: (at) => states[at] !== "complete" || isStray(at),
    cycle: unit === "hour" ? 24 : undefined,
  });
}

/** The sampled tweets of one period that have one term. */
interface Spread {
  step: number;
  kind: number;
  term: number;
  tweets: number;
  authors: number;
  texts: number;
  /** The tweets whose author and text are not dominant. */
  counted: number;
}

/** Texts with the same words are one text, whatever their links, mentions and "RT". Each unknown author is new. */
async function spreadsOf(selection: Selection, step: Sql, sampled: Sql, found: readonly Burst[]): Promise<Spread[]> {
  const { engine, tweets } = selection;
  const sample = await engine.materialize(
    sql`SELECT t.tweet_key, t.author_key, ${step} AS step FROM ${tweets} t WHERE ${sampled}`,
  );
  const words = await engine.materialize(
    sql`SELECT x.tweet_key, x.word_key FROM tweet_words x WHERE x.tweet_key IN (SELECT tweet_key FROM ${sample} s)`,
  );
  const keysOf = (kind: number): Sql =>
    joined([-1, ...new Set(found.filter((one) => one.kind === kind).map(({ term }) => term))]);
  return engine.query<Spread>(sql`
    SELECT step, kind, term, count(*) AS tweets, count(DISTINCT author) AS authors, count(DISTINCT wording) AS texts,
      count(CASE WHEN greatest(by_author, by_text) * ${DOMINANT} <= by_term THEN 1 END) AS counted
    FROM (
      SELECT step, kind, term, author, wording,
        count(*) OVER (PARTITION BY step, kind, term) AS by_term,
        count(*) OVER (PARTITION BY step, kind, term, author) AS by_author,
        count(*) OVER (PARTITION BY step, kind, term, wording) AS by_text
      FROM (
        SELECT s.step, u.kind, u.term, coalesce(s.author_key, -1 - s.tweet_key) AS author, coalesce(w.wording, 0) AS wording
        FROM (
          SELECT tweet_key, 0 AS kind, word_key AS term FROM ${words} x WHERE word_key IN (${keysOf(0)})
          UNION
          SELECT tweet_key, 1 AS kind, hashtag_key AS term FROM tweet_hashtags WHERE hashtag_key IN (${keysOf(1)})
        ) u
        JOIN ${sample} s ON s.tweet_key = u.tweet_key
        LEFT JOIN (
          SELECT tweet_key, sum(${randomRank(sql`word_key`, 1)}) AS wording FROM ${words} x GROUP BY tweet_key
        ) w ON w.tweet_key = u.tweet_key
      ) a
    ) b
    GROUP BY step, kind, term`);
}

/** Keeps the bursts that many people wrote about in their own words, and that explain part of their peak. */
export async function keepPeakTerms(
  selection: Selection,
  periods: Pick<Periods, "step" | "indexOf"> & { sizes: readonly number[]; steps: readonly number[] },
  peaks: readonly PeakPlace[],
  found: readonly Burst[],
): Promise<Burst[]> {
  const { step, steps, indexOf, sizes } = periods;
  const usualOf = new Map(peaks.map(({ at, usual }) => [at, usual]));
  /** The tweets with the term in a usual period. */
  const usualUses = ({ period, expected }: Burst): number => (expected * usualOf.get(period)!) / sizes[period]!;
  const explains = (burst: Burst, tweets: number): boolean =>
    tweets - usualUses(burst) >= MIN_EXCESS_SHARE * (sizes[burst.period]! - usualOf.get(burst.period)!);
  const candidates = found.filter(
    (one) =>
      one.score >= MIN_SCORE && one.uses >= Math.max(MIN_LIFT * one.expected, MIN_VOICES) && explains(one, one.uses),
  );
  if (candidates.length === 0) return [];

  const sampled = steps
    .filter((number) => candidates.some(({ period }) => period === indexOf(number)))
    .map((number) => sql`(${step} = ${number} AND ${drawn(sql`t.tweet_key`, sizes[indexOf(number)]!, SAMPLE, 1)})`);
  const spreads = await spreadsOf(selection, step, joined(sampled, " OR "), candidates);
  const byCell = new Map(spreads.map((one) => [`${indexOf(one.step)} ${one.kind} ${one.term}`, one]));
  return candidates.filter((burst) => {
    const spread = byCell.get(`${burst.period} ${burst.kind} ${burst.term}`);
    if (!spread) return false;
    const scale = Math.max(sizes[burst.period]! / SAMPLE, 1);
    return (
      Math.min(spread.authors, spread.texts) >= MIN_VOICES &&
      spread.counted >= MIN_COUNTED_SHARE * spread.tweets &&
      spread.counted * scale >= MIN_LIFT * usualUses(burst) &&
      explains(burst, spread.counted * scale)
    );
  });
}
