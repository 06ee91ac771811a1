import { z } from "zod";
import { type Sql, sql } from "../../dataset/sql";
import type { Edges } from "../../ml/graphs/graph";
import { TWEET_TYPES } from "../../tweet/tweet";
import type { Selection } from "../../query/selection";

export const NETWORK_KINDS = ["retweet", "mention", "reply", "quote", "hashtag"] as const;
export type NetworkKind = (typeof NETWORK_KINDS)[number];

export const kindParam = z.enum(NETWORK_KINDS).default("retweet").describe("What makes an edge");

/** Limits the hashtags of one tweet, because their pairs grow quadratically. No real tweet has more. */
const MAX_TAGS = 100;

/**
 * Edges as `source`, `target` and `weight`. A node is a hashtag's key or a handle's; an author who is never mentioned has
 * no handle key, and gets -1 minus their author key.
 */
export async function edgesSql({ tweets, rowsOf }: Selection, kind: NetworkKind): Promise<Sql> {
  if (kind === "hashtag") {
    const tags = sql`(SELECT tweet_key, hashtag_key FROM ${await rowsOf(sql`tweet_hashtags`)} x WHERE NOT repeated AND ordinal < ${MAX_TAGS})`;
    return sql`
      SELECT a.hashtag_key AS source, b.hashtag_key AS target, CAST(count(*) AS INTEGER) AS weight
      FROM ${tags} a JOIN ${tags} b ON b.tweet_key = a.tweet_key AND a.hashtag_key < b.hashtag_key
      GROUP BY 1, 2`;
  }
  const acts =
    kind === "mention"
      ? sql`SELECT t.author_key, x.handle_key FROM ${await rowsOf(sql`tweet_mentions`)} x JOIN ${tweets} t ON t.tweet_key = x.tweet_key`
      : sql`SELECT t.author_key, t.target_handle_key AS handle_key FROM ${tweets} t WHERE t.type_key = ${TWEET_TYPES.indexOf(kind)}`;
  return sql`
    SELECT a.node AS source, q.handle_key AS target, CAST(count(*) AS INTEGER) AS weight
    FROM (${acts}) q JOIN (${AUTHOR_NODES}) a ON a.author_key = q.author_key
    WHERE a.node <> q.handle_key
    GROUP BY 1, 2`;
}

export const AUTHOR_NODES = sql`
  SELECT a.author_key, coalesce(h.handle_key, -1 - a.author_key) AS node
  FROM authors a LEFT JOIN handles h ON h.folded = a.folded`;

/** Each node of some edges, with the sum of its edges' weights. */
export const strengthsSql = (edges: Sql): Sql => sql`
  SELECT node, sum(weight) AS strength
  FROM (SELECT source AS node, weight FROM ${edges} e UNION ALL SELECT target, weight FROM ${edges} e) q
  GROUP BY node`;

export interface NamedGraph extends Edges {
  /** Each node's name, and its key in SQL. */
  names: string[];
  keys: Int32Array;
}

/** Fetches a table of edges, the heaviest first, with its nodes in the order of their names. */
export async function readGraph({ engine }: Selection, kind: NetworkKind, edges: Sql): Promise<NamedGraph> {
  const all =
    kind === "hashtag"
      ? sql`SELECT hashtag_key AS node, hashtag AS name, folded FROM hashtags`
      : sql`SELECT handle_key AS node, handle AS name, folded FROM handles UNION ALL SELECT -1 - author_key, author, folded FROM authors`;
  const nodes = await engine.query<{ node: number; name: string }>(sql`
    SELECT node, name FROM (${all}) q
    WHERE node IN (SELECT source FROM ${edges} e UNION SELECT target FROM ${edges} e)
    ORDER BY folded, node`);
  const { sources, targets, weights } = await engine.columns(sql`SELECT source, target, weight FROM ${edges} e`, {
    sources: "integer",
    targets: "integer",
    weights: "integer",
  });
  const numbers = new Map(nodes.map(({ node }, number) => [node, number]));
  const ends = [sources, targets].map((keys) => keys.map((key) => numbers.get(key)!)) as [Int32Array, Int32Array];
  // Hashtag edges are undirected, so the name that sorts first is the source.
  const [from, to] =
    kind === "hashtag" ? [Math.min, Math.max].map((end) => ends[0].map((one, edge) => end(one, ends[1][edge]!))) : ends;
  const order = weights
    .map((_, edge) => edge)
    .sort((a, b) => weights[b]! - weights[a]! || from![a]! - from![b]! || to![a]! - to![b]!);
  const ordered = (column: Int32Array): Int32Array => order.map((edge) => column[edge]!);
  return {
    nodes: nodes.length,
    names: nodes.map(({ name }) => name),
    keys: Int32Array.from(nodes, ({ node }) => node),
    sources: ordered(from!),
    targets: ordered(to!),
    weights: ordered(weights),
  };
}

export async function wholeGraph(selection: Selection, kind: NetworkKind): Promise<NamedGraph> {
  return readGraph(selection, kind, await selection.engine.materialize(await edgesSql(selection, kind)));
}
