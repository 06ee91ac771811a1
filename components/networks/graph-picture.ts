import type { Community } from "@/lib/analyses/networks/communities";
import type { Network } from "@/lib/analyses/networks/network";
import { topIndices } from "@/lib/ml/sparse";
import { drawable, shape } from "../card/still-pictures";

export interface DrawnNetwork extends Network {
  described: Community[];
  /** Each node's x and y. */
  places: Float32Array;
}

/** Each node's radius in pixels. Its area grows with how far its PageRank is above the lowest. */
export function sizesOf({ ranks }: Network): Float64Array {
  const least = ranks.reduce((a, b) => Math.min(a, b));
  const most = ranks.reduce((a, b) => Math.max(a, b));
  const smallest = ranks.length > 3000 ? 1.3 : ranks.length > 300 ? 2.2 : 5;
  return ranks.map((rank) => smallest + (most > least ? 12 * Math.sqrt((rank - least) / (most - least)) : 0));
}

const LABELLED = 40;
const MARGIN = 30;

/** The whole graph as SVG, with as many of the highest-ranked nodes named as there is room for. */
export function graphPicture(
  network: DrawnNetwork,
  labels: readonly string[],
  palette: Record<"ink" | "surface" | "line" | "unknown", string> & { series: string[] },
  box: DOMRect,
): SVGElement {
  const { graph, places, communities, ranks } = network;
  const bounds = [0, 1].map((axis) => {
    const own = places.filter((_, at) => at % 2 === axis);
    const low = own.reduce((a, b) => Math.min(a, b));
    const high = own.reduce((a, b) => Math.max(a, b));
    return { middle: (low + high) / 2, span: high - low || 1 };
  });
  const scale = Math.min((box.width - 2 * MARGIN) / bounds[0]!.span, (box.height - 2 * MARGIN) / bounds[1]!.span);
  const xOf = (node: number): number =>
    Number((box.x + box.width / 2 + (places[node * 2]! - bounds[0]!.middle) * scale).toFixed(1));
  const yOf = (node: number): number =>
    Number((box.y + box.height / 2 - (places[node * 2 + 1]! - bounds[1]!.middle) * scale).toFixed(1));

  const picture = shape("g", {});
  const sizes = sizesOf(network);
  const lines = Array.from(
    graph.sources,
    (source, edge) => `M${xOf(source)} ${yOf(source)}L${xOf(graph.targets[edge]!)} ${yOf(graph.targets[edge]!)}`,
  );
  picture.append(shape("path", { d: lines.join(""), stroke: palette.line, "stroke-width": 0.6 }));
  sizes.forEach((size, node) =>
    picture.append(
      shape("circle", {
        cx: xOf(node),
        cy: yOf(node),
        r: size.toFixed(1),
        fill: palette.series[communities[node]!] ?? palette.unknown,
      }),
    ),
  );
  const named: number[] = [];
  for (const node of topIndices(ranks, LABELLED)) {
    if (named.some((other) => Math.abs(xOf(other) - xOf(node)) < 110 && Math.abs(yOf(other) - yOf(node)) < 14))
      continue;
    named.push(node);
    const text = shape("text", {
      x: xOf(node) + sizes[node]! + 3,
      y: yOf(node) + 4,
      "font-size": 12,
      fill: palette.ink,
      stroke: palette.surface,
      "stroke-width": 3,
      "paint-order": "stroke",
    });
    text.textContent = drawable(labels[node]!);
    picture.append(text);
  }
  return picture;
}
