import { z } from "zod";
import { DIMENSIONS } from "../../dataset/tables";
import { aggregate } from "../../query/counting/aggregate";
import type { Selection } from "../../query/selection";
import { type Analysis, type Found, defineAnalysis, flagParam, topParam } from "../analysis";

const params = z.object({ top: topParam(1000) });

type Shared = "type" | "language" | "source" | "country";
export type ShareRow<D extends Shared> = Record<D, string | null> & { tweets: number; share: number };

/** Counts by `field`, in a column called `dimension`. */
async function sharesOf<D extends Shared>(
  selection: Selection,
  dimension: D,
  field: string,
  top: number,
): Promise<ShareRow<D>[]> {
  const request = { by: { [dimension]: field }, measures: { tweets: "tweets" }, top } as const;
  const rows = await aggregate<ShareRow<D>>(selection, request);
  return rows.map((row) => ({ ...row, share: row.tweets / selection.count }));
}

function sharesBy<D extends "type" | "source">(
  dimension: D,
  title: string,
  method: string,
): Analysis<typeof params, ShareRow<D>> {
  return defineAnalysis({
    name: DIMENSIONS[dimension],
    title,
    method,
    params,
    needs: dimension === "type" ? [] : ["source"],
    columns: { [dimension]: dimension, tweets: "count", share: "share" },
    run: async (selection, { top }) => ({ rows: await sharesOf(selection, dimension, dimension, top) }),
  });
}

export const types = sharesBy(
  "type",
  "Types of tweet",
  "Each tweet has the first type that applies: retweet, quote, reply or original. The file's own marker decides; only where it " +
    "has none does a leading “RT @name” make a retweet.",
);

export const sources = sharesBy("source", "Apps", "The app that each tweet was posted from, as the file states it.");

/** With `detect`, `inferred` is how many of the row's tweets have their language by inference. */
export type LanguageRow = ShareRow<"language"> & { inferred?: number };

async function statedOrDetected(selection: Selection): Promise<LanguageRow[]> {
  const cells = await aggregate<{ stated: string | null; detected: string | null; tweets: number }>(selection, {
    by: { stated: "language", detected: "detected_language" },
    measures: { tweets: "tweets" },
  });
  const totals = new Map<string | null, { tweets: number; inferred: number }>();
  for (const { stated, detected, tweets } of cells) {
    const language = stated ?? detected;
    const total = totals.get(language) ?? { tweets: 0, inferred: 0 };
    totals.set(language, {
      tweets: total.tweets + tweets,
      inferred: total.inferred + (detected === null ? 0 : tweets),
    });
  }
  return [...totals]
    .sort(([a, m], [b, n]) => n.tweets - m.tweets || (a === null ? 1 : b === null || a < b ? -1 : 1))
    .map(([language, { tweets, inferred }]) => ({ language, tweets, share: tweets / selection.count, inferred }));
}

export const languages = defineAnalysis({
  name: "languages",
  title: "Languages",
  method:
    "The language that the file states for each tweet. Tweets with none are Unknown, unless languages are detected: " +
    "then theirs is inferred from the text, without its links, mentions and hashtags, and stays Unknown when in " +
    "doubt. A further column says how many of each row's tweets were inferred.",
  params: params.extend({ detect: flagParam("Infer the language of the tweets whose file states none") }),
  needs: ({ detect }) => (detect ? [] : ["language"]),
  tasks: ({ detect }) => (detect ? ["detected_language"] : []),
  columns: { language: "language", tweets: "count", share: "share" },

  async run(selection, { top, detect }): Promise<Found<LanguageRow>> {
    if (!detect) return { rows: await sharesOf(selection, "language", "language", top) };
    const type = selection.engine.facts.withLanguage > 0 ? "stated_or_detected_language" : "detected_language";
    return {
      rows: (await statedOrDetected(selection)).slice(0, top),
      columns: [
        { name: "language", type },
        { name: "inferred", type: "count" },
      ],
    };
  },
});

export const countries = defineAnalysis({
  name: "countries",
  title: "Countries",
  method:
    "Countries as ISO 3166 codes, on one of two bases that are never mixed. Tagged is the country of the place that a " +
    "tweet is tagged with, which few are. Profile is inferred from the location in the author's latest profile, by " +
    "looking up its places, codes and flags in a gazetteer; it is Unknown when they are ambiguous, disagree or name " +
    "no real place. Shares are of all tweets.",
  params: params.extend({
    basis: z.enum(["tagged", "profile"]).default("tagged").describe("The tweet's place, or the author's profile"),
  }),
  needs: ({ basis }) => [basis === "tagged" ? "country" : "location"],
  tasks: ({ basis }) => (basis === "tagged" ? [] : ["profile_country"]),
  columns: { country: "country", tweets: "count", share: "share" },

  async run(selection, { top, basis }): Promise<Found<ShareRow<"country">>> {
    const field = basis === "tagged" ? "country" : "profile_country";
    return { rows: await sharesOf(selection, "country", field, top), columns: [{ name: "country", type: field }] };
  },
});
