import forceAtlas2 from "graphology-layout-forceatlas2";
import { createRandom } from "../random";
import type { Work } from "../work";
import { type Edges, graphOf } from "./graph";

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const ROUNDS = 10;

/** Initial positions: each community is a disc on a spiral, so that the layout needs few iterations. */
function initialPositions(communities: Int32Array, seed: number): { x: number; y: number }[] {
  const sizes: number[] = [];
  for (const community of communities) sizes[community] = (sizes[community] ?? 0) + 1;
  let passed = 0;
  const centres = sizes.map((size, place) => ({
    angle: place * GOLDEN_ANGLE,
    radius: 18 * Math.sqrt((passed += size) - size / 2),
  }));
  const random = createRandom(seed);
  return Array.from(communities, (community) => {
    const { angle, radius } = centres[community]!;
    const turn = 2 * Math.PI * random.next();
    const spread = 9 * Math.sqrt(sizes[community]! * random.next());
    return {
      x: radius * Math.cos(angle) + spread * Math.cos(turn),
      y: radius * Math.sin(angle) + spread * Math.sin(turn),
    };
  });
}

/** Computes each node's x and y with ForceAtlas2. Larger graphs get fewer iterations. */
export function layOut(
  { edges, communities, seed }: { edges: Edges; communities: Int32Array; seed: number },
  { report }: Work,
): Float32Array {
  const graph = graphOf(edges, "undirected");
  initialPositions(communities, seed).forEach((place, node) => graph.mergeNodeAttributes(node, place));
  // One pair that interacts a thousand times would otherwise be drawn as a point.
  graph.updateEachEdgeAttributes((_, { weight }) => ({ weight: 1 + Math.log(weight) }));
  const iterations = Math.ceil(Math.min(Math.max(400_000 / edges.nodes, 40), 400) / ROUNDS);
  const settings = {
    ...forceAtlas2.inferSettings(graph),
    barnesHutOptimize: edges.nodes > 500,
    barnesHutTheta: 1.2,
    slowDown: 2,
  };
  for (let round = 0; round < ROUNDS && edges.nodes > 0; round++) {
    report("Laying out", round / ROUNDS);
    forceAtlas2.assign(graph, { iterations, settings });
  }
  return Float32Array.from(graph.mapNodes((_, { x, y }) => [x, y]).flat());
}
