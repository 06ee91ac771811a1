// The median of a count in each group of tweets: over time, and by hour, weekday or any field.
import { z } from "zod";
import { requireField } from "../../dataset/fields";
import { type Value, sql } from "../../dataset/sql";
import { CYCLES } from "../../query/clock";
import { type GroupKey, type Grouping, type Measure, aggregate } from "../../query/counting/aggregate";
import { dateOnlyCondition } from "../../query/date-only";
import { type Unit, perPeriodParam, unitParam } from "../../query/periods";
import { narrowBySql } from "../../query/select";
import type { Selection } from "../../query/selection";
import { type Column, type Found, defineAnalysis, leftOut, topParam } from "../analysis";
import { type Axis, axisOf } from "../explore/axes";
import { tasksAmong } from "../field-params";
import { type Count, RETWEET_RULE, countParam, measuredTweets, streamNotes } from "./counts";

export interface Figures {
  median: number | null;
  tweets: number;
  share_above_zero: number | null;
  total: number | null;
  too_few: boolean;
}

export type PeriodRow = Figures & { period: string; unit: Unit };
export type GroupRow = Figures & { group: Value; group_below?: number | null; authors?: number };

interface Counted {
  item: Value;
  item_key: GroupKey;
  tweets: number;
  median: number;
  positive: number;
  total: number;
  authors?: number;
}

interface Settings {
  count: Count;
  minTweets: number;
}

const FIGURE_COLUMNS = {
  median: "number",
  tweets: "count",
  share_above_zero: "share",
  total: "count",
  too_few: "flag",
} as const;

const minTweetsParam = (fallback: number): z.ZodDefault<z.ZodNumber> =>
  z.number().int().min(1).default(fallback).describe("Minimum number of tweets for a median to be compared");

function measure(
  selection: Selection,
  item: Grouping,
  field: Count,
  more: Record<string, Measure> = {},
): Promise<Counted[]> {
  return aggregate<Counted>(selection, {
    by: { item },
    measures: {
      tweets: "tweets",
      median: { of: "median", field },
      positive: { of: "positive", field },
      total: { of: "sum", field },
      ...more,
    },
    withKeys: true,
  });
}

function figuresOf(counted: Counted | undefined, minTweets: number): Figures {
  if (!counted) return { median: null, tweets: 0, share_above_zero: null, total: null, too_few: true };
  const { median, tweets, positive, total } = counted;
  return { median, tweets, share_above_zero: positive / tweets, total, too_few: tweets < minTweets };
}

/** Every group of a scale in order, empty ones included, and the number of tweets that have no place on it. */
async function alongScale(
  selection: Selection,
  { grouping, scale }: Pick<Axis, "grouping" | "scale">,
  { count, minTweets }: Settings,
): Promise<{ rows: GroupRow[]; unplaced: number }> {
  const found = await measure(selection, grouping, count);
  const placed = new Map(found.map((one) => [one.item_key === null ? null : scale!.indexOf(one.item_key), one]));
  const rows = scale!.places.map(({ value, below }, at) => ({
    group: value,
    ...(below !== undefined && { group_below: below }),
    ...figuresOf(placed.get(at), minTweets),
  }));
  return { rows: rows.some(({ tweets }) => tweets > 0) ? rows : [], unplaced: placed.get(null)?.tweets ?? 0 };
}

const CLOCK_GROUPS = {
  hour: { unit: "hour-of-day", first: 0, type: "count" },
  weekday: { unit: "day-of-week", first: 1, type: "weekday" },
} as const;
type ClockGroup = keyof typeof CLOCK_GROUPS;

export const isClockGroup = (by: string): by is ClockGroup => Object.hasOwn(CLOCK_GROUPS, by);

export const NO_TIME_OF_DAY = "with a date but no time of day";

async function byClock(measured: Selection, by: ClockGroup, settings: Settings): Promise<Found<GroupRow>> {
  const { unit, first, type } = CLOCK_GROUPS[by];
  const dateOnly = by === "hour" ? await dateOnlyCondition(measured.engine) : null;
  const timed = dateOnly ? await narrowBySql(measured, sql`(${dateOnly}) IS NOT TRUE`) : measured;
  const places = Array.from({ length: CYCLES[unit].steps }, (_, step) => ({ value: first + step }));
  const axis = { grouping: { field: "time", unit }, scale: { places, indexOf: Number } };
  const { rows, unplaced } = await alongScale(timed, axis, settings);
  return {
    rows,
    columns: [{ name: "group", type }],
    notes: [...leftOut(measured.count - timed.count, NO_TIME_OF_DAY), ...leftOut(unplaced, "with no time")],
  };
}

/** A median holds all its values in memory, so it is taken only for this many of the largest groups. */
const MAX_COMPARED = 1000;

