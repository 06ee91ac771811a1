import { z } from "zod";
import { DIMENSIONS } from "../../dataset/tables";
import { aggregate } from "../../query/counting/aggregate";
import { type Analysis, defineAnalysis, topParam } from "../analysis";

const params = z.object({ top: topParam(1000) });

type Shared = "type" | "language" | "source" | "country";
export type ShareRow<D extends Shared> = Record<D, string | null> & { tweets: number; share: number };

function sharesBy<D extends Shared>(dimension: D, title: string, method: string): Analysis<typeof params, ShareRow<D>> {
  return defineAnalysis({
    name: DIMENSIONS[dimension],
    title,
    method,
    params,
    needs: dimension === "type" ? [] : [dimension as Exclude<Shared, "type">],
    columns: { [dimension]: dimension, tweets: "count", share: "share" },

    async run(selection, { top }) {
      const request = { by: { [dimension]: dimension }, measures: { tweets: "tweets" }, top } as const;
      const rows = await aggregate<ShareRow<D>>(selection, request);
      return { rows: rows.map((row) => ({ ...row, share: row.tweets / selection.count })) };
    },
  });
}

export const types = sharesBy(
  "type",
  "Types of tweet",
  "Each tweet has the first type that applies: retweet, quote, reply or original. The file's own marker decides; only where it " +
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
