import { z } from "zod";
import { integers } from "../../dataset/buffers/columns";
import { type Burst, type TermUses, lacksBaseline } from "../../ml/topics/bursts";
import { AUTHOR_PARAMS } from "../authorship";
import { leftOut, topParam } from "../analysis";
import { defineComputation } from "../computation";
import { type Periods, type Unit, perPeriodParam, periodsOf, unitParam } from "../../query/periods";
import { namesOf } from "../../query/reading/names";
import { narrow } from "../../query/select";
import type { Selection } from "../../query/selection";
import { NO_KEY, aggregateKeys } from "../../query/counting/aggregate";
import { hideParam } from "../terms/hidden-words";
import { findPeaks, keepPeakTerms } from "./peak-terms";
import type { PeakPlace } from "./peaks";

export interface BurstRow {
  period: string;
  term: string;
  kind: "word" | "hashtag";
  uses: number;
  expected: number;
  score: number;
  tweets: number;
  authors?: number | null;
  share?: number;
  /** With `peaks`: the tweets of a usual period around this one. */
  usual?: number;
  unit: Unit;
}

const PARAMS = z.object({
  unit: unitParam,
  perPeriod: perPeriodParam,
  top: topParam().describe("How many to list for each period"),
  peaks: z
    .number()
    .int()
    .min(1)
    .max(100)
    .optional()
    .describe("List only the terms that explain a peak, for up to this many peaks, and add the column usual"),
  minUses: z.number().int().min(1).max(1_000_000).default(3).describe("Minimum uses of a term in a period"),
  minScore: z.number().min(1).max(1000).default(3).describe("Minimum score"),
  hide: hideParam,
  skipAuthors: AUTHOR_PARAMS.skipAuthors.describe("Leave out authors and share, which is quicker"),
});

const KINDS = ["word", "hashtag"] as const;
type Kind = (typeof KINDS)[number];

/** A period that stands out. Its terms, if any deserve to name it, are among the rows. */
export interface PeakRow {
  period: string;
  unit: Unit;
  tweets: number;
  usual: number;
}

export interface Bursts {
  rows: BurstRow[];
  /** With `peaks`: the highest first. */
  peaks: PeakRow[];
  notes: string[];
}

/** The strongest bursts of a peak that are tested, so that one account's terms cannot crowd out the others. */
const PEAK_CANDIDATES = 300;

/** The number of tweets whose words are counted at once, which bounds memory use. */
const BATCH = 1_500_000;

/** The numbers of the periods that are looked at, in batches. */
interface Steps {
  periods: Periods;
  batches: number[][];
  /** The selected tweets that have a time. */
  dated: Selection;
  minUses: number;
}

async function usesOf(selection: Selection, field: Kind, steps: Steps, hide: readonly string[]): Promise<TermUses> {
  const { periods, batches, dated, minUses } = steps;
  const measures = { uses: { of: "uses", field } } as const;
  const sums = await aggregateKeys(dated, { by: { term: field }, measures });
  const totals = new Int32Array(sums.term_key!.reduce((most, one) => Math.max(most, one + 1), 0));
  sums.term_key!.forEach((one, at) => (totals[one] = sums.uses![at]!));

  const found = integers();
  const terms = integers();
  const uses = integers();
  for (const batch of batches) {
    const cells = await aggregateKeys(selection, {
      by: { step: { field: "time", unit: periods.unit, keys: batch }, term: { field, except: hide } },
      measures,
    });
    cells.uses!.forEach((count, at) => {
      if (count < minUses) return;
      found.push(periods.indexOf(cells.step_key![at]!));
      terms.push(cells.term_key![at]!);
      uses.push(count);
    });
  }
  return { periods: found.view(), terms: terms.view(), uses: uses.view(), totals };
}

interface Gathered extends Periods {
  sizes: number[];
  kinds: TermUses[];
  batches: number[][];
  undated: number;
  /** Null if every period is looked at. */
  peaks: PeakPlace[] | null;
}

async function gather(
  selection: Selection,
  { unit, perPeriod, peaks, hide, minUses }: z.output<typeof PARAMS>,
): Promise<Gathered> {
  const periods = await periodsOf(selection, unit, { perPeriod });
  const { step_key, tweets } = await aggregateKeys(selection, {
    by: { step: { field: "time", unit: periods.unit } },
    measures: { tweets: "tweets" },
  });
  const counts = new Map(Array.from(step_key!, (one, row) => [one, tweets![row]!]));
  const undated = counts.get(NO_KEY) ?? 0;
  const sizes = periods.labels.map(() => 0);
  const dated = [...counts.keys()].filter((one) => one !== NO_KEY).sort((a, b) => a - b);
  for (const one of dated) sizes[periods.indexOf(one)]! += counts.get(one)!;

  const chosen = peaks === undefined ? null : await findPeaks(selection, periods, sizes, peaks);
  const batches: number[][] = [];
  let room = 0;
  for (const one of dated.filter((own) => !chosen || chosen.some(({ at }) => at === periods.indexOf(own)))) {
    if (room <= 0) {
      batches.push([]);
      room = BATCH;
    }
    batches.at(-1)!.push(one);
    room -= counts.get(one)!;
  }
  const steps = {
    periods,
    batches,
    minUses,
    dated: undated > 0 ? await narrow(selection, { op: "has", field: "time" }) : selection,
  };
  const kinds = [] as TermUses[];
  for (const kind of batches.length > 0 ? KINDS : [])
    kinds.push(await usesOf(selection, kind, steps, kind === "word" ? hide : []));
  return { ...periods, sizes, kinds, batches, undated, peaks: chosen };
}

