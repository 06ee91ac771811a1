// Fits a layout to a canvas. Each connected component gets a rectangle whose area matches its number of nodes, so
// small components that the layout has pushed far away cannot shrink the main one.
import type { Edges } from "./graph";

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Beyond the distance within which this share of a component's nodes lie, distances are shortened. */
const CORE_SHARE = 0.9;
/** The most that one axis is stretched relative to the other. */
const MAX_STRETCH = 1.8;
/** The space around a component, as a share of the shorter side of its rectangle. */
const GAP = 0.14;
/** The most space around a component, as a share of the canvas's shorter side. */
const MAX_GAP = 0.025;

/** Each connected component's nodes, largest first. */
function componentsOf({ nodes, sources, targets }: Edges): number[][] {
  const parents = Int32Array.from({ length: nodes }, (_, node) => node);
  const rootOf = (start: number): number => {
    let node = start;
    while (parents[node] !== node) node = parents[node] = parents[parents[node]!]!;
    return node;
  };
  sources.forEach((source, edge) => (parents[rootOf(source)] = rootOf(targets[edge]!)));
  const components = new Map<number, number[]>();
  for (let node = 0; node < nodes; node++) {
    const root = rootOf(node);
    if (!components.has(root)) components.set(root, []);
    components.get(root)!.push(node);
  }
  return [...components.values()].sort((a, b) => b.length - a.length);
}

/** A binary treemap: the sizes are split into two halves of similar total, across the box's longer side. */
function divide(box: Box, sizes: readonly number[]): Box[] {
  if (sizes.length < 2) return [box];
  const total = sizes.reduce((sum, size) => sum + size);
  let count = 1;
  let sum = sizes[0]!;
  while (count < sizes.length - 1 && sum + sizes[count]! / 2 < total / 2) sum += sizes[count++]!;
  const [start, side] = box.width >= box.height ? (["x", "width"] as const) : (["y", "height"] as const);
  const length = (box[side] * sum) / total;
  return [
    ...divide({ ...box, [side]: length }, sizes.slice(0, count)),
    ...divide({ ...box, [start]: box[start] + length, [side]: box[side] - length }, sizes.slice(count)),
  ];
}

const mean = (values: readonly number[]): number => values.reduce((sum, value) => sum + value) / values.length;

/** A component's points around their centre, with outliers drawn in, as coordinates along and across its main axis. */
function straighten(nodes: readonly number[], positions: Float32Array): [along: number[], across: number[]] {
  const [xs, ys] = [0, 1].map((axis) => {
    const values = nodes.map((node) => positions[node * 2 + axis]!);
    const centre = mean(values);
    return values.map((value) => value - centre);
  }) as [number[], number[]];
  const distances = xs.map((x, at) => Math.hypot(x, ys[at]!));
  const core = distances.toSorted((a, b) => a - b)[Math.floor(nodes.length * CORE_SHARE)]!;
  distances.forEach((distance, at) => {
    if (distance <= core || core === 0) return;
    // However far a node was, it ends within 1.3 times the core's radius.
    const factor = (core * (1.3 - (0.3 * core) / distance)) / distance;
    xs[at]! *= factor;
    ys[at]! *= factor;
  });
  const covariance = mean(xs.map((x, at) => x * ys[at]!));
  const angle = Math.atan2(2 * covariance, mean(xs.map((x, at) => x ** 2 - ys[at]! ** 2))) / 2;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [xs.map((x, at) => x * cos + ys[at]! * sin), xs.map((x, at) => ys[at]! * cos - x * sin)];
}

function extentOf(values: readonly number[]): { middle: number; span: number } {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  return { middle: (low + high) / 2, span: Math.max(high - low, 1e-9) };
}

/** Each node's x, from 0 to `width`, and its y, from 0 at the top to `height`. */
export function fitLayout(edges: Edges, positions: Float32Array, width: number, height: number): Float32Array {
  const components = componentsOf(edges);
  const boxes = divide(
    { x: 0, y: 0, width, height },
    components.map(({ length }) => length),
  );
  const fitted = new Float32Array(positions.length);
  components.forEach((nodes, place) => {
    const box = boxes[place]!;
    const [along, across] = straighten(nodes, positions);
    const xs = box.width >= box.height ? along : across;
    const ys = box.width >= box.height ? across : along;
    const gap = Math.min(GAP * Math.min(box.width, box.height), MAX_GAP * Math.min(width, height));
    const x = extentOf(xs);
    const y = extentOf(ys);
    const fullX = (box.width - 2 * gap) / x.span;
    const fullY = (box.height - 2 * gap) / y.span;
    const scaleX = Math.min(fullX, fullY * MAX_STRETCH);
    const scaleY = Math.min(fullY, fullX * MAX_STRETCH);
    nodes.forEach((node, at) => {
      fitted[node * 2] = box.x + box.width / 2 + (xs[at]! - x.middle) * scaleX;
      fitted[node * 2 + 1] = box.y + box.height / 2 + (ys[at]! - y.middle) * scaleY;
    });
  });
  return fitted;
}
