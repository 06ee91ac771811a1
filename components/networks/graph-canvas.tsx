import Graph from "graphology";
import { Maximize, ZoomIn, ZoomOut } from "lucide-react";
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from "react";
import Sigma from "sigma";
import { svgRenderers } from "../card/svg-elements";
import { Notice } from "../ui/notice";
import { SERIES_COLOURS } from "../view/colours";
import { labelPainter, spacedLabels } from "./graph-labels";
import { type DrawnNetwork, renderGraphSvg, nodeSizes } from "./graph-svg";

interface CanvasProps {
  network: DrawnNetwork;
  labels: readonly string[];
  /** What to highlight: a node with its neighbours, or a community. */
  node: number | null;
  community: number | null;
  onPick(node: number | null): void;
  onOpen(node: number): void;
}

/** Resolves the theme's CSS variables to colours, because WebGL cannot use variables. */
function paletteOf(
  element: HTMLElement,
): Record<"ink" | "surface" | "line" | "unknown", string> & { series: string[] } {
  const resolve = (name: string): string => {
    element.style.color = `var(--${name})`;
    return getComputedStyle(element).color;
  };
  const series = Array.from({ length: SERIES_COLOURS }, (_, at) => resolve(`series-${at}`));
  return {
    series,
    ink: resolve("ink"),
    surface: resolve("surface"),
    line: resolve("line"),
    unknown: resolve("unknown"),
  };
}

function graphOf(network: DrawnNetwork, labels: readonly string[]): Graph {
  const { graph: edges, positions } = network;
  const sizes = nodeSizes(network);
  const graph = new Graph({ multi: true });
  labels.forEach((label, node) =>
    graph.addNode(node, { label, x: positions[node * 2], y: positions[node * 2 + 1], size: sizes[node] }),
  );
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
          zIndex: true,
          allowInvalidContainer: true,
        };
        renderer = new Sigma(graphOf(network, labels), element, {
          ...settings,
          hideEdgesOnMove: network.graph.weights.length > 10_000,
        });
        renderer.on("clickNode", (event) => pick(Number(event.node))).on("clickStage", () => pick(null));
        renderer.on("doubleClickNode", (event) => open(Number(event.node)));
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
          color: focused ? palette.unknown : palette.line,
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
        aria-label="The graph. The tables below list its nodes and communities."
        className="h-[26rem] overflow-hidden rounded-lg border md:h-[38rem]"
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
