// Collects the tweets of one thread. Spark has no recursive query that is safe from cycles, so this asks for the
// neighbours of what it has, round by round. A deep or wide thread would take many rounds, so after the first few it
// fetches the replies that have replies themselves, follows those in memory, and finishes in one more round.
import { type Sql, joined, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { TWEET_TYPES } from "../../tweet/tweet";
import type { FoundTweet } from "./find-tweet";

export interface Member {
  tweet_key: number;
  time_ms: number | null;
  /** The id by which replies refer to it. */
  node: string | null;
  /** The same for the tweet that it replies to, and that tweet's id as the file states it. */
  parent_node: string | null;
  parent_id: string | null;
  is_reply: boolean;
  conversation: string | null;
}

const REPLY = TWEET_TYPES.indexOf("reply");
const RETWEET = TWEET_TYPES.indexOf("retweet");
const PLAIN_ROUNDS = 3;
const MAX_PLAIN_IDS = 500;
const IDS_PER_QUERY = 5000;
const MAX_QUERIES = 60;
const MAX_INNER_REPLIES = 1_000_000;

/** Mastodon's API names a parent by the number that ends its address. Shorter numbers are not unique among servers. */
const NUMBER_IN_ADDRESS = "^https?://.*/statuses/([0-9]{15,})$";

function selectMembers({ facts }: Engine, hasAddresses: boolean): Sql {
  const nodeOf = (id: Sql): Sql =>
    hasAddresses ? sql`coalesce(nullif(regexp_extract(${id}, ${NUMBER_IN_ADDRESS}, 1), ''), ${id})` : id;
  const parent = sql`CASE WHEN t.type_key = ${REPLY} THEN t.target_id END`;
  const hasConversations = facts.fields.includes("conversation_id");
  // A retweet is in no thread, whichever conversation its file gives it.
  const conversation = hasConversations
    ? nodeOf(
        sql`CASE WHEN t.type_key <> ${RETWEET} AND d.conversation_id NOT IN ('0', '-1') THEN d.conversation_id END`,
      )
    : sql`CAST(NULL AS STRING)`;
  return sql`(
    SELECT t.tweet_key, t.time_ms, ${nodeOf(sql`t.id`)} AS node, ${nodeOf(parent)} AS parent_node,
      ${parent} AS parent_id, t.type_key = ${REPLY} AS is_reply, ${conversation} AS conversation
    FROM tweets t ${hasConversations ? sql`LEFT JOIN tweet_details d ON d.tweet_key = t.tweet_key` : sql``})`;
}

/** For each reply that has replies, its parent; and for each parent, those replies. Null if there are too many. */
async function readInnerLinks(engine: Engine, members: Sql): Promise<Map<string, string[]> | null> {
  const replies = await engine.query<{ node: string; parent_node: string }>(sql`
    SELECT node, parent_node FROM ${members} m
    WHERE parent_node IS NOT NULL AND node IN (SELECT parent_node FROM ${members} c WHERE parent_node IS NOT NULL)
    LIMIT ${MAX_INNER_REPLIES + 1}`);
  if (replies.length > MAX_INNER_REPLIES) return null;
  const links = new Map<string, string[]>();
  const link = (from: string, to: string): unknown => (links.get(from) ?? links.set(from, []).get(from)!).push(to);
  for (const { node, parent_node } of replies) {
    link(node, parent_node);
    link(parent_node, node);
  }
  return links;
}

/** The tweets that replies and conversation ids connect to one tweet, in no order. */
export async function collectThread(
  engine: Engine,
  { id, key }: FoundTweet,
): Promise<{ members: Member[]; complete: boolean }> {
  const isMastodon = engine.facts.receipt.files.some(({ format }) => format === "Mastodon");
  const members = selectMembers(engine, isMastodon || /^https?:/.test(id ?? ""));
  const first =
    key === null ? [] : await engine.query<Member>(sql`SELECT * FROM ${members} m WHERE tweet_key = ${key}`);
  const found = new Map(first.map((member) => [member.tweet_key, member]));
  const asked = new Set<string>();
  let innerLinks: Map<string, string[]> | null | undefined;

  const listUnasked = (): string[] => {
    const ids = new Set(key === null ? [new RegExp(NUMBER_IN_ADDRESS).exec(id!)?.[1] ?? id!] : []);
    for (const { node, parent_node, conversation } of found.values()) {
      const isLeaf = innerLinks && parent_node !== null && !innerLinks.has(node!);
      for (const one of [isLeaf ? null : node, parent_node, conversation]) if (one !== null) ids.add(one);
    }
    // A set's iterator also visits what is added on the way.
    for (const one of ids) for (const next of innerLinks?.get(one) ?? []) ids.add(next);
    return [...ids].filter((one) => !asked.has(one)).sort();
  };

  let unasked = listUnasked();
  for (let round = 0; unasked.length > 0 && round < MAX_QUERIES; round++) {
    if (innerLinks === undefined && (round >= PLAIN_ROUNDS || unasked.length > MAX_PLAIN_IDS)) {
      innerLinks = await readInnerLinks(engine, members);
    } else {
      const batch = unasked.slice(0, IDS_PER_QUERY);
      const ids = joined(batch);
      const rows = await engine.query<Member>(sql`
        SELECT * FROM ${members} m WHERE node IN (${ids}) OR parent_node IN (${ids}) OR conversation IN (${ids})`);
      for (const one of batch) asked.add(one);
      for (const row of rows) found.set(row.tweet_key, row);
    }
    unasked = listUnasked();
  }
  return { members: [...found.values()], complete: unasked.length === 0 };
}
