import { z } from "zod";
import { fieldOfColumn, fieldsOf, isOfOriginal, requireField } from "../../dataset/fields";
import type { Value } from "../../dataset/sql";
import { type GroupKey, type Grouping, aggregate } from "../../query/counting/aggregate";
import { type Unit, unitParam } from "../../query/periods";
import type { Selection } from "../../query/selection";
import { InputError } from "../../tweet/input-error";
import { type Column, defineAnalysis, topParam } from "../analysis";
import { tasksAmong } from "../field-params";
import { type Axis, type Place, axisOf } from "./axes";
import { type Measuring, measureParam, measuringOf } from "./measures";

interface Figures {
  value: number | null;
  tweets: number;
  /** The tweets that went into a sum, mean or median. */
  measured?: number;
}

export interface AggregateRow extends Figures {
  group: Value;
  series: Value;
  group_below?: number | null;
  series_below?: number | null;
  /** With two fields: the figures of the whole group. */
  group_value?: number | null;
  group_tweets?: number;
  unit?: Unit;
}

const MAX_CELLS = 500_000;

interface Group {
  place: Place;
  figures: Figures;
}

interface Listed {
  groups: Group[];
  /** The place in `groups` of a key. */
  indexOf(key: GroupKey): number;
  /** Counts the listed groups and no others. */
  grouping: Grouping;
  notes: string[];
}

/** Sums in another order differ in their last digits, and engines add in different orders. */
const rounded = (value: number | null): number | null =>
  value === null || Number.isInteger(value) ? value : Number(value.toPrecision(14));

const figuresOf = ({ value, tweets, measured }: Figures): Figures => ({
  value: rounded(value),
  tweets,
  ...(measured !== undefined && { measured }),
});

const emptyFigures = ({ isAverage, field }: Measuring): Figures => ({
  value: isAverage ? null : 0,
  tweets: 0,
  ...(field && { measured: 0 }),
});

type Counted = Figures & { item: Value; item_key: GroupKey };

async function inOrder(selection: Selection, { grouping, scale }: Axis, measuring: Measuring): Promise<Listed> {
  const { measures } = measuring;
  const groups = scale!.places.map((place): Group => ({ place, figures: emptyFigures(measuring) }));
  const indexOf = (key: GroupKey): number => (key === null ? scale!.places.length : scale!.indexOf(key));
  for (const row of await aggregate<Counted>(selection, { by: { item: grouping }, measures, withKeys: true })) {
    const index = indexOf(row.item_key);
    groups[index] = { place: groups[index]?.place ?? { value: null }, figures: figuresOf(row) };
  }
  return { groups, indexOf, grouping, notes: [] };
}

/** The highest mean is usually that of a group of one tweet, so averages are listed for the largest groups. */
async function ranked(selection: Selection, axis: Axis, measuring: Measuring, top: number): Promise<Listed> {
  const { measures, isAverage } = measuring;
  const found = await aggregate<Counted>(selection, {
    by: { item: axis.grouping },
    measures,
    rankBy: isAverage ? "tweets" : "value",
    top: top + 2,
    withKeys: true,
  });
  const stated = found.filter((row) => row.item_key !== null);
  const isCut = stated.length > top;
  const rows = stated.slice(0, top);
  if (isAverage) rows.sort((a, b) => (rounded(b.value) ?? -Number.MAX_VALUE) - (rounded(a.value) ?? -Number.MAX_VALUE));
  const onlyMissing = { by: { item: { ...axis.grouping, keys: [null] } }, measures, withKeys: true };
  const missing = found.filter((row) => row.item_key === null);
  rows.push(...(isCut && missing.length === 0 ? await aggregate<Counted>(selection, onlyMissing) : missing));

  const keys = rows.map((row) => row.item_key);
  const indexes = new Map(keys.map((key, index) => [key, index]));
  const which = isAverage || measures.value === "tweets" ? "with the most tweets" : "with the highest figures";
  return {
    groups: rows.map((row) => ({ place: { value: row.item }, figures: figuresOf(row) })),
    indexOf: (key) => indexes.get(key)!,
    grouping: isCut ? { ...axis.grouping, keys } : axis.grouping,
    notes: isCut ? [`Of the values of ${axis.field.name}, this lists the ${top.toLocaleString("en")} ${which}.`] : [],
  };
}

const listGroups = (selection: Selection, axis: Axis, measuring: Measuring, top: number): Promise<Listed> =>
  axis.scale ? inOrder(selection, axis, measuring) : ranked(selection, axis, measuring, top);

function placeColumns(name: "group" | "series", { value, below }: Place, { field }: Axis): Partial<AggregateRow> {
  return { [name]: value, ...(field.kind === "number" && { [`${name}_below`]: below ?? null }) };
}

