import { z } from "zod";
import { SCORE_SCALE } from "../../dataset/labellings";
import { joined, sql } from "../../dataset/sql";
import { defineAnalysis } from "../analysis";
import { labellingOf } from "../../query/filter/labels";
import { tweetsAt } from "../reader/tweets-at";
import { labelRows, taskParam } from "./labelled";

export interface Example {
  label: string;
  score: number;
  id: string | null;
  author: string | null;
  text: string;
}

/** Fetches this multiple of the examples wanted, so that enough remain after near-duplicates are removed. */
const SPARE = 5;
const BAND = 1000;

/** The first `top` examples, skipping those that begin like an earlier one. */
export function unalike<T extends { text: string }>(tweets: readonly T[], top: number): T[] {
  const openings = tweets.map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[@#]\S+|https?:\S+|\P{L}/gu, "")
      .slice(0, 30),
  );
  return tweets.filter((_, index) => openings.indexOf(openings[index]!) === index).slice(0, top);
}

export const toneExamples = defineAnalysis({
  name: "tone-examples",
  title: "Most confident examples",
  method:
    "For each label, the selected tweets that the model is most confident about. Of tweets that have the very same probability " +
    "or begin with the same words, which are mostly copies of one text, only one is listed.",
  params: z.object({
    task: taskParam,
    top: z.number().int().min(1).max(200).default(3).describe("How many to list for each label"),
  }),
  needs: [],
  tasks: ({ task }) => [task],
  columns: { label: "tone", score: "share", id: "text", author: "author", text: "text" },

  async run(selection, { task, top }) {
    const labelling = labellingOf(selection.engine.facts, task);
    const given = await labelRows(selection, labelling);
    const wanted = top * SPARE;
    // Grouping by exact score is slow, so first find the top score bands. Each has a tweet, so they hold enough.
    const floors = await selection.engine.query<{ label_key: number; band: number }>(sql`
      SELECT label_key, min(band) AS band
      FROM (
        SELECT label_key, band, row_number() OVER (PARTITION BY label_key ORDER BY band DESC) AS place
        FROM (SELECT x.label_key, CAST(floor(x.score / ${BAND}) AS INTEGER) AS band FROM ${given} x WHERE x.label_key IS NOT NULL GROUP BY 1, 2) q
      ) q
      WHERE place <= ${wanted}
      GROUP BY label_key`);
    const high = floors.map(({ label_key, band }) => sql`(x.label_key = ${label_key} AND x.score >= ${band * BAND})`);
    const mostConfident = await selection.engine.query<{ label_key: number; score: number; tweet_key: number }>(sql`
      SELECT label_key, score, tweet_key
      FROM (
        SELECT *, row_number() OVER (PARTITION BY label_key ORDER BY score DESC) AS place
        FROM (
          SELECT x.label_key, x.score, min(x.tweet_key) AS tweet_key
          FROM ${given} x
          WHERE ${joined([sql`FALSE`, ...high], " OR ")}
          GROUP BY x.label_key, x.score
        ) q
      ) q
      WHERE place <= ${wanted}
      ORDER BY label_key, score DESC`);
    const tweets = await tweetsAt(
      selection,
      mostConfident.map(({ tweet_key }) => tweet_key),
    );
    const rows = mostConfident.map(({ label_key, score }, index): Example => {
      const { id, author, text } = tweets[index]!;
      return { label: labelling.labels[label_key]!, score: score / SCORE_SCALE, id, author, text };
    });
    return {
      rows: labelling.labels.flatMap((label) =>
        unalike(
          rows.filter((row) => row.label === label),
          top,
        ),
      ),
    };
  },
});
