import { z } from "zod";
import { type Sql, joined, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { type Unit, periodsOf, unitParam } from "../../query/periods";
import { narrowBySql } from "../../query/select";
import { UNCUT_LENGTH, uncutText } from "../../tweet/text";
import { TWEET_TYPES } from "../../tweet/tweet";
import { defineAnalysis, leftOut } from "../analysis";
import { type FoundTweet, TWEET_PARAMS, findTweet, selectAll, unknownId } from "./find-tweet";

export interface RetweetsRow {
  period: string | null;
  retweets: number;
  selected: number;
  unit: Unit;
}

const RETWEET = TWEET_TYPES.indexOf("retweet");

/** What is known of the tweet that is retweeted. */
interface Original {
  id: string | null;
  text?: string;
  /** Its author's folded handle. */
  handle?: string | null;
  /** It is a row of its own, and not a description from one of its retweets. */
  is_row?: boolean;
  truncated?: boolean;
}

async function readOriginal(engine: Engine, { id, key }: FoundTweet): Promise<Original> {
  if (key === null) return { id };
  const [original] = await engine.query<Original>(sql`
    SELECT CASE WHEN t.type_key = ${RETWEET} THEN t.target_id ELSE t.id END AS id, t.text,
      t.type_key <> ${RETWEET} AS is_row, t.truncated,
      CASE WHEN t.type_key = ${RETWEET} THEN h.folded ELSE a.folded END AS handle
    FROM (SELECT * FROM tweets WHERE tweet_key = ${key}) t
    LEFT JOIN authors a ON a.author_key = t.author_key
    LEFT JOIN handles h ON h.handle_key = t.target_handle_key`);
  return original!;
}

/** The condition that the retweet `r` has the original's text, as far as both go. */
function hasTextOf({ text = "", is_row, truncated = false }: Original): Sql {
  if (!is_row) return sql`r.text = ${text}`;
  const uncut = uncutText(text, truncated);
  const own = sql`length(r.text) - CASE WHEN r.truncated THEN ${"...".length} ELSE 0 END`;
  const length = truncated ? sql`least(${own}, ${[...uncut].length})` : own;
  const isCut = truncated ? sql`TRUE` : sql`r.truncated`;
  const startsAlike = sql`substr(r.text, 1, ${length}) = substr(${uncut}, 1, ${length})`;
  return sql`(r.text = ${text} OR (${isCut} AND ${length} >= ${UNCUT_LENGTH} AND ${startsAlike}))`;
}

/** The condition that `t` retweets the original: by id, or where one of the two has none, by text and account. */
function isRetweetOf(original: Original): Sql {
  const { id, text, handle } = original;
  const tests = [id === null ? sql`FALSE` : sql`r.target_id = ${id}`];
  if (text) {
    const hasNoId = id === null ? sql`TRUE` : sql`r.target_id IS NULL`;
    const sameAccount = handle
      ? sql`(r.target_handle_key IS NULL OR r.target_handle_key IN (SELECT handle_key FROM handles WHERE folded = ${handle}))`
      : sql`TRUE`;
    tests.push(sql`(${hasNoId} AND ${hasTextOf(original)} AND ${sameAccount})`);
  }
  const keys = tests.map((test) => sql`SELECT r.tweet_key FROM tweets r WHERE r.type_key = ${RETWEET} AND ${test}`);
  return sql`t.tweet_key IN (${joined(keys, " UNION ALL ")})`;
}

export const tweetRetweets = defineAnalysis({
  name: "tweet-retweets",
  title: "Retweets of one tweet",
  method:
    "The dataset's retweets of one tweet in each period; for a retweet, those of its original. A retweet is matched " +
    "by its original's id, or where that is not stated, by the same text and the retweeted account. All of them are " +
    "counted, and selected says how many the filter selects. Retweets with no time form a row with no period.",
  params: z.object({ ...TWEET_PARAMS, unit: unitParam }),
  needs: [],
  columns: { period: "period", retweets: "count", selected: "count", unit: "text" },

  async run(selection, { unit: wantedUnit, ...wanted }) {
    const { engine } = selection;
    const found = await findTweet(engine, wanted);
    const original = await readOriginal(engine, found);
    const retweets = await narrowBySql(await selectAll(selection), isRetweetOf(original));
    if (retweets.count === 0 && found.key === null) throw unknownId(found.id);
    if (retweets.count === 0) return { rows: [], notes: ["The dataset has no retweets of this tweet."] };

    const { unit, labels, step, indexOf } = await periodsOf(retweets, wantedUnit);
    const counts = await engine.query<{ step: number | null; retweets: number; selected: number }>(sql`
      SELECT step, count(*) AS retweets, count(selected_key) AS selected
      FROM (
        SELECT ${step} AS step, s.tweet_key AS selected_key
        FROM ${retweets.tweets} t LEFT JOIN ${selection.tweets} s ON s.tweet_key = t.tweet_key
      ) q
      GROUP BY step`);
    const rows = labels.map((period): RetweetsRow => ({ period, retweets: 0, selected: 0, unit }));
    const undated: RetweetsRow = { period: null, retweets: 0, selected: 0, unit };
    for (const count of counts) {
      const row = count.step === null ? undated : rows[indexOf(count.step)]!;
      row.retweets += count.retweets;
      row.selected += count.selected;
    }
    const notes = leftOut(undated.retweets, "with no time");
    if (original.id === null || !engine.facts.fields.includes("target_id"))
      notes.unshift("They are matched by account and text, because the files do not give the original's id.");
    return { rows: undated.retweets > 0 ? [...rows, undated] : rows, notes };
  },
});