type Reach = { authors: number | null; tweets: number };
const cellOf = ({ period, kind, term }: Pick<Burst, "period" | "kind" | "term">): string => `${period} ${kind} ${term}`;

/** How many tweets and authors are behind each burst, by `cellOf`. */
async function reachOf(
  selection: Selection,
  { unit, indexOf, batches }: Pick<Periods, "unit" | "indexOf"> & { batches: number[][] },
  found: readonly Burst[],
): Promise<Map<string, Reach>> {
  const reach = new Map<string, Reach>();
  const wanted = new Set(found.map(cellOf));
  for (const batch of batches) {
    const periods = new Set(batch.map(indexOf));
    for (const [kind, field] of KINDS.entries()) {
      const terms = new Set(
        found.filter((one) => one.kind === kind && periods.has(one.period)).map(({ term }) => term),
      );
      if (terms.size === 0) continue;
      const { step_key, term_key, tweets, authors } = await aggregateKeys(selection, {
        by: { step: { field: "time", unit, keys: batch }, term: { field, keys: [...terms] } },
        measures: { tweets: "tweets", authors: { of: "distinct", field: "author" } },
      });
      term_key!.forEach((term, at) => {
        const cell = cellOf({ period: indexOf(step_key![at]!), kind, term });
        if (wanted.has(cell)) reach.set(cell, { tweets: tweets![at]!, authors: authors![at]! || null });
      });
    }
  }
  return reach;
}

export const bursts = defineComputation({
  name: "bursts",
  title: "Bursts",
  method:
    "The words and hashtags that are furthest above their usual rate in each period. The expected uses are the " +
    "period's tweets times the term's uses for each tweet in all the other periods. The score is the root of the " +
    "Poisson deviance, which reads like a z-score. Retweets count, so one viral " +
    "text can be a burst. Tweets counts all the period's tweets, share is the part of them that has the term, and " +
    "authors counts the distinct authors of that part. A peak has at least 1.5 times the median of the periods on each side " +
    "of it, and is beyond their variation. A term names it only if 10 authors used it in 10 different texts, and it " +
    "accounts for a tenth of the tweets above the usual level without any author or text that dominates it.",
  params: PARAMS,
  needs: ["time"],
  tasks: () => ["word"],
  columns: {
    period: "period",
    term: "text",
    kind: "text",
    uses: "count",
    expected: "decimal",
    score: "decimal",
    tweets: "count",
    authors: "count",
    share: "share",
    unit: "text",
  },

  async compute({ read, run }, params): Promise<Bursts> {
    const { top, minUses, minScore, skipAuthors } = params;
    const gathered = await read((selection) => gather(selection, params));
    const { unit, labels, sizes, kinds, batches, undated, peaks } = gathered;
    const input = { kinds, sizes, minUses, minScore, top: peaks ? Math.max(top, PEAK_CANDIDATES) : top };
    const all = kinds.length > 0 ? await run("findBursts", input) : [];
    const found = peaks
      ? await read((selection) => keepPeakTerms(selection, { ...gathered, steps: batches.flat() }, peaks, all))
      : all;
    const names = await read(async ({ engine }) => {
      const keysOf = (kind: number): number[] => found.filter((one) => one.kind === kind).map(({ term }) => term);
      return [await namesOf(engine, "word", keysOf(0)), await namesOf(engine, "hashtag", keysOf(1))];
    });
    const reach = skipAuthors ? null : await read((selection) => reachOf(selection, gathered, found));

    const rows = found.map(({ period, kind, term, ...figures }): BurstRow => {
      const own = reach?.get(cellOf({ period, kind, term }));
      return {
        period: labels[period]!,
        term: names[kind]!.get(term)!,
        kind: KINDS[kind]!,
        ...figures,
        tweets: sizes[period]!,
        ...(own && { authors: own.authors, share: own.tweets / sizes[period]! }),
        unit,
        ...(peaks && { usual: peaks.find(({ at }) => at === period)!.usual }),
      };
    });
    const before = (a: string, b: string): number => (a === b ? 0 : a < b ? -1 : 1);
    rows.sort((a, b) => before(a.period, b.period) || b.score - a.score || before(a.term, b.term));
    const dated = sizes.reduce((sum, size) => sum + size, 0);
    const lone = dated > 0 && sizes.some((size) => lacksBaseline(size, dated));
    return {
      rows: rows.filter(({ period }, at) => rows[at - top]?.period !== period),
      peaks: (peaks ?? []).map(({ at, usual }) => ({ period: labels[at]!, unit, tweets: sizes[at]!, usual })),
      notes: [
        ...(lone
          ? [
              "All or nearly all tweets fall in one period, so there is no usual rate. Choose a shorter unit, or other dates.",
            ]
          : []),
        ...leftOut(undated, "with no time"),
      ],
    };
  },

  present({ rows, peaks, notes }, params) {
    if (params.peaks === undefined) return { rows, notes };
    const bare = peaks.filter(({ period }) => !rows.some((row) => row.period === period)).map(({ period }) => period);
    return {
      rows,
      columns: [{ name: "usual", type: "decimal" }],
      notes: [
        ...(peaks.length === 0 ? ["No period stands out from those around it."] : []),
        ...(bare.length > 0 ? [`Peaks that no widely used term explains: ${bare.join(", ")}.`] : []),
        ...notes,
      ],
    };
  },
});