/** The figures of each group and series, by `group * series.length + series`. */
async function cellsOf(
  selection: Selection,
  groups: Listed,
  series: Listed,
  measuring: Measuring,
): Promise<Map<number, Figures>> {
  if (groups.groups.length * series.groups.length > MAX_CELLS)
    throw new InputError("That is too many groups and series. Choose a longer unit, or fewer of either.");
  const cells = await aggregate<Figures & { item_key: GroupKey; series_key: GroupKey }>(selection, {
    by: { item: groups.grouping, series: series.grouping },
    measures: measuring.measures,
    withKeys: true,
  });
  const width = series.groups.length;
  return new Map(
    cells.map((cell) => [groups.indexOf(cell.item_key) * width + series.indexOf(cell.series_key), figuresOf(cell)]),
  );
}

function columnsOf(axes: readonly Axis[], { field }: Measuring): Column[] {
  const value = field ? "number" : "count";
  const own = (["group", "series"] as const).slice(0, axes.length).flatMap((name, at): Column[] => {
    const { type, field: grouped } = axes[at]!;
    return [{ name, type }, ...(grouped.kind === "number" ? [{ name: `${name}_below`, type }] : [])];
  });
  return [
    ...own,
    { name: "value", type: value },
    ...(field ? [{ name: "measured", type: "count" } as const] : []),
    ...(axes.length > 1
      ? ([
          { name: "group_value", type: value },
          { name: "group_tweets", type: "count" },
        ] as const)
      : []),
    ...(axes.some(({ unit }) => unit) ? [{ name: "unit", type: "text" } as const] : []),
  ];
}

function notesOn(selection: Selection, { field, notes }: Axis): string[] {
  if (!fieldsOf(selection.engine.facts).includes(field)) return [`The files state no values for ${field.name}.`];
  const namesake = field.origin === "model" && fieldOfColumn(selection.engine.facts, field.name);
  if (namesake)
    return [...notes, `These are a model's labels. The files' own column ${field.name} is the field ${namesake.name}.`];
  return isOfOriginal(field)
    ? [...notes, `Retweets are included, with the ${field.name} that the files state for them.`]
    : notes;
}

export const aggregateAnalysis = defineAnalysis({
  name: "aggregate",
  title: "Any field, any measure",
  method:
    "The selected tweets, grouped by one or two fields. A time is grouped into periods, and a number into bins that " +
    "include their lower edge. Tweets that lack a field form a group with no value, which comes last. Sums, means " +
    "and medians leave out the tweets that lack the measured field. They leave out retweets for likes, retweets, " +
    "replies, quotes, views and bookmarks, because a retweet carries its original's counts.",
  params: z.object({
    by: z.array(z.string()).max(2).default([]).meta({
      description: "Field to group by; give it again for a second field, whose values become series",
      repeatable: true,
    }),
    measure: measureParam,
    unit: unitParam,
    bins: z.number().int().min(2).max(200).default(20).describe("About how many bins to divide a number into"),
    top: topParam(1000).describe("How many groups to list; periods and bins are all listed"),
    topSeries: topParam(100).describe("How many series to list"),
  }),
  needs: [],
  tasks: ({ by }) => tasksAmong(by),
  columns: { group: "text", series: "text", value: "number", tweets: "count" },

  async run(selection, { by, measure, unit: wanted, bins, top, topSeries }) {
    const fields = by.map((name) => requireField(selection.engine.facts, name));
    const measuring = await measuringOf(selection, measure);
    const axes: Axis[] = [];
    // One `unit` column describes both fields, so a second time takes the first one's.
    for (const field of fields) axes.push(await axisOf(selection, field, { unit: axes[0]?.unit ?? wanted, bins }));
    const [first, second] = axes;
    const unit = first?.unit ?? second?.unit;
    const columns = columnsOf(axes, measuring);
    const leading = columns.filter(({ name }) => /^(group|series)(_below)?$/.test(name));
    const notes = [...new Set(axes.flatMap((axis) => notesOn(selection, axis))), ...measuring.notes];
    const rowOf = (...parts: Partial<AggregateRow>[]): AggregateRow =>
      Object.assign({ group: null, series: null }, ...parts, unit && { unit });
    if (!first) {
      const [all] = await aggregate<Figures>(selection, { measures: measuring.measures });
      return { rows: [rowOf({ group: "all" }, figuresOf(all!))], leading, columns, notes };
    }

    const groups = await listGroups(selection, first, measuring, top);
    if (!second) {
      const rows = groups.groups.map(({ place, figures }) => rowOf(placeColumns("group", place, first), figures));
      return { rows, leading, columns, notes: [...groups.notes, ...notes] };
    }

    const series = await listGroups(selection, second, await measuringOf(selection, "count"), topSeries);
    const cells = await cellsOf(selection, groups, series, measuring);
    // A line or a histogram needs its empty cells; a table of two categories does not.
    const empty = first.scale || second.scale ? emptyFigures(measuring) : undefined;
    const rows = groups.groups.flatMap(({ place, figures: whole }, row) =>
      series.groups.flatMap((one, column) => {
        const figures = cells.get(row * series.groups.length + column) ?? empty;
        const ofGroup = { group_value: whole.value, group_tweets: whole.tweets };
        const places = [placeColumns("group", place, first), placeColumns("series", one.place, second)];
        return figures ? [rowOf(...places, figures, ofGroup)] : [];
      }),
    );
    return { rows, leading, columns, notes: [...groups.notes, ...series.notes, ...notes] };
  },
});
