import { z } from "zod";
import { type Labelling, labelsOf } from "../../dataset/labellings";
import { type Sql, sql } from "../../dataset/sql";
import { type Column, defineAnalysis, leftOut, topParam } from "../analysis";
import { labellingOf } from "../../query/filter/labels";
import { type Unit, perPeriodParam, periodsOf, unitParam } from "../../query/periods";
import type { Selection } from "../../query/selection";
import { labelRows, notScored, taskParam } from "./labelled";

export interface ToneRow {
  period?: string | null;
  unit?: Unit;
  category?: string | null;
  label: string | null;
  tweets: number;
  share: number | null;
  scored_share: number | null;
  scored: number;
}

/**
 * The tweets with one label in one group. `firsts` counts those for which it is the first label, and sums to the scored
 * tweets.
 */
interface Cell {
  part: number | null;
  label_key: number | null;
  tweets: number;
  firsts: number;
}

class LabelCounts {
  readonly counts: number[];
  all = 0;
  scored = 0;
  unlabelled = 0;

  constructor(private readonly labels: readonly string[]) {
    this.counts = labels.map(() => 0);
  }

  add({ label_key, tweets, firsts }: Cell): void {
    this.scored += firsts;
    if (label_key === null) this.unlabelled += tweets;
    else this.counts[label_key]! += tweets;
  }

  rows(withUnscored: boolean): ToneRow[] {
    const { all, scored } = this;
    const row = (label: string | null, tweets: number): ToneRow => ({
      label,
      tweets,
      share: all > 0 ? tweets / all : null,
      scored_share: label !== null && scored > 0 ? tweets / scored : null,
      scored,
    });
    return [
      ...this.labels.map((label, key) => row(label, this.counts[key]!)),
      ...(withUnscored ? [row(null, all - scored)] : []),
    ];
  }
}

const COUNTS = sql`x.label_key, count(*) AS tweets, count(CASE WHEN x.ordinal = 0 THEN 1 END) AS firsts`;

/** Label counts by group. `part` is an integer expression on `tweets t`, and `place` maps its values to groups. */
async function countBy<P>(
  { engine, tweets }: Selection,
  { task, labels }: Labelling,
  part: Sql,
  place: (part: number | null) => P,
): Promise<Map<P, LabelCounts>> {
  const totals = await engine.query<Cell>(sql`SELECT ${part} AS part, count(*) AS tweets FROM ${tweets} t GROUP BY 1`);
  const cells = await engine.query<Cell>(sql`
    SELECT t.part, ${COUNTS}
    FROM ${labelsOf(task)} x JOIN (SELECT t.tweet_key, ${part} AS part FROM ${tweets} t) t ON t.tweet_key = x.tweet_key
    GROUP BY 1, 2`);
  const byGroup = new Map(totals.map((total) => [place(total.part), new LabelCounts(labels)]));
  for (const total of totals) byGroup.get(place(total.part))!.all += total.tweets;
  for (const cell of cells) byGroup.get(place(cell.part))!.add(cell);
  return byGroup;
}

interface GroupedCounts {
  parts: [place: Partial<ToneRow>, LabelCounts][];
  columns: Column[];
}

async function inAll(selection: Selection, labelling: Labelling): Promise<GroupedCounts> {
  const counts = Object.assign(new LabelCounts(labelling.labels), { all: selection.count });
  const cells = await selection.engine.query<Cell>(
    sql`SELECT ${COUNTS} FROM ${await labelRows(selection, labelling)} x GROUP BY 1`,
  );
  for (const cell of cells) counts.add(cell);
  return { parts: selection.count > 0 ? [[{}, counts]] : [], columns: [] };
}

async function overTime(
  selection: Selection,
  labelling: Labelling,
  wanted: Unit | undefined,
  perPeriod?: number,
): Promise<GroupedCounts> {
  const { unit, labels, step, indexOf } = await periodsOf(selection, wanted, { perPeriod });
  const byGroup = await countBy(selection, labelling, step, (part) => (part === null ? null : labels[indexOf(part)]!));
  const periods = byGroup.has(null) ? [...labels, null] : labels;
  return {
    parts: periods.map((period) => [{ period, unit }, byGroup.get(period) ?? new LabelCounts(labelling.labels)]),
    columns: [
      { name: "period", type: "period" },
      { name: "unit", type: "text" },
    ],
  };
}

async function byCategory(selection: Selection, labelling: Labelling): Promise<GroupedCounts> {
  const names = await selection.engine.query<{ category: string }>(
    sql`SELECT category FROM categories ORDER BY category_key`,
  );
  const nameOf = (key: number | null): string | null => (key === null ? null : names[key]!.category);
  const byGroup = [...(await countBy(selection, labelling, sql`t.category_key`, nameOf))];
  byGroup.sort(([a, m], [b, n]) => n.all - m.all || (a === null ? 1 : b === null || a < b ? -1 : 1));
  return {
    parts: byGroup.map(([category, counts]) => [{ category }, counts]),
    columns: [{ name: "category", type: "category" }],
  };
}

export const tone = defineAnalysis({
  name: "tone",
  title: "Labels",
  method:
    "How many of the selected tweets a model gives each label. A tweet with no text, or in a stated language that " +
    "the model does not know, is not scored, and those form a row with no label. The share is of all the tweets, and " +
    "the scored share of the scored ones. A tweet can have several emotions or topics, or no emotion.",
  params: z.object({
    task: taskParam,
    by: z.enum(["time", "category"]).optional().describe("Count in each period or category, and add that column"),
    unit: unitParam,
    perPeriod: perPeriodParam,
    top: topParam(1000).describe("With --by category, how many of the largest to list"),
  }),
  needs: ({ by, unit }) => (by ? [by] : unit ? ["time"] : []),
  tasks: ({ task }) => [task],
  columns: { label: "tone", tweets: "count", share: "share", scored_share: "share", scored: "count" },

  async run(selection, { task, unit, perPeriod, by = unit && "time", top }) {
    const labelling = labellingOf(selection.engine.facts, task);
    const { parts, columns } = await (by === "time"
      ? overTime(selection, labelling, unit, perPeriod)
      : (by === "category" ? byCategory : inAll)(selection, labelling));
    const sum = (of: (counts: LabelCounts) => number): number =>
      parts.reduce((total, [, counts]) => total + of(counts), 0);
    const unscored = sum(({ all, scored }) => all - scored);
    const listed = by === "category" ? parts.slice(0, top) : parts;
    const rows = listed.flatMap(([place, counts]) => counts.rows(unscored > 0).map((row) => ({ ...place, ...row })));
    const notes = [
      ...notScored(labelling, unscored),
      ...leftOut(
        sum(({ unlabelled }) => unlabelled),
        "scored and given none of the labels",
      ),
      ...(listed.length < parts.length ? [`The ${top} largest of ${parts.length} categories.`] : []),
    ];
    return { rows, notes, leading: columns };
  },
});
