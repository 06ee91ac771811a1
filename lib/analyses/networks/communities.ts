import { joined, sql } from "../../dataset/sql";
import type { Structure } from "../../ml/graphs/structure";
import { topIndices } from "../../ml/sparse";
import { burstScore } from "../../ml/topics/bursts";
import type { Selection } from "../../query/selection";
import { AUTHOR_NODES, type NamedGraph, type NetworkKind } from "./edges";

export interface Community {
  /** Numbered from 1, largest first. */
  community: number;
  nodes: number;
  accounts: string[];
  hashtags: string[];
}

const DESCRIBED = 50;
const LISTED = 5;
/** The minimum score for a distinctive hashtag. A lower one may be chance. */
const LEAST_SCORE = 2;

/** Tweet counts by community and hashtag; or, in a hashtag network, by community and account. */
async function tiesOf(
  { engine, tweets, rowsOf }: Selection,
  kind: NetworkKind,
  communityOf: Map<number, number>,
): Promise<Map<number, number>[]> {
  const used = sql`${await rowsOf(sql`tweet_hashtags`)} x JOIN ${tweets} t ON t.tweet_key = x.tweet_key`;
  const members = joined([...communityOf.keys()]);
  const { nodes, others, counts } = await engine.columns(
    kind === "hashtag"
      ? sql`
        SELECT x.hashtag_key, t.author_key, CAST(count(*) AS INTEGER) FROM ${used}
        WHERE NOT x.repeated AND t.author_key IS NOT NULL AND x.hashtag_key IN (${members})
        GROUP BY 1, 2`
      : sql`
        SELECT a.node, x.hashtag_key, CAST(count(*) AS INTEGER)
        FROM ${used} JOIN (SELECT * FROM (${AUTHOR_NODES}) q WHERE node IN (${members})) a ON a.author_key = t.author_key
        WHERE NOT x.repeated
        GROUP BY 1, 2`,
    { nodes: "integer", others: "integer", counts: "integer" },
  );
  const ties = Array.from({ length: DESCRIBED + 1 }, () => new Map<number, number>());
  nodes.forEach((node, at) => {
    const own = ties[Math.min(communityOf.get(node)!, DESCRIBED)]!;
    own.set(others[at]!, (own.get(others[at]!) ?? 0) + counts[at]!);
  });
  return ties;
}

/**
 * For each community, the keys most overrepresented relative to the other communities; with `plain`, the most frequent.
 */
function telling(ties: readonly Map<number, number>[], plain: boolean): number[][] {
  const everywhere = new Map<number, number>();
  for (const own of ties) for (const [key, count] of own) everywhere.set(key, (everywhere.get(key) ?? 0) + count);
  const sizes = ties.map((own) => [...own.values()].reduce((sum, count) => sum + count, 0));
  const all = sizes.reduce((sum, size) => sum + size);
  return ties.map((own, place) => {
    const size = sizes[place]!;
    const scoreOf = (key: number, count: number): number =>
      plain || size === all
        ? count
        : count < 2
          ? 0
          : burstScore(count, ((everywhere.get(key)! - count + 0.5) * size) / (all - size));
    const scored = Array.from(own, ([key, count]) => [key, scoreOf(key, count)] as const).filter(
      ([, score]) => score >= (plain || size === all ? 1 : LEAST_SCORE),
    );
    return scored
      .sort((a, b) => b[1] - a[1] || a[0] - b[0])
      .slice(0, LISTED)
      .map(([key]) => key);
  });
}

/** The largest communities, each with its highest-ranked nodes, and its distinctive hashtags or busiest accounts. */
export async function describeCommunities(
  selection: Selection,
  kind: NetworkKind,
  graph: NamedGraph,
  { communities, ranks }: Structure,
): Promise<Community[]> {
  if (graph.nodes === 0) return [];
  const others = telling(
    await tiesOf(selection, kind, new Map(Array.from(graph.keys, (key, node) => [key, communities[node]!]))),
    kind === "hashtag",
  );
  const wanted = joined([-1, ...new Set(others.flat())]);
  const named = await selection.engine.query<{ k: number; name: string }>(
    kind === "hashtag"
      ? sql`SELECT author_key AS k, author AS name FROM authors WHERE author_key IN (${wanted})`
      : sql`SELECT hashtag_key AS k, hashtag AS name FROM hashtags WHERE hashtag_key IN (${wanted})`,
  );
  const names = new Map(named.map(({ k, name }) => [k, name]));
  const count = Math.min(
    communities.reduce((most, one) => Math.max(most, one + 1), 0),
    DESCRIBED,
  );
  return Array.from({ length: count }, (_, place) => {
    const members = [...communities.keys()].filter((node) => communities[node] === place);
    const top = topIndices(
      members.map((node) => ranks[node]!),
      LISTED,
    ).map((at) => graph.names[members[at]!]!);
    const tied = others[place]!.map((key) => names.get(key)!);
    return {
      community: place + 1,
      nodes: members.length,
      accounts: kind === "hashtag" ? tied : top,
      hashtags: kind === "hashtag" ? top : tied,
    };
  });
}
