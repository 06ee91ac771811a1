import { z } from "zod";
import { sql } from "../../dataset/sql";
import { aggregate } from "../../query/counting/aggregate";
import { summary } from "../activity/summary";
import { defineAnalysis, leftOut } from "../analysis";
import { type Unit, perPeriodParam, periodsOf, unitParam } from "../../query/periods";
import { taskParam } from "../tone/labelled";
import { tone } from "../tone/tone";
import { SIDES, selectSides, tasksOfSides } from "./sides";

export const compareVolume = defineAnalysis({
  name: "compare-volume",
  title: "Side by side",
  method: "The figures of summary for each side. Sides may overlap, and a note says by how many tweets.",
  params: z.object(SIDES),
  needs: [],
  tasks: tasksOfSides,
  columns: { side: "text", ...summary.columns },

  async run(selection, sides) {
    const [a, b] = await selectSides(selection, sides);
    const rows = [
      { side: "a", ...(await summary.run(a, {})).rows[0]! },
      { side: "b", ...(await summary.run(b, {})).rows[0]! },
    ];
    const [both] = await selection.engine.query<{ tweets: number }>(
      sql`SELECT count(*) AS tweets FROM ${a.tweets} x JOIN ${b.tweets} y ON y.tweet_key = x.tweet_key`,
    );
    return { rows, notes: leftOut(both!.tweets, "on both sides") };
  },
});

export const compareTimeline = defineAnalysis({
  name: "compare-timeline",
  title: "Both over time",
  method:
    "The tweets of each side in each period of the selected tweets. An automatic unit that follows the volume goes by the smaller side.",
  params: z.object({ ...SIDES, unit: unitParam, perPeriod: perPeriodParam }),
  needs: ["time"],
  tasks: tasksOfSides,
  columns: { period: "period", a: "count", b: "count", unit: "text" },

  async run(selection, { unit: chosen, perPeriod, ...sides }) {
    const both = await selectSides(selection, sides);
    const smaller = Math.max(Math.min(both[0].count, both[1].count), 1);
    const { unit, labels, indexOf } = await periodsOf(selection, chosen, {
      perPeriod: perPeriod && Math.ceil((perPeriod * selection.count) / smaller),
    });
    const rows = labels.map((period): { period: string; a: number; b: number; unit: Unit } => ({
      period,
      a: 0,
      b: 0,
      unit,
    }));
    for (const [place, side] of both.entries()) {
      const cells = await aggregate<{ step: number; tweets: number }>(side, {
        by: { step: { field: "time", unit, missing: false } },
        measures: { tweets: "tweets" },
      });
      for (const cell of cells) rows[indexOf(cell.step)]![place === 0 ? "a" : "b"] += cell.tweets;
    }
    return { rows };
  },
});

export const compareTone = defineAnalysis({
  name: "compare-tone",
  title: "Tone",
  method: "The tweets of each side that a model gives each label, and their share of the side's scored tweets.",
  params: z.object({ ...SIDES, task: taskParam }),
  needs: [],
  tasks: (params) => [params.task, ...tasksOfSides(params)],
  columns: { label: "tone", a: "count", b: "count", a_share: "share", b_share: "share" },

  async run(selection, { task, ...sides }) {
    const found = [];
    for (const side of await selectSides(selection, sides))
      found.push(await tone.run(side, tone.params.parse({ task })));
    const [a, b] = found.map(({ rows }) => rows.filter(({ label }) => label !== null));
    const rows = (a!.length > 0 ? a! : b!).map(({ label }, at) => ({
      label: label!,
      a: a![at]?.tweets ?? 0,
      b: b![at]?.tweets ?? 0,
      a_share: a![at]?.scored_share ?? null,
      b_share: b![at]?.scored_share ?? null,
    }));
    return { rows, notes: found.flatMap(({ notes = [] }, place) => notes.map((note) => `${"AB"[place]}: ${note}`)) };
  },
});
