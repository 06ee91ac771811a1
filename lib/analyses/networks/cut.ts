// Cuts a large graph down, in SQL, to a part that can be drawn.
import { type Sql, sql } from "../../dataset/sql";
import type { Selection } from "../../query/selection";
import { type NamedGraph, type NetworkKind, edgesSql, readGraph, strengthsSql } from "./edges";

export interface Part {
  graph: NamedGraph;
  /** The size of the graph before the cut. */
  whole: Record<"nodes" | "edges" | "weight", number>;
}

/** If the cut has less than this share of the requested nodes, more are added. */
const FULL_ENOUGH = 0.8;

const among = (edges: Sql, nodes: Sql): Sql =>
  sql`${edges} e JOIN ${nodes} a ON a.node = e.source JOIN ${nodes} b ON b.node = e.target`;

/** Scores each node by the greater of its own strength and that of its strongest neighbour. */
const pullsSql = (edges: Sql, strengths: Sql): Sql => sql`
  SELECT node, max(strength) AS strength, max(pull) AS pull
  FROM (
    SELECT a.node, a.strength, greatest(a.strength, b.strength) AS pull FROM ${among(edges, strengths)}
    UNION ALL
    SELECT b.node, b.strength, greatest(a.strength, b.strength) FROM ${among(edges, strengths)}
  ) q
  GROUP BY node`;

export async function strongestPart(
  selection: Selection,
  { kind, nodes, edges }: { kind: NetworkKind; nodes: number; edges: number },
): Promise<Part> {
  const { engine } = selection;
  const all = await engine.materialize(await edgesSql(selection, kind));
  const strengths = await engine.materialize(strengthsSql(all));
  const [whole] = await engine.query<Part["whole"]>(sql`
    SELECT (SELECT count(*) FROM ${strengths} s) AS nodes, count(*) AS edges, CAST(coalesce(sum(weight), 0) AS BIGINT) AS weight
    FROM ${all} e`);
  const partAmong = async (chosen: Sql): Promise<{ kept: Sql; graph: NamedGraph }> => {
    // Materialized, because in a single query DuckDB 1.5 can apply the filters of the joins below before the LIMIT.
    const kept = await engine.materialize(sql`
      SELECT e.* FROM ${among(all, await engine.materialize(chosen))}
      ORDER BY e.weight DESC, a.strength + b.strength DESC, e.source, e.target
      LIMIT ${edges}`);
    return { kept, graph: await readGraph(selection, kind, kept) };
  };

  const { kept, graph } = await partAmong(
    sql`SELECT * FROM ${strengths} s ORDER BY strength DESC, node LIMIT ${nodes}`,
  );
  if (whole!.nodes <= nodes || graph.nodes >= FULL_ENOUGH * nodes || graph.weights.length === edges)
    return { graph, whole: whole! };

  // In a sparse graph the strongest nodes have few edges to one another, and an account that a thousand people each
  // retweet once would be left out. The free places go to such nodes and their neighbours.
  const filled = await partAmong(sql`
    SELECT p.node, p.strength
    FROM (${pullsSql(all, strengths)}) p LEFT JOIN (${strengthsSql(kept)}) k ON k.node = p.node
    ORDER BY k.node IS NULL, p.pull DESC, p.strength DESC, p.node
    LIMIT ${nodes}`);
  return { graph: filled.graph, whole: whole! };
}
