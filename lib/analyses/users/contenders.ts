// Where the engine keeps columns in memory, these pick out the few authors who may make a list, and SQL does the rest.
import { take } from "../../dataset/columns";
import { type Sql, sql } from "../../dataset/sql";
import { topIndicesWithTies } from "../../ml/sparse";
import type { Selection } from "../../query/selection";
import { relationOf } from "../../query/counting/relation";
import { residentOf } from "../../query/counting/column-cache";
import { MAX_ROWS } from "../../query/counting/tally";

const LOWEST = -(2 ** 31);

/** The `eligible` authors `a` of selected tweets who have the most followers: those as `n`, and their `tweets`. */
export async function mostFollowed({ engine, keys }: Selection, eligible: Sql, top: number): Promise<Sql> {
  const selected = await keys!();
  const { values, size } = await residentOf(engine).column("author_key");
  const tweets = new Int32Array(size + 1);
  for (let at = 0; at < selected.length; at++) tweets[values[selected[at]!]! + 1]!++;
  const query = sql`SELECT a.author_key, a.followers FROM authors a WHERE ${eligible}`;
  const { k, n } = await residentOf(engine).once(query.text, () =>
    engine.columns(query, { k: "integer", n: "integer" }),
  );
  const rows = topIndicesWithTies(
    n.map((followers, row) => (tweets[k[row]! + 1]! > 0 ? followers : -1)),
    top,
    0,
  );
  const leaders = take(k, rows);
  return sql`SELECT * FROM ${relationOf({ k: leaders, n: take(n, rows), tweets: leaders.map((key) => tweets[key + 1]!) })} q`;
}

/** The authors whose followers grew most, with their first and last counts, their swing and their `tweets`. */
export async function fastestGrowing({ engine, keys }: Selection, top: number): Promise<Sql | null> {
  const resident = residentOf(engine);
  const selected = await keys!();
  const times = await resident.times();
  const { values: authors, size } = await resident.column("author_key");
  const { values: followers } = await resident.column("followers");
  // For each author, the keys of the first and last tweets, side by side.
  const ends = new Int32Array(size * 2).fill(-1);
  const isBefore = (a: number, b: number): boolean => times[a]! < times[b]! || (times[a] === times[b] && a < b);
  for (let at = 0; at < selected.length; at++) {
    const tweet = selected[at]!;
    const place = authors[tweet]! * 2;
    if (place < 0 || followers[tweet]! < 0 || Number.isNaN(times[tweet])) continue;
    if (ends[place]! < 0) ends[place] = ends[place + 1] = tweet;
    else if (isBefore(ends[place + 1]!, tweet)) ends[place + 1] = tweet;
    else if (isBefore(tweet, ends[place]!)) ends[place] = tweet;
  }
  const growth = new Int32Array(size);
  for (let key = 0; key < size; key++)
    growth[key] = ends[key * 2]! < 0 ? LOWEST : followers[ends[key * 2 + 1]!]! - followers[ends[key * 2]!]!;
  const k = topIndicesWithTies(growth, top, LOWEST + 1);
  if (k.length > MAX_ROWS) return null;

  const rowOf = growth.fill(-1);
  k.forEach((key, row) => (rowOf[key] = row));
  const tweets = k.map(() => 0);
  const fewest = k.map(() => -LOWEST - 1);
  const most = k.map(() => 0);
  for (let at = 0; at < selected.length; at++) {
    const tweet = selected[at]!;
    const row = authors[tweet]! < 0 ? -1 : rowOf[authors[tweet]!]!;
    if (row < 0) continue;
    tweets[row]!++;
    if (followers[tweet]! >= 0) fewest[row] = Math.min(fewest[row]!, followers[tweet]!);
    most[row] = Math.max(most[row]!, followers[tweet]!);
  }
  const [first_followers, last_followers] = [0, 1].map((end) => k.map((key) => followers[ends[key * 2 + end]!]!));
  const swing = most.map((count, row) => count - fewest[row]!);
  return sql`SELECT * FROM ${relationOf({ k, first_followers: first_followers!, last_followers: last_followers!, swing, tweets })} q`;
}
