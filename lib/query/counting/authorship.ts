// Who wrote the tweets of a few groups. The import keeps no totals of this, so it is counted in memory or in SQL.
import { textAt } from "../../dataset/buffers/columns";
import { named, sql } from "../../dataset/sql";
import { namesOf } from "../reading/names";
import type { Selection } from "../selection";
import { canCacheUses, columnCacheOf } from "./column-cache";
import { gridOf } from "./grid";
import { countInSql } from "./in-sql";
import { type PlannedGrouping, planOf } from "./plan";
import type { GroupKey } from "./request";
import { countTerms } from "./terms-in-memory";

/** Beyond this many keys, counting every group is quicker than reading a list of them. */
const MAX_LISTED_KEYS = 2000;

interface Counted {
  k: GroupKey;
  tweets: number;
  authors: number;
  top_tweets: number;
  top_author: string | null;
}

async function inMemory(
  selection: Selection,
  grouping: PlannedGrouping,
  keys: readonly GroupKey[],
): Promise<Counted[]> {
  const { engine } = selection;
  const cache = columnCacheOf(engine);
  const uses = await cache.uses(grouping.source, keys);
  // Links have no keys in the dataset, so theirs are their texts.
  const only = keys.map((key) => (typeof key === "string" ? uses.termOf!(key) : key));
  const { term, tweets, authors, topAuthor, topTweets } = countTerms(
    await selection.cachedKeys!(),
    (await gridOf(engine, []))!,
    uses,
    { ...grouping, only },
    { withTweets: true, authors: await cache.column("author_key") },
  );
  const names = await namesOf(engine, "author", [...topAuthor]);
  return Array.from(term, (key, row) => ({
    k: grouping.source.dictionary ? key : textAt(uses.texts!, key),
    tweets: tweets[row]!,
    authors: authors[row]!,
    top_tweets: topTweets[row]!,
    top_author: names.get(topAuthor[row]!) ?? null,
  }));
}

async function inSql(selection: Selection, grouping: PlannedGrouping, keys: readonly GroupKey[]): Promise<Counted[]> {
  const plan = await planOf(selection, { by: { writer: "author" }, measures: { n: "tweets" } });
  const listed = keys.length > MAX_LISTED_KEYS ? grouping : { ...grouping, only: keys };
  const pairs = await countInSql(selection, { ...plan, groupings: [listed, ...plan.groupings] });
  // The highest and the lowest key among the most active authors differ exactly when several tie.
  const rank = sql`CAST(n AS BIGINT) * 4294967296`;
  return selection.engine.query<Counted>(sql`
    SELECT g.k, g.tweets, g.authors, g.top_tweets, a.author AS top_author
    FROM (
      SELECT ${named(grouping.key)} AS k, CAST(sum(n) AS BIGINT) AS tweets, count(writer_key) AS authors,
        max(CASE WHEN writer_key IS NOT NULL THEN n END) AS top_tweets,
        max_by(writer_key, ${rank} + writer_key) AS highest, max_by(writer_key, ${rank} - writer_key) AS lowest
      FROM ${pairs} p
      GROUP BY ${named(grouping.key)}
    ) g LEFT JOIN authors a ON a.author_key = CASE WHEN g.highest = g.lowest THEN g.highest END`);
}

/** The measures of authors for the groups with these keys. A group is left out if none of its tweets has an author. */
export async function authorshipOf(
  selection: Selection,
  grouping: PlannedGrouping,
  keys: readonly GroupKey[],
): Promise<Map<GroupKey, { authors: number; top_author_share: number; top_author: string | null }>> {
  if (keys.length === 0 || !selection.engine.facts.fields.includes("author")) return new Map();
  const fits = selection.cachedKeys && grouping.source.multiple && canCacheUses(grouping.source) && !grouping.missing;
  const counted = await (fits ? inMemory : inSql)(selection, grouping, keys);
  return new Map(
    counted
      .filter(({ authors }) => authors > 0)
      .map(({ k, tweets, authors, top_tweets, top_author }) => [
        k,
        { authors, top_author_share: top_tweets / tweets, top_author },
      ]),
  );
}
