// A date with no time of day is stored as its midnight, and nothing marks it. This finds such times by their numbers.
import { type Sql, joined, sql } from "../dataset/sql";
import type { DatasetFacts, Engine } from "../engine/engine";
import { DAY, HOUR, MINUTE } from "../tweet/zone";

const TIME_OF_DAY = sql`(t.time_ms % ${DAY} + ${DAY}) % ${DAY}`;
/** Midnight in any zone is a whole quarter of an hour in UTC. */
const QUARTER = 15 * MINUTE;
/** Scheduled tweets also fall on midnight, but about as often as on other full hours. */
const MIN_EXCESS = 5;
const MIN_SHARE = 0.02;

interface Tally {
  /** Milliseconds since midnight in UTC, or -1 for all times that are not whole quarters of an hour. */
  clock: number;
  tweets: number;
}

/** The times of day that stand for dates. */
function midnightsAmong(tallies: readonly Tally[]): number[] {
  const total = tallies.reduce((sum, { tweets }) => sum + tweets, 0);
  const quarters = tallies.filter(({ clock }) => clock >= 0);
  // Dates that were read in another zone are all at one time of day, or at two where its clocks change.
  const gap = Math.abs((quarters[0]?.clock ?? 0) - (quarters[1] ?? quarters[0] ?? { clock: 0 }).clock);
  if (quarters.length === tallies.length && quarters.length <= 2 && Math.min(gap, DAY - gap) <= HOUR)
    return quarters.map(({ clock }) => clock);
  const atMidnight = quarters.find(({ clock }) => clock === 0)?.tweets ?? 0;
  const next = Math.max(1, ...quarters.filter(({ clock }) => clock !== 0).map(({ tweets }) => tweets));
  return atMidnight >= MIN_EXCESS * next && atMidnight >= MIN_SHARE * total ? [0] : [];
}

/** Whether the first and last times suggest that all are dates. It needs no query, and errs for very few datasets. */
export function hasDatesOnly({ first, last }: Pick<DatasetFacts, "first" | "last">): boolean {
  if (first === null || last === null || first % QUARTER !== 0) return false;
  // A change of clock moves midnight by an hour.
  return [0, HOUR, DAY - HOUR].includes((last - first) % DAY) && last - first !== HOUR;
}

const known = new WeakMap<DatasetFacts, number[]>();

/** The condition that the time of `tweets t` is only a date, or null if the dataset has no such times. */
export async function dateOnlyCondition(engine: Engine): Promise<Sql | null> {
  if (!known.has(engine.facts)) {
    const tallies = await engine.query<Tally>(sql`
      SELECT CASE WHEN t.time_ms % ${QUARTER} = 0 THEN ${TIME_OF_DAY} ELSE -1 END AS clock, count(*) AS tweets
      FROM tweets t WHERE t.time_ms IS NOT NULL GROUP BY 1`);
    known.set(
      engine.facts,
      midnightsAmong(tallies).sort((a, b) => a - b),
    );
  }
  const midnights = known.get(engine.facts)!;
  return midnights.length > 0 ? sql`${TIME_OF_DAY} IN (${joined(midnights)})` : null;
}
