import { z } from "zod";
import { joinIntegers } from "../../dataset/buffers/column-joining";
import { sql } from "../../dataset/sql";
import { MIN_WORDS } from "../../ml/copies/words";
import type { Lists } from "../../ml/sparse";
import { instantsOf } from "../../query/reading/columns";
import { requireFetchable } from "../../query/reading/sample";
import { leftOut } from "../analysis";
import type { ComputeContext } from "../computation";
import { IS_RETWEET, NUMBERS, NUMBER_TYPES } from "./tweet-columns";

export const DEFAULT_SIMILARITY = 0.8;

export const minSimilarityParam = z
  .number()
  .min(0.3)
  .max(1)
  .default(DEFAULT_SIMILARITY)
  .describe("The share of two texts' distinct words that both must have");

/** Parallel arrays with a row for each selected tweet that is not a retweet, in no order. */
export interface GroupedCopies {
  keys: Int32Array;
  /** -1 for an unknown author. */
  authors: Int32Array;
  /** Test a time with `isDated`. */
  times: Float64Array;
  /** The row of the tweet whose text stands for its group, which may be itself; -1 if its text is too short. */
  leaders: Int32Array;
  /** The number of tweets in its group: 1 if it has no copy, and 0 if its text is too short. */
  sizes: Int32Array;
  /** The rows from the earliest to the latest. */
  order: Int32Array;
  notes: string[];
}

/** Two of DuckDB's row groups. Only one page's texts are in memory at a time. */
const PAGE = 122_880 * 2;

type Page = Record<keyof typeof NUMBER_TYPES, Int32Array> & { words: Lists };

async function readPages({ read, run }: ComputeContext): Promise<Page[]> {
  const { first, last } = await read(async (selection) => {
    requireFetchable(selection, "The search for copies");
    const { engine, tweets } = selection;
    if (engine.facts.tweets <= PAGE) return { first: 0, last: engine.facts.tweets - 1 };
    const [span] = await engine.query<{ first: number; last: number }>(sql`
      SELECT coalesce(min(t.tweet_key), 0) AS first, coalesce(max(t.tweet_key), -1) AS last FROM ${tweets} t`);
    return span!;
  });
  const pages: Page[] = [];
  const doneAt = (key: number): number => Math.min(1, Math.max(0, (key - first) / (last + 1 - first)));
  for (let start = first - (first % PAGE); start <= last; start += PAGE) {
    const { texts, ...numbers } = await read(({ engine, tweets }) => {
      const query = sql`
        SELECT ${NUMBERS}, x.text FROM texts x JOIN ${tweets} t ON t.tweet_key = x.tweet_key
        WHERE x.tweet_key >= ${start} AND x.tweet_key < ${start + PAGE} AND NOT ${IS_RETWEET}`;
      return engine.columns(query, { ...NUMBER_TYPES, texts: "prose" });
    });
    if (numbers.keys.length === 0) continue;
    const progress: [number, number] = [doneAt(start), doneAt(start + PAGE)];
    pages.push({
      ...numbers,
      words: await run("listWords", { texts, truncated: numbers.truncated.slice(), progress }),
    });
  }
  return pages;
}

/** Groups the selected tweets that are not retweets by their texts. A tweet is a copy if its size is 2 or more. */
export async function groupCopies(context: ComputeContext, minSimilarity = DEFAULT_SIMILARITY): Promise<GroupedCopies> {
  const pages = await readPages(context);
  const joinPages = (name: keyof typeof NUMBER_TYPES): Int32Array => joinIntegers(pages.map((page) => page[name]));
  const keys = joinPages("keys");
  const times = instantsOf(joinPages("days"), joinPages("rest"));
  const { leaders, order, incomplete } = await context.run("groupTexts", {
    pages: pages.map(({ words }) => words),
    truncated: joinPages("truncated"),
    keys: keys.slice(),
    times: times.slice(),
    minSimilarity,
  });
  const members = new Int32Array(keys.length);
  let short = 0;
  for (const leader of leaders) {
    if (leader < 0) short++;
    else members[leader]!++;
  }
  const limited = `To limit the work, ${incomplete.toLocaleString("en")} of the texts were compared with only some of the many that share their words, so some near-copies may be missing.`;
  return {
    keys,
    authors: joinPages("authors"),
    times,
    leaders,
    sizes: leaders.map((leader) => (leader < 0 ? 0 : members[leader]!)),
    order,
    notes: [
      ...leftOut(short, `with fewer than ${MIN_WORDS} different words left out`),
      ...(incomplete > 0 ? [limited] : []),
    ],
  };
}
