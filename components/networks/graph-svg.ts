import type { Community } from "@/lib/analyses/networks/communities";
import type { Network } from "@/lib/analyses/networks/network";
import { fitLayout } from "@/lib/ml/graphs/fit";
import { topIndices } from "@/lib/ml/sparse";
import { toXmlText, createSvgElement } from "../card/svg-elements";

export interface DrawnNetwork extends Network {
  described: Community[];
  /** Each node's x and y. */
  positions: Float32Array;
}

/** The largest communities have a colour and a place in the list beside the graph. The others are grey. */
export const COLOURED_COMMUNITIES = 10;

/** Each node's radius in pixels. Its area grows with how far its PageRank is above the lowest. */
export function nodeSizes({ ranks }: Network): Float64Array {
  const least = ranks.reduce((a, b) => Math.min(a, b));
  const most = ranks.reduce((a, b) => Math.max(a, b));
  const smallest = ranks.length > 3000 ? 1.3 : ranks.length > 300 ? 2.2 : 5;
  return ranks.map((rank) => smallest + (most > least ? 12 * Math.sqrt((rank - least) / (most - least)) : 0));
}

const MAX_LABELS = 40;
const LABEL_WIDTH = 140;
/** The space around the graph, in pixels. */
export const MARGIN = 12;

/** Draws the whole graph as SVG, labelling as many of the highest-ranked nodes as fit. */
export function renderGraphSvg(
  network: DrawnNetwork,
  labels: readonly string[],
  palette: Record<"ink" | "surface" | "line" | "unknown", string> & { series: string[] },
  box: DOMRect,
): SVGElement {
  const { graph, positions, communities, ranks } = network;
  const fitted = fitLayout(graph, positions, box.width - 2 * MARGIN, box.height - 2 * MARGIN);
  const xOf = (node: number): number => Number((box.x + MARGIN + fitted[node * 2]!).toFixed(1));
  const yOf = (node: number): number => Number((box.y + MARGIN + fitted[node * 2 + 1]!).toFixed(1));

  const picture = createSvgElement("g", {});
  const sizes = nodeSizes(network);
  const lines = Array.from(
    graph.sources,
    (source, edge) => `M${xOf(source)} ${yOf(source)}L${xOf(graph.targets[edge]!)} ${yOf(graph.targets[edge]!)}`,
  );
  picture.append(createSvgElement("path", { d: lines.join(""), stroke: palette.line, "stroke-width": 0.6 }));
  sizes.forEach((size, node) =>
    picture.append(
      createSvgElement("circle", {
        cx: xOf(node),
        cy: yOf(node),
        r: size.toFixed(1),
        fill: palette.series[communities[node]!] ?? palette.unknown,
      }),
    ),
  );
  const named: number[] = [];
  for (const node of topIndices(ranks, MAX_LABELS)) {
    if (named.some((other) => Math.abs(xOf(other) - xOf(node)) < LABEL_WIDTH && Math.abs(yOf(other) - yOf(node)) < 14))
      continue;
    named.push(node);
    const side = xOf(node) > box.right - LABEL_WIDTH ? -1 : 1;
    const text = createSvgElement("text", {
      x: xOf(node) + side * (sizes[node]! + 3),
      "text-anchor": side < 0 ? "end" : "start",
      y: yOf(node) + 4,
      "font-size": 12,
      fill: palette.ink,
      stroke: palette.surface,
      "stroke-width": 3,
      "paint-order": "stroke",
    });
    text.textContent = toXmlText(labels[node]!);
    picture.append(text);
  }
  return picture;
}
