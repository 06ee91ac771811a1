import { z } from "zod";
import { SCORE_SCALE, labelsOf } from "../../dataset/labellings";
import { sql } from "../../dataset/sql";
import { defineAnalysis } from "../analysis";
import { labellingOf } from "../../query/filter/labels";
import { notScored, taskParam } from "./labelled";

export interface LabelledTweet {
  id: string | null;
  labels: string[];
  scores: Record<string, number> | null;
  text: string;
}

export const tweetLabels = defineAnalysis({
  name: "tweet-labels",
  title: "Each tweet's labels",
  method:
    "The labels that a model gives each selected tweet, the most probable first, in the order of the files. The scores " +
    "hold the probability of each of those labels. A tweet that is not scored has no labels, and null for its scores.",
  params: z.object({
    task: taskParam,
    top: z.number().int().min(1).optional().describe("How many to list; by default all"),
    offset: z.number().int().min(0).default(0).describe("How many to skip"),
  }),
  needs: [],
  tasks: ({ task }) => [task],
  columns: { id: "text", labels: "tone", scores: "text", text: "text" },

  async run({ engine, tweets, count }, { task, top = count, offset }) {
    const labelling = labellingOf(engine.facts, task);
    type Given = { id: string | null; text: string; ordinal: number | null; label_key: number | null; score: number };
    const given = await engine.query<Given>(sql`
      SELECT s.id, s.text, x.ordinal, x.label_key, x.score
      FROM (SELECT t.tweet_key FROM ${tweets} t ORDER BY t.tweet_key LIMIT ${top} OFFSET ${offset}) t
      JOIN texts s ON s.tweet_key = t.tweet_key
      LEFT JOIN ${labelsOf(task)} x ON x.tweet_key = t.tweet_key
      ORDER BY t.tweet_key, x.ordinal`);
    const rows: LabelledTweet[] = [];
    for (const { id, text, ordinal, label_key, score } of given) {
      if (!ordinal) rows.push({ id, labels: [], scores: ordinal === null ? null : {}, text });
      if (label_key === null) continue;
      const row = rows.at(-1)!;
      const label = labelling.labels[label_key]!;
      row.labels.push(label);
      row.scores = { ...row.scores, [label]: score / SCORE_SCALE };
    }
    return { rows, notes: notScored(labelling, rows.filter(({ scores }) => scores === null).length) };
  },
});