/** The groups that are large enough, highest median first, and then the tweets that lack the field. */
async function ranked(
  measured: Selection,
  { grouping, field }: Axis,
  { count, minTweets, top }: Settings & { top: number },
): Promise<Found<GroupRow>> {
  const largest = await aggregate<Counted>(measured, {
    by: { item: { ...grouping, missing: false } },
    measures: { tweets: "tweets" },
    top: MAX_COMPARED + 1,
    withKeys: true,
  });
  const large = largest.filter(({ tweets }) => tweets >= minTweets);
  const keys = large.slice(0, MAX_COMPARED).map((one) => one.item_key);
  const withAuthors = field.name !== "author" && measured.engine.facts.fields.includes("author");
  const more: Record<string, Measure> = withAuthors ? { authors: { of: "distinct", field: "author" } } : {};
  const found = await measure(measured, { ...grouping, keys: [...keys, null] }, count, more);
  const byKey = new Map(found.map((one) => [one.item_key, one]));
  // The sort is stable, so full ties stay in the order of size and then name.
  const stated = keys
    .map((key) => byKey.get(key)!)
    .sort((a, b) => b.median - a.median || b.positive / b.tweets - a.positive / a.tweets);
  const listed = [...stated.slice(0, top), ...found.filter((one) => one.item_key === null)];

  const format = (number: number): string => number.toLocaleString("en");
  const notes = [
    stated.length > top && `These are the ${format(top)} highest of ${format(stated.length)} groups.`,
    large.length > MAX_COMPARED && `Only the ${format(MAX_COMPARED)} largest groups are compared.`,
    large.length < largest.length && `Groups of fewer than ${format(minTweets)} tweets are left out.`,
  ];
  return {
    rows: listed.map((one) => ({
      group: one.item,
      ...figuresOf(one, minTweets),
      ...(withAuthors && { authors: one.authors }),
    })),
    columns: withAuthors ? [{ name: "authors", type: "count" }] : [],
    notes: notes.filter((note) => note !== false),
  };
}

const BINS = 10;

async function byField(
  measured: Selection,
  by: string,
  settings: Settings & { top: number },
): Promise<Found<GroupRow>> {
  const field = requireField(measured.engine.facts, by);
  const axis = await axisOf(measured, field, { bins: BINS });
  const names = field.kind === "number" ? ["group", "group_below"] : ["group"];
  const leading = names.map((name): Column => ({ name, type: axis.type }));
  if (axis.scale) {
    const { rows, unplaced } = await alongScale(measured, axis, settings);
    const notes = [...axis.notes, ...leftOut(unplaced, `with no value for ${field.name}`)];
    return { rows, leading, columns: leading, notes };
  }
  const { rows, columns, notes } = await ranked(measured, axis, settings);
  return { rows, columns: [...leading, ...columns!], notes: [...notes!, ...axis.notes] };
}

export const engagementBy = defineAnalysis({
  name: "engagement-by",
  title: "What does better",
  method:
    "The median of a count for each hour of the day, weekday (1 is Monday) or value of a field, with the number of " +
    `tweets behind it and the share of them that have any. ${RETWEET_RULE} Hours, weekdays, periods and bins are all ` +
    "listed, and marked if they have too few tweets. Other values are listed only if they have enough: highest " +
    "median first, then highest share, and last the tweets that lack the field. A difference is not a cause: groups " +
    "also differ in who wrote them and when.",
  params: z.object({
    by: z.string().default("hour").describe("hour, weekday, or a field such as hashtag, has_media or category"),
    count: countParam,
    minTweets: minTweetsParam(20),
    top: topParam().describe("How many values to list; hours, weekdays, periods and bins are all listed"),
  }),
  needs: ({ by, count }) => (isClockGroup(by) ? [count, "time"] : [count]),
  tasks: ({ by }) => tasksAmong([by]),
  columns: { group: "text", ...FIGURE_COLUMNS },

  async run(selection, { by, ...settings }): Promise<Found<GroupRow>> {
    const measured = await measuredTweets(selection, settings.count);
    const found = await (isClockGroup(by) ? byClock(measured, by, settings) : byField(measured, by, settings));
    return { ...found, notes: [...(await streamNotes(selection)), ...found.notes!] };
  },
});

export const engagementTimeline = defineAnalysis({
  name: "engagement-timeline",
  title: "Engagement over time",
  method:
    "The median of a count for the tweets posted in each period, with their number and the share of them that have " +
    `any. ${RETWEET_RULE} A period with too few tweets is marked, and is a gap in the chart. The latest tweets had ` +
    "the least time to gather counts before they were collected.",
  params: z.object({ count: countParam, unit: unitParam, perPeriod: perPeriodParam, minTweets: minTweetsParam(5) }),
  needs: ({ count }) => [count, "time"],
  columns: { period: "period", ...FIGURE_COLUMNS, unit: "text" },

  async run(selection, { unit, perPeriod, ...settings }): Promise<Found<PeriodRow>> {
    const measured = await measuredTweets(selection, settings.count);
    const axis = await axisOf(measured, requireField(selection.engine.facts, "time"), { unit, perPeriod, bins: BINS });
    const { rows, unplaced } = await alongScale(measured, axis, settings);
    return {
      rows: rows.map(({ group, ...figures }) => ({ period: group as string, ...figures, unit: axis.unit! })),
      notes: [...(await streamNotes(selection)), ...leftOut(unplaced, "with no time")],
    };
  },
});
