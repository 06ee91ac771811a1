// The originals of the selected retweets. Most are not rows of the dataset, and many files do not even state their ids.
import { type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import type { Selection } from "../../query/selection";
import { UNCUT_LENGTH, uncutText } from "../../tweet/text";
import { TWEET_TYPES } from "../../tweet/tweet";
import { type Post, postsAt } from "./posts";

const RETWEET = TWEET_TYPES.indexOf("retweet");
const STATED = ["likes", "retweets", "replies", "views"] as const;

/** The selected retweets of one original, with the highest counts that they state for it. */
interface Group extends Pick<Post, "id" | (typeof STATED)[number]> {
  retweets_here: number;
  retweeters: number;
  /** Its first retweet, or its first with a whole text. */
  retweet_key: number;
}

export interface Original extends Group {
  retweet: Post;
  /** The original itself, if it is a row of the dataset. */
  row: Post | undefined;
}

export type OriginalRank = "retweets_here" | "likes" | "retweets";

interface Census {
  retweets: number;
  with_id: number;
  /** They have neither an id nor a text to be matched by. */
  blank: number;
}

/** A retweet's own count is a copy of its original's, or else 0 for "none of its own". */
function highestStated(count: (typeof STATED)[number]): Sql {
  const own = named(`${count === "views" ? "d" : "t"}.${count}`);
  return sql`max(coalesce(${named(`d.original_${count}`)}, nullif(${own}, 0))) AS ${named(count)}`;
}

/** A retweet is cut at 140 characters, of which "RT @name: " takes up to 26. */
const UNCUT_RETWEET_LENGTH = 110;

/** Texts are slow to compare, so they are read only if some retweet needs its text to be matched. */
function groupsQuery({ tweets }: Selection, { retweets, with_id }: Census): Sql {
  const from = sql`${tweets} t JOIN texts x ON x.tweet_key = t.tweet_key`;
  const account = sql`coalesce(t.target_handle_key, -1)`;
  const isMixed = with_id > 0 && with_id < retweets;
  // A retweet with no id joins those of the same account and text that have one, if they agree on it.
  const start = sql`substr(x.text, 1, ${UNCUT_RETWEET_LENGTH})`;
  const uncut = sql`length(x.text) - ${"...".length}`;
  const borrowed = sql`
    LEFT JOIN (
      SELECT ${account} AS account, ${start} AS opening, min(x.text) AS text, min(x.target_id) AS id
      FROM ${from} WHERE t.type_key = ${RETWEET} AND x.target_id IS NOT NULL AND x.text <> ''
      GROUP BY 1, 2 HAVING min(x.target_id) = max(x.target_id)
    ) b ON b.account = ${account} AND b.opening = ${start}`;
  const isSame = sql`b.text = x.text OR (t.truncated AND substr(b.text, 1, ${uncut}) = substr(x.text, 1, ${uncut}))`;
  const id = isMixed ? sql`coalesce(x.target_id, CASE WHEN ${isSame} THEN b.id END)` : sql`x.target_id`;
  const byText = [account, sql`x.text`].map((key) => sql`CASE WHEN ${id} IS NULL THEN ${key} END`);
  return sql`
    SELECT ${id} AS id, count(*) AS retweets_here, count(DISTINCT t.author_key) AS retweeters,
      coalesce(min(CASE WHEN NOT t.truncated THEN t.tweet_key END), min(t.tweet_key)) AS retweet_key,
      ${joined(STATED.map(highestStated))}
    FROM ${from} ${isMixed ? borrowed : sql``}
    LEFT JOIN tweet_details d ON d.tweet_key = t.tweet_key
    WHERE t.type_key = ${RETWEET} ${with_id < retweets ? sql`AND (x.target_id IS NOT NULL OR x.text <> '')` : sql``}
    GROUP BY ${joined(with_id < retweets ? [id, ...byText] : [id])}`;
}

/** For each group, the rows that have its id, or without one those of its account that start with the same text. */
function candidatesOf(engine: Engine, groups: readonly Group[]): Promise<{ retweet_key: number; tweet_key: number }[]> {
  const keysWhere = (passes: (group: Group) => boolean): number[] =>
    groups.filter(passes).map((one) => one.retweet_key);
  const withoutId = keysWhere(({ id }) => id === null);
  const ids = groups.flatMap(({ id, retweet_key }) => (id === null ? [] : [sql`(${retweet_key}, ${id})`]));
  const byId = sql`
    SELECT g.retweet_key, x.tweet_key FROM (VALUES ${joined(ids)}) g (retweet_key, id) JOIN texts x ON x.id = g.id`;
  const byText = sql`
    SELECT r.tweet_key AS retweet_key, t.tweet_key
    FROM tweets r
    JOIN (SELECT * FROM texts WHERE tweet_key IN (${joined(withoutId)})) rx ON rx.tweet_key = r.tweet_key
    JOIN handles h ON h.handle_key = r.target_handle_key
    JOIN authors a ON a.folded = h.folded
    JOIN tweets t ON t.author_key = a.author_key
    JOIN texts x ON x.tweet_key = t.tweet_key
    WHERE r.tweet_key IN (${joined(withoutId)}) AND t.type_key <> ${RETWEET}
      AND substr(x.text, 1, ${UNCUT_LENGTH}) = substr(rx.text, 1, ${UNCUT_LENGTH})
      AND (r.truncated OR t.truncated OR x.text = rx.text)`;
  return engine.query(
    joined([...(ids.length > 0 ? [byId] : []), ...(withoutId.length > 0 ? [byText] : [])], " UNION ALL "),
  );
}

function haveSameText(one: Post, other: Post): boolean {
  const uncutPart = ({ text, truncated }: Post): string => uncutText(text, truncated);
  const isStartOf = (cut: Post, whole: Post): boolean => cut.truncated && uncutPart(whole).startsWith(uncutPart(cut));
  return one.text === other.text || isStartOf(one, other) || isStartOf(other, one);
}

function notesOn({ retweets, with_id, blank }: Census): string[] {
  const note = (count: number, what: string): string[] =>
    count > 0 ? [`${count.toLocaleString("en")} ${count === 1 ? "retweet" : "retweets"} ${what}.`] : [];
  return [
    ...note(retweets - with_id - blank, "matched by account and text, because the files do not give the original's id"),
    ...note(blank, "left out, with neither the id nor the text of the original"),
  ];
}

/** The originals that rank highest, with ties in the order of the files. */
export async function topOriginals(
  selection: Selection,
  rank: OriginalRank,
  top: number,
): Promise<{ originals: Original[]; notes: string[] }> {
  const { engine, tweets } = selection;
  const [found] = await engine.query<Census>(sql`
    SELECT count(*) AS retweets, count(x.target_id) AS with_id,
      count(CASE WHEN x.target_id IS NULL AND x.text = '' THEN 1 END) AS blank
    FROM ${tweets} t JOIN texts x ON x.tweet_key = t.tweet_key WHERE t.type_key = ${RETWEET}`);
  const census = found!;
  const notes = notesOn(census);
  const groups = await engine.query<Group>(sql`
    SELECT * FROM (${groupsQuery(selection, census)}) g
    WHERE ${named(rank)} IS NOT NULL
    ORDER BY ${named(rank)} DESC, retweet_key LIMIT ${top}`);
  if (groups.length === 0) return { originals: [], notes };

  const candidates = new Map(groups.map(({ retweet_key }): [number, number[]] => [retweet_key, []]));
  for (const { retweet_key, tweet_key } of await candidatesOf(engine, groups))
    candidates.get(retweet_key)!.push(tweet_key);
  const posts = await postsAt(engine, [...candidates].flat(2));
  const originals = groups.map((group): Original => {
    const retweet = posts.get(group.retweet_key)!;
    const rows = candidates
      .get(group.retweet_key)!
      .map((key) => posts.get(key)!)
      .filter((row) => group.id !== null || haveSameText(row, retweet));
    // If an account posted the same text twice, nothing says which was retweeted.
    return { ...group, retweet, row: rows.length === 1 ? rows[0] : undefined };
  });
  return { originals, notes };
}
