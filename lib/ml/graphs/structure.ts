import louvain from "graphology-communities-louvain";
import pagerank from "graphology-metrics/centrality/pagerank.js";
import { createRandom } from "../random";
import type { Work } from "../work";
import { type Edges, graphOf } from "./graph";

export interface Structure {
  /** Each node's community. Communities are numbered from 0, largest first. */
  communities: Int32Array;
  ranks: Float64Array;
  modularity: number;
}

export function findStructure(
  { edges, directed, seed }: { edges: Edges; directed: boolean; seed: number },
  { report }: Work,
): Structure {
  if (edges.nodes === 0) return { communities: new Int32Array(), ranks: new Float64Array(), modularity: 0 };
  report("Finding communities", 0);
  const undirected = graphOf(edges, "undirected");
  const found = louvain.detailed(undirected, { rng: createRandom(seed).next });
  const labels = Array.from({ length: edges.nodes }, (_, node) => found.communities[node]!);
  const sizes = new Map<number, number>();
  for (const label of labels) sizes.set(label, (sizes.get(label) ?? 0) + 1);
  const rankOfLabel = new Map([...sizes].sort((a, b) => b[1] - a[1]).map(([label], rank) => [label, rank]));

  report("Ranking the nodes", 0);
  const settings = { getEdgeWeight: "weight", tolerance: 1e-9 / edges.nodes, maxIterations: 500 };
  const ranks = pagerank(directed ? graphOf(edges, "directed") : undirected, settings);
  return {
    communities: Int32Array.from(labels, (label) => rankOfLabel.get(label)!),
    ranks: Float64Array.from(labels, (_, node) => ranks[node]!),
    modularity: found.modularity,
  };
}
