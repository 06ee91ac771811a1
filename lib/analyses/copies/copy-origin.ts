// Four views of one text's trace. A page computes the trace once, and presents it in all four ways.
import { z } from "zod";
import { differencesText, markDifferences } from "../../ml/copies/differences";
import { unitParam } from "../../query/periods";
import { leftOut, topParam } from "../analysis";
import { defineComputation } from "../computation";
import { SOUGHT_PARAMS } from "./find-copies";
import { spreadOf } from "./spread";
import { type Trace, leadingAccounts, traceText } from "./trace";

const MATCHING =
  "With --id, a copy is a tweet whose words are nearly those of that tweet, as in the groups of copies. With --text, " +
  "it is enough that some run of a tweet's words is nearly the sentence. Retweets are matched by the text that they carry.";

const count = (number: number): string => number.toLocaleString("en");

const partNote = (shown: number, all: number, what: string): string[] =>
  shown < all ? [`The list has ${count(shown)} of the ${count(all)} ${what}.`] : [];

/** Says how far the first row can be taken for the origin. */
function originNotes({ earliest: [first], totals }: Trace): string[] {
  if (!first) return [];
  if (first.time === null) return ["These tweets have no times, so which came first is not known."];
  return [
    first.type === "retweet"
      ? "The earliest here is a retweet, so the text was posted before, in a tweet that the dataset or the selection lacks."
      : "The first tweet is only the earliest here. An earlier one may be missing from the dataset or the selection.",
    ...leftOut(totals.undated, "with no time could be earlier"),
  ];
}

export const copyOrigin = defineComputation({
  name: "copy-origin",
  title: "Earliest tweets with a text",
  method:
    "The copies of a tweet or a sentence, earliest first. The first is only the earliest in the selection, and need " +
    `not be the origin. A retweet is listed only if it is earlier than every copy. ${MATCHING}`,
  params: z.object({ ...SOUGHT_PARAMS, top: topParam() }),
  needs: [],
  columns: {
    time: "instant",
    author: "author",
    type: "type",
    toward: "account",
    text: "text",
    similarity: "ratio",
    id: "text",
  },
  compute: traceText,
  present(trace, { top }) {
    const rows = trace.earliest.slice(0, top).map(({ time, author, type, toward, text, similarity, id }) => ({
      time,
      author,
      type,
      toward,
      text,
      similarity,
      id,
    }));
    const shown = rows.filter(({ type }) => type !== "retweet").length;
    return { rows, notes: [...trace.notes, ...originNotes(trace), ...partNote(shown, trace.totals.tweets, "tweets")] };
  },
});

export const copyVariants = defineComputation({
  name: "copy-variants",
  title: "Variants of a text",
  method:
    "The wordings among the copies of a tweet or a sentence, the most posted first. Texts with the same words in the " +
    "same order are one variant, whatever their handles, links, case and punctuation. Differences marks the words " +
    `that a variant adds to the text that was looked for as {+added+}, and those it lacks as [-removed-]. ${MATCHING}`,
  params: z.object({ ...SOUGHT_PARAMS, top: topParam() }),
  needs: [],
  columns: {
    text: "text",
    differences: "text",
    similarity: "ratio",
    tweets: "count",
    retweets: "count",
    authors: "count",
    first: "instant",
    first_author: "author",
    id: "text",
  },
  compute: traceText,
  present: ({ sought, variants, totals, notes }, { top }) => ({
    rows: variants.slice(0, top).map(({ example, tweets, retweets, authors }) => ({
      text: example.text,
      differences: differencesText(markDifferences(sought, example)),
      similarity: example.similarity,
      tweets,
      retweets,
      authors,
      first: example.time,
      first_author: example.time && example.author,
      id: example.id,
    })),
    notes: [...notes, ...partNote(top, totals.variants, "variants")],
  }),
});

export const copyTimeline = defineComputation({
  name: "copy-timeline",
  title: "Spread of a text",
  method:
    "The copies of a tweet or a sentence, and their retweets, in each period from the first to the last. " + MATCHING,
  params: z.object({ ...SOUGHT_PARAMS, unit: unitParam }),
  needs: ["time"],
  columns: { period: "period", tweets: "count", retweets: "count", unit: "text" },
  compute: traceText,
  present: ({ minutes, totals, notes }, { unit }) => ({
    rows: spreadOf(minutes, unit),
    notes: [...notes, ...leftOut(totals.undated, "with no time")],
  }),
});

export const copyAmplifiers = defineComputation({
  name: "copy-amplifiers",
  title: "Accounts that spread a text",
  method:
    "The accounts that posted or retweeted a copy of a tweet or a sentence. Followers is the highest count on those " +
    `posts, and first is the time of the earliest. ${MATCHING}`,
  params: z.object({
    ...SOUGHT_PARAMS,
    rank: z.enum(["posts", "followers"]).default("posts").describe("Rank by tweets and retweets, or by followers"),
    top: topParam(),
  }),
  needs: ({ rank }) => (rank === "followers" ? ["author", "followers"] : ["author"]),
  columns: { author: "author", tweets: "count", retweets: "count", followers: "count", first: "instant" },
  compute: traceText,
  present: ({ amplifiers, totals, notes }, { rank, top }) => ({
    rows: leadingAccounts(amplifiers, rank, top).map(({ author, tweets, retweets, followers, first }) => ({
      author,
      tweets,
      retweets,
      followers,
      first,
    })),
    notes: [...notes, ...partNote(top, totals.accounts, "accounts")],
  }),
});
