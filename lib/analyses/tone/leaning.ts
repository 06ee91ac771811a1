import { SCORE_SCALE } from "../../dataset/labellings";
import { sql } from "../../dataset/sql";
import { NO_PARAMS, defineAnalysis } from "../analysis";
import { labelKey, labellingOf } from "../../query/filter/labels";
import { labelRows, notScored } from "./labelled";

export interface LeaningRow {
  score: number | null;
  low: number | null;
  high: number | null;
  tweets: number;
}

export const MIN_FOR_LEANING = 20;

/**
 * The 97.5th percentile of Student's t, by a series expansion around the normal. Within 2% from 3 degrees of freedom.
 */
function tQuantile(freedom: number): number {
  return 1.96 + 2.3723 / freedom + 2.8225 / freedom ** 2 + 2.5558 / freedom ** 3;
}

/** The mean of some probabilities, with a cluster-robust 95% interval in which copies of a text form one cluster. */
export function meanWithInterval(groups: readonly { value: number; copies: number }[]): [number, number, number] {
  const count = groups.reduce((sum, { copies }) => sum + copies, 0);
  const mean = groups.reduce((sum, { value, copies }) => sum + value * copies, 0) / count;
  const squares = groups.reduce((sum, { value, copies }) => sum + (copies * (value - mean)) ** 2, 0);
  const freedom = groups.length - 1;
  const reach = freedom < 3 ? 1 : (tQuantile(freedom) * Math.sqrt((squares * groups.length) / freedom)) / count;
  return [mean, Math.max(mean - reach, 0), Math.min(mean + reach, 1)];
}

export const leaning = defineAnalysis({
  name: "leaning",
  title: "Resemblance to US parties' writing",
  method:
    "How far the selected tweets read like those of Democratic (0) or Republican (1) members of the US Congress in " +
    "2019 and 2020: the mean of the model's probabilities, with a 95% interval in which copies of a text count as " +
    `one. It is not a fact about a person, and means little outside US politics. Under ${MIN_FOR_LEANING} English ` +
    "tweets, counting those with no stated language, there is no score.",
  params: NO_PARAMS,
  needs: [],
  tasks: () => ["leaning"],
  columns: { score: "ratio", low: "ratio", high: "ratio", tweets: "count" },

  async run(selection) {
    const labelling = labellingOf(selection.engine.facts, "leaning");
    const groups = await selection.engine.query<{ value: number; copies: number }>(sql`
      SELECT
        CASE WHEN x.label_key = ${labelKey(labelling, "republican")} THEN x.score ELSE ${SCORE_SCALE} - x.score END
          / CAST(${SCORE_SCALE} AS DOUBLE) AS value,
        count(*) AS copies
      FROM ${await labelRows(selection, labelling)} x
      WHERE x.ordinal = 0 AND x.label_key IS NOT NULL
      GROUP BY 1
      ORDER BY 1`);
    const tweets = groups.reduce((sum, { copies }) => sum + copies, 0);
    const enough = tweets >= MIN_FOR_LEANING;
    const [score, low, high] = enough ? meanWithInterval(groups) : [null, null, null];
    const notes = notScored(labelling, selection.count - tweets);
    if (!enough) notes.unshift(`A score needs at least ${MIN_FOR_LEANING} English tweets.`);
    return { rows: [{ score, low, high, tweets }] as LeaningRow[], notes };
  },
});
