import Graph from "graphology";
import { Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import Sigma from "sigma";
import { fitLayout } from "@/lib/ml/graphs/fit";
import { svgRenderers } from "../card/svg-elements";
import { Notice } from "../ui/notice";
import { labelPainter, spacedLabels } from "./graph-labels";
import { COLOURED_COMMUNITIES, type DrawnNetwork, MARGIN, renderGraphSvg, nodeSizes } from "./graph-svg";

interface CanvasProps {
  network: DrawnNetwork;
  labels: readonly string[];
  /** What to highlight: a node with its neighbours, or a community. */
  node: number | null;
  community: number | null;
  onPick(node: number | null): void;
  onOpen(node: number): void;
}

/** With more edges, they are drawn faintly, so that they do not hide the nodes. */
const MAX_DARK_EDGES = 1000;

/** Resolves the theme's CSS variables to colours, because WebGL cannot use variables. */
function paletteOf(
  element: HTMLElement,
): Record<"ink" | "surface" | "line" | "unknown", string> & { series: string[] } {
  const resolve = (name: string): string => {
    element.style.color = `var(--${name})`;
    return getComputedStyle(element).color;
  };
  const series = Array.from({ length: COLOURED_COMMUNITIES }, (_, at) => resolve(`series-${at}`));
  return {
    series,
    ink: resolve("ink"),
    surface: resolve("surface"),
    line: resolve("line"),
    unknown: resolve("unknown"),
  };
}

/** Moves the nodes so that they fill an element. In sigma, y runs upwards. */
function fitGraph(graph: Graph, network: DrawnNetwork, { clientWidth, clientHeight }: HTMLElement): Graph {
  const inner = (length: number): number => Math.max(length - 2 * MARGIN, 1);
  const fitted = fitLayout(network.graph, network.positions, inner(clientWidth), inner(clientHeight));
  graph.updateEachNodeAttributes((key, data) => ({
    ...data,
    x: fitted[Number(key) * 2],
    y: -fitted[Number(key) * 2 + 1]!,
  }));
  return graph;
}

function graphOf(network: DrawnNetwork, labels: readonly string[]): Graph {
  const { graph: edges } = network;
  const sizes = nodeSizes(network);
  const graph = new Graph({ multi: true });
  labels.forEach((label, node) => graph.addNode(node, { label, size: sizes[node] }));
  edges.weights.forEach((weight, edge) =>
    graph.addEdge(edges.sources[edge], edges.targets[edge], { size: Math.min(0.6 + Math.log10(weight), 3) }),
  );
  return graph;
}

export function GraphCanvas({ network, labels, node, community, onPick, onOpen }: CanvasProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [sigma, setSigma] = useState<Sigma | "failed">();
  const [theme, setTheme] = useState(0);
  const pick = useEffectEvent(onPick);
  const open = useEffectEvent(onOpen);

  useEffect(() => {
    const element = container.current!;
    svgRenderers.set(element, (box) => renderGraphSvg(network, labels, paletteOf(element), box));
    let renderer: Sigma | undefined;
    // Wait one frame, so that the rest of the page is drawn first.
    const frame = requestAnimationFrame(() => {
      try {
        const settings = {
          labelFont: getComputedStyle(element).fontFamily,
          labelRenderedSizeThreshold: 0,
          labelDensity: 1,
          labelGridCellSize: 100,
          stagePadding: MARGIN + 8,
          zIndex: true,
          allowInvalidContainer: true,
        };
        renderer = new Sigma(fitGraph(graphOf(network, labels), network, element), element, {
          ...settings,
          hideEdgesOnMove: network.graph.weights.length > 10_000,
        });
        renderer.on("clickNode", (event) => pick(Number(event.node))).on("clickStage", () => pick(null));
        renderer.on("doubleClickNode", (event) => open(Number(event.node)));
        renderer.on("resize", () => fitGraph(renderer!.getGraph(), network, element));
        setSigma(renderer);
      } catch {
        setSigma("failed");
      }
    });
    return () => {
      cancelAnimationFrame(frame);
      renderer?.kill();
    };
  }, [network, labels]);

  useEffect(() => {
    const changed = (): void => setTheme((count) => count + 1);
    const observer = new MutationObserver(changed);
    const scheme = matchMedia("(prefers-color-scheme: dark)");
    observer.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    scheme.addEventListener("change", changed);
    return () => {
      observer.disconnect();
      scheme.removeEventListener("change", changed);
    };
  }, []);

  useEffect(() => {
    if (typeof sigma !== "object") return;
    const palette = paletteOf(container.current!);
    const graph = sigma.getGraph();
    const { communities } = network;
    const near = new Set(node === null ? [] : [String(node), ...graph.neighbors(node)]);
    const isHighlighted = (key: string): boolean =>
      node !== null ? near.has(key) : community === null || communities[Number(key)] === community;
    const focused = node !== null || community !== null;
    const spaced = spacedLabels(labelPainter(palette, 400));
    sigma.removeAllListeners("afterRender").on("afterRender", spaced.paint);
    sigma.setSettings({
      nodeReducer: (key, data) =>
        isHighlighted(key)
          ? {
              ...data,
              color: palette.series[communities[Number(key)]!] ?? palette.unknown,
              zIndex: 1,
              highlighted: key === String(node),
            }
          : { ...data, color: palette.line, label: null, zIndex: 0 },
      edgeReducer(key, data) {
        const ends = graph.extremities(key);
        return {
          ...data,
          color: focused || graph.size <= MAX_DARK_EDGES ? palette.unknown : palette.line,
          hidden: node === null ? !ends.every(isHighlighted) : !ends.includes(String(node)),
        };
      },
      defaultDrawNodeLabel: spaced.add,
      defaultDrawNodeHover: labelPainter(palette, 700),
    });
    if (node === null) return;
    // The camera uses coordinates from 0 to 1, which sigma computes only when it renders.
    sigma.refresh();
    const { x, y } = sigma.getNodeDisplayData(node)!;
    void sigma.getCamera().animate({ x, y }, { duration: 300 });
  }, [sigma, network, node, community, theme]);

  const camera = typeof sigma === "object" ? sigma.getCamera() : undefined;
  const cameraActions = [
    ["Zoom in", ZoomIn, () => camera?.animatedZoom()],
    ["Zoom out", ZoomOut, () => camera?.animatedUnzoom()],
    ["Show all", Maximize, () => camera?.animatedReset()],
  ] as const;
  return (
    <div className="relative" aria-busy={sigma === undefined}>
      {sigma === "failed" && (
        <Notice caution>
          This browser does not support WebGL, so the graph cannot be drawn here. The tables and all downloads,
          including images, still work.
        </Notice>
      )}
      <div
        ref={container}
        role="img"
        aria-label="The graph. The other cards list its nodes and communities."
        className="h-[26rem] overflow-hidden rounded-lg border md:h-[34rem]"
      />
      <div data-snapshot="skip" className="panel absolute right-2 bottom-2 flex flex-col">
        {cameraActions.map(([label, Icon, move]) => (
          <button key={label} className="icon-button" aria-label={label} title={label} onClick={move}>
            <Icon size={15} />
          </button>
        ))}
      </div>
    </div>
  );
}
