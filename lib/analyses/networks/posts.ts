import { joinIntegers } from "../../dataset/buffers/column-joining";
import { isEmptyAt, sequence, take } from "../../dataset/buffers/columns";
import { type Sql, sql } from "../../dataset/sql";
import type { Posts } from "../../ml/graphs/coordination";
import { TWEET_TYPES } from "../../tweet/tweet";
import { INSTANT_PARTS, instantsOf } from "../../query/reading/columns";
import { leftOut } from "../analysis";
import type { ComputeContext } from "../computation";
import { groupCopies } from "../copies/group-copies";
import { isDated } from "../copies/tweet-columns";
import { requireFetchable } from "../../query/reading/sample";

export const SHARED_ITEMS = ["retweet", "link", "text", "similar-text", "reply"] as const;
type SharedItem = (typeof SHARED_ITEMS)[number];
type ExactItem = Exclude<SharedItem, "similar-text">;

const PAGE = 122_880 * 4;
const RETWEET = TWEET_TYPES.indexOf("retweet");
const PLACED = sql`t.time_ms IS NOT NULL AND t.author_key IS NOT NULL`;
const UNPLACED = "with no time or no author";
const NUMBERS = { keys: "integer", authors: "integer", days: "integer", rest: "integer" } as const;

/** Which tweets post an item of each kind, and what identifies the item. */
const SOURCES: Record<ExactItem, { kind: Sql; item: Sql }> = {
  // If a file lacks the retweeted tweet's id, the account and the text identify it.
  retweet: {
    kind: sql`t.type_key = ${RETWEET}`,
    item: sql`coalesce(x.target_id, concat(CAST(t.target_handle_key AS STRING), ' ', x.text))`,
  },
  link: { kind: sql`t.type_key <> ${RETWEET}`, item: sql`x.url` },
  text: { kind: sql`t.type_key <> ${RETWEET}`, item: sql`x.text` },
  reply: { kind: sql`t.type_key = ${TWEET_TYPES.indexOf("reply")}`, item: sql`coalesce(x.target_id, '')` },
};

/** Items are fingerprinted page by page, so that their texts are never all in memory. */
async function exactPosts({ read, run }: ComputeContext, by: ExactItem): Promise<Posts & { notes: string[] }> {
  const { kind, item } = SOURCES[by];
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
  let unidentified = 0;
  for (let start = first - (first % PAGE); start <= last; start += PAGE) {
    const { items, ...numbers } = await read(async ({ engine, tweets, rowsOf }) => {
      const table = by === "link" ? await rowsOf(sql`tweet_links`) : sql`texts`;
      const query = sql`
        SELECT t.tweet_key, t.author_key, ${INSTANT_PARTS}, ${item}
        FROM ${table} x JOIN ${tweets} t ON t.tweet_key = x.tweet_key
        WHERE x.tweet_key >= ${start} AND x.tweet_key < ${start + PAGE} AND ${kind} AND ${PLACED}`;
      return engine.columns(query, { ...NUMBERS, items: "prose" });
    });
    if (by === "reply") unidentified += numbers.keys.filter((_, row) => isEmptyAt(items, row)).length;
    if (numbers.keys.length > 0)
      pages.push({ ...numbers, fingerprints: await run("fingerprintItems", { items, loose: by === "text" }) });
  }
  const joinPages = (name: keyof (typeof pages)[0]): Int32Array => joinIntegers(pages.map((page) => page[name]));
  return {
    keys: joinPages("keys"),
    authors: joinPages("authors"),
    times: instantsOf(joinPages("days"), joinPages("rest")),
    fingerprints: joinPages("fingerprints"),
    notes: [...leftOut(unplaced, UNPLACED), ...leftOut(unidentified, "with no id of the tweet replied to")],
  };
}

/** The item of a post is its group of copies. */
async function similarPosts(context: ComputeContext, minSimilarity: number): Promise<Posts & { notes: string[] }> {
  const { keys, authors, times, leaders, notes } = await groupCopies(context, minSimilarity);
  const placed = sequence(keys.length).filter((row) => authors[row]! >= 0 && isDated(times[row]!));
  const fingerprints = new Int32Array(placed.length * 2);
  placed.forEach((row, post) => (fingerprints[post * 2] = leaders[row]! + 1));
  return {
    keys: take(keys, placed),
    authors: take(authors, placed),
    times: take(times, placed),
    fingerprints,
    notes: [...leftOut(keys.length - placed.length, UNPLACED), ...notes],
  };
}

/** Who posted which item, and when. */
export function postsOf(
  context: ComputeContext,
  by: SharedItem,
  minSimilarity: number,
): Promise<Posts & { notes: string[] }> {
  return by === "similar-text" ? similarPosts(context, minSimilarity) : exactPosts(context, by);
}
