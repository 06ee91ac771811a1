import { z } from "zod";
import { aggregateKeys } from "../../query/counting/aggregate";
import { findTerm } from "../../query/filter/terms";
import { namesOf } from "../../query/reading/names";
import { defineAnalysis, topParam } from "../analysis";
import { hideParam } from "./hidden-words";
import { narrowToTerm, termParam } from "./term-param";

export interface AssociationRow {
  word: string;
  tweets: number;
  share: number;
  other_share: number;
  score: number;
}

/** The score that chance exceeds once in a thousand words: chi-squared with one degree of freedom. */
const MIN_SCORE = 10.83;

/** Dunning's log-likelihood ratio G², for a word in `a` of `inside` tweets and in `b` of `outside` others. */
export function logLikelihood(a: number, inside: number, b: number, outside: number): number {
  const rate = (a + b) / (inside + outside);
  const part = (count: number, expected: number): number => (count === 0 ? 0 : count * Math.log(count / expected));
  const side = (count: number, all: number): number => part(count, all * rate) + part(all - count, all * (1 - rate));
  return 2 * (side(a, inside) + side(b, outside));
}

export const associatedWords = defineAnalysis({
  name: "associated-words",
  title: "Associated words",
  method:
    "The words that are more common in the tweets with a term than in the other selected tweets. Tweets counts those " +
    "with both, share is their part of the tweets with the term, and other share is the word's part of the rest. " +
    "The score is Dunning's log-likelihood ratio (G²), which grows with the gap between the shares and with the number " +
    "of tweets, so a rare word cannot lead by luck. A word needs a score of 10.83 (p < 0.001). Retweets count, so one " +
    "viral text can lead the list.",
  params: z.object({
    term: termParam,
    top: topParam(),
    minTweets: z.number().int().min(1).default(3).describe("Fewest tweets that a word must share with the term"),
    hide: hideParam,
  }),
  needs: [],
  tasks: () => ["word"],
  columns: { word: "word", tweets: "count", share: "share", other_share: "share", score: "decimal" },

  async run(selection, { term, top, minTweets, hide }) {
    const within = await narrowToTerm(selection, term);
    const outside = selection.count - within.count;
    if (within.count === 0) return { rows: [], notes: ["No selected tweet has the term."] };
    if (outside === 0)
      return { rows: [], notes: ["Every selected tweet has the term, so there are no others to compare with."] };

    const measures = { tweets: "tweets" } as const;
    const together = await aggregateKeys(within, { by: { word: { field: "word", except: hide } }, measures });
    const all = await aggregateKeys(selection, { by: { word: "word" }, measures });
    const totals = new Int32Array(all.word_key!.reduce((most, key) => Math.max(most, key + 1), 0));
    all.word_key!.forEach((key, at) => (totals[key] = all.tweets![at]!));

    const scored: (Omit<AssociationRow, "word"> & { key: number })[] = [];
    together.tweets!.forEach((tweets, at) => {
      const key = together.word_key![at]!;
      const others = totals[key]! - tweets;
      if (tweets < minTweets || tweets / within.count <= others / outside) return;
      const score = logLikelihood(tweets, within.count, others, outside);
      if (score >= MIN_SCORE)
        scored.push({ key, tweets, share: tweets / within.count, other_share: others / outside, score });
    });
    scored.sort((a, b) => b.score - a.score);

    // The term's own words are known only by name, so names are fetched until enough other words are found.
    const isOwn = (word: string): boolean => findTerm(word, term).length > 0 || findTerm(term, word).length > 0;
    for (let size = top + 50; ; size *= 4) {
      const leaders = scored.filter(({ score }) => score >= (scored[size - 1]?.score ?? 0));
      const keys = leaders.map(({ key }) => key);
      const names = await namesOf(selection.engine, "word", keys);
      const rows = leaders
        .map(({ key, ...figures }): AssociationRow => ({ word: names.get(key)!, ...figures }))
        .filter(({ word }) => !isOwn(word))
        .sort((a, b) => b.score - a.score || (a.word < b.word ? -1 : 1));
      if (rows.length >= top || leaders.length === scored.length) return { rows: rows.slice(0, top) };
    }
  },
});
