import Graph from "graphology";

/** Weighted edges between nodes that are numbered from 0. No pair is listed twice in one direction. */
export interface Edges {
  nodes: number;
  sources: Int32Array;
  targets: Int32Array;
  weights: Int32Array;
}

/**
 * Converts to a graphology graph, keyed by node number. In an undirected graph, both directions' weights are summed.
 */
export function graphOf({ nodes, sources, targets, weights }: Edges, type: "directed" | "undirected"): Graph {
  const graph = new Graph({ type });
  for (let node = 0; node < nodes; node++) graph.addNode(node);
  sources.forEach((source, edge) =>
    graph.updateEdge(source, targets[edge], ({ weight = 0 }) => ({ weight: weight + weights[edge]! })),
  );
  return graph;
}
