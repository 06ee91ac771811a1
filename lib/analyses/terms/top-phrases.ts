import { z } from "zod";
import { sql } from "../../dataset/sql";
import { inKeyOrder } from "../../query/reading/columns";
import { namesOf } from "../../query/reading/names";
import { requireFetchable } from "../../query/reading/sample";
import type { Selection } from "../../query/selection";
import { InputError } from "../../tweet/input-error";
import { flagParam, topParam } from "../analysis";
import { AUTHOR_COLUMNS, AUTHOR_METHOD, AUTHOR_PARAMS, type Authorship, authorNeeds } from "../authorship";
import { defineComputation } from "../computation";
import { hideParam } from "./hidden-words";
import { type StopLists, stopListsOf } from "./stop-lists";
import { mapTextPages } from "./text-pages";

export type PhraseRow = { phrase: string; uses: number; tweets: number } & Authorship;

/** Every word of every tweet is held in memory, as a number. */
export const MAX_PHRASE_TWEETS = 5_000_000;

async function tweetsOf(
  selection: Selection,
): Promise<Record<"keys" | "authors" | "truncated", Int32Array> & StopLists> {
  const { engine, tweets, count } = selection;
  requireFetchable(selection, "Counting phrases");
  if (count > MAX_PHRASE_TWEETS) {
    const most = MAX_PHRASE_TWEETS.toLocaleString("en");
    throw new InputError(
      `Counting phrases takes at most ${most} tweets, and ${count.toLocaleString("en")} are selected. Narrow the filter.`,
    );
  }
  const found = await engine.columns(
    sql`
      SELECT t.tweet_key, coalesce(t.author_key, -1), coalesce(t.language_key, -1), CASE WHEN t.truncated THEN 1 ELSE 0 END
      FROM ${tweets} t`,
    { keys: "integer", authors: "integer", languages: "integer", truncated: "integer" },
  );
  const { languages, ...columns } = inKeyOrder(found);
  return { ...columns, ...(await stopListsOf(engine, columns.keys, languages)) };
}

export const topPhrases = defineComputation({
  name: "top-phrases",
  title: "Top phrases",
  method:
    "Runs of two to four words, in lower case, that occur in two or more tweets, and neither start nor end with a " +
    "stop word of the tweet's language. A phrase does not cross punctuation, a line break, a number, a link, a " +
    "hashtag or a mention; nor a space, in a script that is written without spaces. A retweet counts with its " +
    `original's text. Uses counts occurrences, and tweets counts tweets. ${AUTHOR_METHOD}`,
  params: z.object({
    top: topParam(),
    rank: AUTHOR_PARAMS.rank,
    mergeOverlaps: flagParam(
      "List one phrase for those that share 80% of their tweets, such as the parts of one viral text",
    ),
    hide: hideParam,
  }),
  needs: authorNeeds,
  tasks: () => ["word"],
  columns: { phrase: "text", uses: "count", tweets: "count", ...AUTHOR_COLUMNS },

  async compute(context, { top, rank, mergeOverlaps, hide }): Promise<{ rows: PhraseRow[] }> {
    const { read, run } = context;
    if (rank === "authors" && !(await read(async ({ engine }) => engine.facts.fields.includes("author"))))
      return { rows: [] };
    const { keys, authors, truncated, lists, stopLists } = await read(tweetsOf);
    const pages = await mapTextPages(context, keys, (texts, start, end) =>
      run("splitIntoRuns", {
        texts,
        truncated: truncated.slice(start, end),
        lists: lists.slice(start, end),
        stopLists,
        hide,
        done: start / keys.length,
      }),
    );
    const found = await run("findPhrases", { pages, authors, top, rank, merge: mergeOverlaps });
    const leaders = found.map(({ topAuthor }) => topAuthor);
    const names = await read(({ engine }) => namesOf(engine, "author", leaders));
    const rows = found.map(({ phrase, uses, tweets, authors, topAuthor, topTweets }) => ({
      phrase,
      uses,
      tweets,
      authors: authors || null,
      top_author_share: topTweets / tweets || null,
      top_author: names.get(topAuthor) ?? null,
    }));
    return { rows };
  },

  present: (found) => found,
});
