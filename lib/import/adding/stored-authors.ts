import { type TextColumn, isEmptyAt, take, textAt } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import type { Reader } from "../../dataset/database";
import { type Sql, sql } from "../../dataset/sql";
import type { Batch } from "../../dataset/tables";
import { fingerprint } from "../../tweet/ids";
import { hashName } from "../../tweet/words/word-hash";
import type { AuthorColumns } from "../batches/tweet-batch";
import { readRows } from "./stored-rows";

export function fingerprintsOf(ids: TextColumn): Int32Array {
  const pairs = new Int32Array((ids.offsets.length - 1) * 2);
  for (let row = 0; row * 2 < pairs.length; row++)
    if (!isEmptyAt(ids, row)) fingerprint(textAt(ids, row), pairs, row * 2);
  return pairs;
}

/**
 * What identifies each author besides an id, as `BatchBuilder` gives it. Accounts that have come to share a handle must
 * stay apart, so only one is known by it: the one that has no id, else the first.
 */
function fallbackIds({ id, handle, name, created_ms }: Batch<"authors">): Int32Array {
  const pairs = new Int32Array(created_ms.length * 2);
  const taken = new IdTable();
  const pair = new Int32Array(2);
  for (const withId of [false, true]) {
    for (let key = 0; key < created_ms.length; key++) {
      if (isEmptyAt(id, key) === withId) continue;
      if (!isEmptyAt(handle, key)) hashName(textAt(handle, key), pair);
      else if (withId) continue;
      else fingerprint(`${Number.isNaN(created_ms[key]) ? null : created_ms[key]} ${textAt(name, key)}`, pair, 0);
      if (!taken.set(pair, 0, key)) pairs.set(pair, key * 2);
    }
  }
  return pairs;
}

function takePairs(pairs: Int32Array, keys: Int32Array): Int32Array {
  return new Int32Array(keys.length * 2).map((_, at) => pairs[keys[at >> 1]! * 2 + (at & 1)] ?? 0);
}

/**
 * Gives a function that describes the authors of the tweets in `range`, whose author keys are `keys`. Every row has the
 * latest that is known of its author, which is all that the assembler keeps.
 */
export async function readAuthors(reader: Reader): Promise<(keys: Int32Array, range: Sql) => Promise<AuthorColumns>> {
  const authors = await readRows(reader, "authors", sql`authors ORDER BY author_key`);
  const ids = fingerprintsOf(authors.id);
  const handles = fallbackIds(authors);
  return async (keys, range) => {
    const wanted = sql`SELECT bio_key FROM authors WHERE author_key IN (SELECT author_key FROM tweets WHERE ${range})`;
    const bios = await readRows(reader, "bios", sql`bios WHERE bio_key IN (${wanted})`);
    const rowOfBio = new Map(Array.from(bios.bio_key, (key, row) => [key, row]));
    const bioRows = keys.map((key) => rowOfBio.get(authors.bio_key[key] ?? -1) ?? -1);
    return {
      ids: takePairs(ids, keys),
      handles: takePairs(handles, keys),
      id: take(authors.id, keys),
      handle: take(authors.handle, keys),
      name: take(authors.name, keys),
      description: take(bios.description, bioRows),
      location: take(bios.location, bioRows),
      verified: take(authors.verified, keys),
      following: take(authors.following, keys),
      lifetimeTweets: take(authors.lifetime_tweets, keys),
      created: take(authors.created_ms, keys),
    };
  };
}
