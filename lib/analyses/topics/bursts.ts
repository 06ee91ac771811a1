import { z } from "zod";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import type { TermUses } from "../../ml/topics/bursts";
import { leftOut, topParam } from "../analysis";
import { defineComputation } from "../computation";
import { type Unit, periodsOf, unitParam } from "../periods";
import type { Selection } from "../selection";
import { hideParam, notHidden } from "../terms/hidden-words";
import { longColumns, tweetPeriods } from "./columns";

export interface BurstRow {
  period: string;
  term: string;
  kind: "word" | "hashtag";
  uses: number;
  expected: number;
  score: number;
  tweets: number;
  unit: Unit;
}

const KINDS = ["word", "hashtag"] as const;
type Kind = (typeof KINDS)[number];

/** Up to `most` periods that stand well above the median and are the highest around them, the highest first. */
export function peaksOf(sizes: readonly number[], most: number): number[] {
  const median = sizes.toSorted((a, b) => a - b)[sizes.length >> 1] ?? 0;
  const reach = Math.max(Math.round(sizes.length / 20), 1);
  const tops = (size: number, at: number): boolean =>
    sizes.slice(Math.max(at - reach, 0), at).every((other) => other < size) &&
    sizes.slice(at + 1, at + reach + 1).every((other) => other <= size);
  const high = [...sizes.keys()].filter((at) => sizes[at]! > 1.2 * median).sort((a, b) => sizes[b]! - sizes[a]!);
  const peaks: number[] = [];
  for (const at of high) if (peaks.length < most && tops(sizes[at]!, at)) peaks.push(at);
  return peaks;
}

/** `dated` holds for the rows `x` of tweets with a time, and `wanted` for those of the periods that are looked at. */
async function usesOf(
  selection: Selection,
  kind: Kind,
  conditions: Record<"dated" | "wanted" | "shown", Sql>,
  periodOfKey: Int32Array,
  allDated: boolean,
): Promise<TermUses> {
  const { engine, whole, rowsOf } = selection;
  const [key, table] = [named(`${kind}_key`), await rowsOf(`tweet_${kind}s`)];
  const rows = kind === "word" ? table : sql`(SELECT tweet_key, hashtag_key, 1 AS uses FROM ${table} q)`;
  const sums = await engine.columns(
    whole && allDated
      ? sql`SELECT ${key}, uses FROM ${named(`${kind}s`)}`
      : sql`SELECT x.${key}, CAST(sum(x.uses) AS INTEGER) FROM ${rows} x WHERE ${conditions.dated} GROUP BY x.${key}`,
    { keys: "integer", uses: "integer" },
  );
  const totals = new Int32Array(sums.keys.reduce((most, one) => Math.max(most, one + 1), 0));
  sums.keys.forEach((one, at) => (totals[one] = sums.uses[at]!));
  const found = await longColumns(
    engine,
    rows,
    ["tweet_key", `${kind}_key`, "uses"],
    sql`${conditions.wanted} AND ${conditions.shown}`,
  );
  return {
    periods: found.tweet_key.map((tweet) => periodOfKey[tweet]!),
    terms: found[`${kind}_key`],
    uses: found.uses,
    totals,
  };
}

async function namesOf(engine: Engine, kind: Kind, keys: readonly number[]): Promise<Map<number, string>> {
  const [key, distinct] = [named(`${kind}_key`), [...new Set(keys)]];
  const rows = await engine.query<{ k: number; name: string }>(
    sql`SELECT ${key} AS k, ${named(kind)} AS name FROM ${named(`${kind}s`)} WHERE ${distinct.length > 2000 ? sql`TRUE` : sql`${key} IN (${joined([-1, ...distinct])})`}`,
  );
  return new Map(rows.map(({ k, name }) => [k, name]));
}

