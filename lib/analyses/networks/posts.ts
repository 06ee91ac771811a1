import { joinIntegers } from "../../dataset/buffers/column-joining";
import { sql } from "../../dataset/sql";
import type { Posts } from "../../ml/graphs/coordination";
import { TWEET_TYPES } from "../../tweet/tweet";
import { INSTANT_PARTS, instantsOf } from "../../query/reading/columns";
import type { ComputeContext } from "../computation";
import { requireFetchable } from "../../query/reading/sample";

const PAGE = 122_880 * 4;
const RETWEET = TWEET_TYPES.indexOf("retweet");
const PLACED = sql`t.time_ms IS NOT NULL AND t.author_key IS NOT NULL`;
/** If a file lacks the retweeted tweet's id, the account and the text identify it. */
const RETWEETED = sql`coalesce(x.target_id, concat(CAST(t.target_handle_key AS STRING), ' ', x.text))`;
const NUMBERS = { keys: "integer", authors: "integer", days: "integer", rest: "integer" } as const;

/**
 * Who posted which item, and when. Items are fingerprinted page by page, so that their texts are never all in memory.
 */
export async function postsOf(
  { read, run }: ComputeContext,
  by: "retweet" | "link" | "text",
): Promise<Posts & { unplaced: number }> {
  const kind = by === "retweet" ? sql`t.type_key = ${RETWEET}` : sql`t.type_key <> ${RETWEET}`;
  const { unplaced, first, last } = await read(async (selection) => {
    requireFetchable(selection, "The search for coordination");
    const [found] = await selection.engine.query<Record<"unplaced" | "first" | "last", number>>(sql`
      SELECT
        count(CASE WHEN NOT (${PLACED}) THEN 1 END) AS unplaced,
        coalesce(min(t.tweet_key), 0) AS first, coalesce(max(t.tweet_key), -1) AS last
      FROM ${selection.tweets} t WHERE ${kind}`);
    return found!;
  });
  const pages: Record<keyof typeof NUMBERS | "fingerprints", Int32Array>[] = [];
  for (let start = first - (first % PAGE); start <= last; start += PAGE) {
    const { items, ...numbers } = await read(async ({ engine, tweets, rowsOf }) => {
      const [table, item] =
        by === "link"
          ? [await rowsOf(sql`tweet_links`), sql`x.url`]
          : [sql`texts`, by === "text" ? sql`x.text` : RETWEETED];
      const query = sql`
        SELECT t.tweet_key, t.author_key, ${INSTANT_PARTS}, ${item}
        FROM ${table} x JOIN ${tweets} t ON t.tweet_key = x.tweet_key
        WHERE x.tweet_key >= ${start} AND x.tweet_key < ${start + PAGE} AND ${kind} AND ${PLACED}`;
      return engine.columns(query, { ...NUMBERS, items: "prose" });
    });
    if (numbers.keys.length > 0)
      pages.push({ ...numbers, fingerprints: await run("fingerprintItems", { items, loose: by === "text" }) });
  }
  const joinPages = (name: keyof (typeof pages)[0]): Int32Array => joinIntegers(pages.map((page) => page[name]));
  const times = instantsOf(joinPages("days"), joinPages("rest"));
  return {
    keys: joinPages("keys"),
    authors: joinPages("authors"),
    times,
    fingerprints: joinPages("fingerprints"),
    unplaced,
  };
}
