import { z } from "zod";
import { named, sql } from "../../dataset/sql";
import { DIMENSIONS } from "../../dataset/tables";
import { type Analysis, defineAnalysis, topParam } from "../analysis";
import { tally } from "../../query/counting/tally";

const params = z.object({ top: topParam(1000) });

type Shared = "type" | "language" | "source" | "country";
export type ShareRow<D extends Shared> = Record<D, string | null> & { tweets: number; share: number };

function sharesBy<D extends Shared>(dimension: D, title: string, method: string): Analysis<typeof params, ShareRow<D>> {
  const key = named(`${dimension}_key`);
  const name = named(dimension);
  return defineAnalysis({
    name: DIMENSIONS[dimension],
    title,
    method,
    params,
    needs: dimension === "type" ? [] : [dimension as Exclude<Shared, "type">],
    columns: { [dimension]: dimension, tweets: "count", share: "share" },

    async run(selection, { top }) {
      const rows = await selection.engine.query<ShareRow<D>>(sql`
        SELECT d.${name}, c.n AS tweets, c.n / CAST(sum(c.n) OVER () AS DOUBLE) AS share
        FROM ${await tally(selection, { by: [`${dimension}_key`] })} c
        LEFT JOIN ${named(DIMENSIONS[dimension])} d ON d.${key} = c.${key}
        ORDER BY c.n DESC, d.${name} NULLS LAST
        LIMIT ${top}`);
      return { rows };
    },
  });
}

export const types = sharesBy(
  "type",
  "Types of tweet",
  "A tweet is a retweet, else a quote, else a reply, else an original. The file's own marker decides; only where it " +
    "has none does a leading “RT @name” make a retweet.",
);

export const languages = sharesBy(
  "language",
  "Languages",
  "The language that the file states for each tweet. Tweets with none are Unknown.",
);

export const sources = sharesBy("source", "Apps", "The app that each tweet was posted from, as the file states it.");

export const countries = sharesBy(
  "country",
  "Countries",
  "The country of the place that a tweet is tagged with, as an ISO 3166 code. Few tweets have one; the rest are " +
    "Unknown. The free-text location of a profile is not used. Shares are of all tweets.",
);