export const bursts = defineComputation({
  name: "bursts",
  title: "Bursts",
  method:
    "The words and hashtags that are furthest above their usual rate in each period. The expected uses are the " +
    "period's tweets times the term's uses for each tweet in all the other periods. The score is the root of the " +
    "Poisson deviance, which reads like a z-score. A term needs 3 uses and a score of 3. Retweets count, so one viral " +
    "text can be a burst.",
  params: z.object({
    unit: unitParam,
    top: topParam().describe("How many to list for each period"),
    peaks: z
      .number()
      .int()
      .min(1)
      .max(100)
      .optional()
      .describe("Look only at this many of the timeline's highest peaks"),
    hide: hideParam,
  }),
  needs: ["time"],
  columns: {
    period: "period",
    term: "text",
    kind: "text",
    uses: "count",
    expected: "decimal",
    score: "decimal",
    tweets: "count",
    unit: "text",
  },

  async compute({ read, run }, { unit: chosen, top, peaks, hide }): Promise<{ rows: BurstRow[]; notes: string[] }> {
    const { unit, labels, sizes, kinds, undated } = await read(async (selection) => {
      const { engine, tweets } = selection;
      const periods = await periodsOf(selection, chosen);
      const { keys, periodOf } = await tweetPeriods(selection, periods);
      const [sizes, periodOfKey] = [periods.labels.map(() => 0), new Int32Array(engine.facts.tweets)];
      let undated = 0;
      periodOf.forEach((period, at) => (period < 0 ? undated++ : sizes[(periodOfKey[keys[at]!] = period)]!++));
      const among = async (condition: Sql): Promise<Sql> =>
        sql`x.tweet_key IN (SELECT tweet_key FROM ${await engine.remember(sql`SELECT t.tweet_key FROM ${tweets} t WHERE ${condition}`)})`;
      const dated = undated === 0 ? sql`TRUE` : await among(sql`t.time_ms IS NOT NULL`);
      let wanted = dated;
      if (peaks !== undefined) {
        const chosenPeriods = peaksOf(sizes, peaks);
        const steps = await engine.query<{ step: number }>(
          sql`SELECT DISTINCT ${periods.step} AS step FROM ${tweets} t WHERE t.time_ms IS NOT NULL`,
        );
        const own = steps
          .map(({ step }) => step)
          .filter((step) => chosenPeriods.includes(periods.indexOf(step)))
          .sort();
        wanted = own.length === 0 ? sql`FALSE` : await among(sql`${periods.step} IN (${joined(own)})`);
      }
      const kinds: TermUses[] = [];
      for (const kind of KINDS) {
        const shown = kind === "word" ? notHidden("x.word_key", hide) : sql`TRUE`;
        kinds.push(await usesOf(selection, kind, { dated, wanted, shown }, periodOfKey, undated === 0));
      }
      return { ...periods, sizes, kinds, undated };
    });
    const found = await run("findBursts", { kinds, sizes, top });
    const names = await read(async ({ engine }) => {
      const keysOf = (kind: number): number[] => found.filter((one) => one.kind === kind).map(({ term }) => term);
      return [await namesOf(engine, "word", keysOf(0)), await namesOf(engine, "hashtag", keysOf(1))];
    });

    const rows = found.map(({ period, kind, term, ...figures }): BurstRow => ({
      period: labels[period]!,
      term: names[kind]!.get(term)!,
      kind: KINDS[kind]!,
      ...figures,
      tweets: sizes[period]!,
      unit,
    }));
    const before = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);
    rows.sort((a, b) => before(a.period, b.period) || b.score - a.score || before(a.term, b.term));
    const lone = sizes.filter((size) => size > 0).length === 1;
    return {
      rows: rows.filter(({ period }, at) => rows[at - top]?.period !== period),
      notes: [
        ...(lone
          ? ["All the tweets fall in one period, so there is no usual rate. Choose a shorter unit, or more dates."]
          : []),
        ...leftOut(undated, "with no time"),
      ],
    };
  },

  present: (found) => found,
});
