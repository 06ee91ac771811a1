import { z } from "zod";
import { labelsOf } from "../../dataset/labellings";
import { joined, sql } from "../../dataset/sql";
import { defineAnalysis, topParam } from "../analysis";
import { labellingOf } from "../../query/filter/labels";
import { aggregate } from "../../query/counting/aggregate";

export interface TowardRow {
  account: string;
  task: string;
  label: string;
  tweets: number;
  share: number | null;
  scored: number;
  mentions: number;
}

const TASKS = ["emotion", "offensive"];

export const toneToward = defineAnalysis({
  name: "tone-toward",
  title: "Tone toward the most mentioned",
  method:
    "The emotions and the offensive share of the selected tweets that mention each of the most mentioned accounts, " +
    "by its exact handle in any case. Shares are of the scored tweets that mention it. A label describes the whole " +
    "tweet, which need not be aimed at that account, and a retweet mentions the retweeted account.",
  params: z.object({ top: topParam(2).describe("How many accounts") }),
  needs: [],
  tasks: () => TASKS,
  columns: {
    account: "account",
    task: "text",
    label: "tone",
    tweets: "count",
    share: "share",
    scored: "count",
    mentions: "count",
  },

  async run(selection, { top }) {
    const { engine, rowsOf } = selection;
    const labellings = TASKS.map((task) => labellingOf(engine.facts, task));
    const accounts = await aggregate<{ account_key: number; account: string; mentions: number }>(selection, {
      by: { account: "mention" },
      measures: { mentions: "tweets" },
      top,
      withKeys: true,
    });
    if (accounts.length === 0) return { rows: [] };

    const given = new Map<string, number>();
    const scored = new Map<string, number>();
    for (const { task } of labellings) {
      const cells = await engine.query<{ k: number; label_key: number | null; tweets: number; firsts: number }>(sql`
        SELECT m.handle_key AS k, x.label_key, count(*) AS tweets, count(CASE WHEN x.ordinal = 0 THEN 1 END) AS firsts
        FROM ${labelsOf(task)} x JOIN ${await rowsOf(sql`tweet_mentions`)} m ON m.tweet_key = x.tweet_key
        WHERE m.handle_key IN (${joined(accounts.map((one) => one.account_key))})
        GROUP BY 1, 2`);
      for (const { k, label_key, tweets, firsts } of cells) {
        given.set(`${k} ${task} ${label_key}`, tweets);
        scored.set(`${k} ${task}`, (scored.get(`${k} ${task}`) ?? 0) + firsts);
      }
    }
    const rows = accounts.flatMap(({ account_key: k, account, mentions }) =>
      labellings.flatMap(({ task, labels }) =>
        labels.map((label, key): TowardRow => {
          const tweets = given.get(`${k} ${task} ${key}`) ?? 0;
          const of = scored.get(`${k} ${task}`) ?? 0;
          return { account, task, label, tweets, share: of > 0 ? tweets / of : null, scored: of, mentions };
        }),
      ),
    );
    return { rows: rows.filter(({ label }) => label !== "not-offensive") };
  },
});
