// Which stretches of time a dataset covers.
import type { DatasetFacts, Engine } from "../../engine/engine";
import { DAY, HOUR, MINUTE } from "../../tweet/zone";
import { aggregate } from "../counting/aggregate";
import { NO_FILTER } from "../filter/filter";
import { EVERY_TWEET } from "../filter/tree";
import { isWholeDataset, narrow, selectTree } from "../select";
import type { Selection } from "../selection";
import { type Cell, type Gap, type Run, bulkOf, findGaps, mergeGaps } from "./gaps";

/** Its runs are in milliseconds. */
export interface Coverage {
  /** The tweets that have a time. */
  tweets: number;
  /** Where nearly all tweets are, if a few strays lie far outside. */
  bulk: (Run & { tweets: number; share: number }) | null;
  gaps: Gap[];
}

/** With fewer tweets a day, or with most from a few accounts, a silence can be the authors' own. */
const MIN_DAILY_TWEETS = 100;
const FEW_ACCOUNTS = 3;
/** Up to these spans, gaps are looked for minute by minute, and hour by hour. */
const MAX_MINUTE_SPAN = 2 * DAY;
const MAX_HOUR_SPAN = 4000 * DAY;
const MAX_DAY_SPAN = 100 * 365 * DAY;

const tweetsIn = (cells: readonly { tweets: number }[]): number => cells.reduce((sum, { tweets }) => sum + tweets, 0);

async function cellsOf(selection: Selection, unit: "minute" | "hour"): Promise<Cell[]> {
  const cells = await aggregate<Cell>(
    { ...selection, filter: { ...selection.filter, tz: "UTC" } },
    { by: { step: { field: "time", unit, missing: false } }, measures: { tweets: "tweets" } },
  );
  return cells.sort((a, b) => a.step - b.step);
}

/** The gaps among periods of `length`, which is a multiple of the cells' own length. */
function gapsAmong(cells: readonly Cell[], own: number, length: number, cycles: number[]): Gap[] {
  const numberOf = ({ step }: Cell): number => Math.floor((step * own) / length);
  const first = numberOf(cells[0]!);
  const counts = Array<number>(numberOf(cells.at(-1)!) - first + 1).fill(0);
  for (const cell of cells) counts[numberOf(cell) - first]! += cell.tweets;
  return findGaps(counts, cycles, (MIN_DAILY_TWEETS * length) / DAY).map((gap) => ({
    ...gap,
    start: (first + gap.start) * length,
    end: (first + gap.end) * length,
  }));
}

async function isByFewAccounts(selection: Selection): Promise<boolean> {
  if (!selection.engine.facts.fields.includes("author")) return false;
  const top = await aggregate<{ tweets: number }>(selection, {
    by: { author: { field: "author", missing: false } },
    measures: { tweets: "tweets" },
    top: FEW_ACCOUNTS,
  });
  return tweetsIn(top) > selection.count / 2;
}

async function findCoverage(selection: Selection): Promise<Coverage> {
  const all = await cellsOf(selection, "hour");
  if (all.length === 0) return { tweets: 0, bulk: null, gaps: [] };
  const hours = bulkOf(all);
  const hasStrays = hours.length < all.length;
  const start = hours[0]!.step * HOUR;
  const end = (hours.at(-1)!.step + 1) * HOUR;
  const span = end - start;
  const tweets = tweetsIn(hours);

  const found: Gap[][] = [];
  let run = { start, end };
  if (span <= MAX_DAY_SPAN) found.push(gapsAmong(hours, HOUR, DAY, [7]));
  if (span <= MAX_HOUR_SPAN) found.push(gapsAmong(hours, HOUR, HOUR, [24, 7 * 24]));
  if (span <= MAX_MINUTE_SPAN) {
    const bound = (op: ">=" | "<", time: number) =>
      ({ op, field: "time", value: new Date(time).toISOString() }) as const;
    const inside = hasStrays ? await narrow(selection, { op: "and", of: [bound(">=", start), bound("<", end)] }) : null;
    const minutes = await cellsOf(inside ?? selection, "minute");
    run = { start: minutes[0]!.step * MINUTE, end: (minutes.at(-1)!.step + 1) * MINUTE };
    // The cycle keeps times that are rounded, or tweets that are scheduled, from leaving a gap in every hour.
    found.push(gapsAmong(minutes, MINUTE, MINUTE, [60]));
  }
  const gaps = mergeGaps(found.flat());
  return {
    tweets: tweetsIn(all),
    bulk: hasStrays ? { ...run, tweets, share: tweets / tweetsIn(all) } : null,
    gaps: gaps.length > 0 && (await isByFewAccounts(selection)) ? [] : gaps,
  };
}

const known = new WeakMap<DatasetFacts, Coverage>();

export async function coverageOf(selection: Selection): Promise<Coverage> {
  if (!isWholeDataset(selection)) return findCoverage(selection);
  const { facts } = selection.engine;
  if (!known.has(facts)) known.set(facts, await findCoverage(selection));
  return known.get(facts)!;
}

/** The coverage of all tweets. A break in collection concerns the dataset, whatever is selected from it. */
export async function datasetCoverage(engine: Engine): Promise<Coverage> {
  return coverageOf(await selectTree(engine, NO_FILTER, EVERY_TWEET));
}
