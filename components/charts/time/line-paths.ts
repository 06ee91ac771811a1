import type { Frame } from "./series";

export interface LinePoint {
  x: number | null;
  y: number | null;
}

/** SVG paths. A dot is a segment of no length, which a round cap makes visible. */
export type LinePaths = Record<"solid" | "dashed" | "dots" | "faintDots", string>;

/** Splits a line by how far it can be trusted: dashed next to an incomplete period, and unjoined for a thin one. */
export function linePaths(
  points: readonly LinePoint[],
  { states, thin, connected }: Pick<Frame, "states" | "thin" | "connected">,
): LinePaths {
  const paths: LinePaths = { solid: "", dashed: "", dots: "", faintDots: "" };
  const placeOf = (at: number): string => `${points[at]!.x!.toFixed(1)},${points[at]!.y!.toFixed(1)}`;
  const drawn = [...points.keys()].filter((at) => points[at]!.x !== null && points[at]!.y !== null);
  for (const at of drawn) if (thin[at]) paths.faintDots += `M${placeOf(at)}h0`;

  const firm = drawn.filter((at) => !thin[at]);
  const joins = (from?: number, to?: number): boolean =>
    from !== undefined && to !== undefined && (connected || to === from + 1);
  let open: "solid" | "dashed" | null = null;
  for (const [place, at] of firm.entries()) {
    const before = firm[place - 1];
    const isJoined = joins(before, at);
    if (firm.length <= 3 || (!isJoined && !joins(at, firm[place + 1]))) paths.dots += `M${placeOf(at)}h0`;
    const style = !isJoined ? null : states[before!] === "complete" && states[at] === "complete" ? "solid" : "dashed";
    if (style) paths[style] += `${style === open ? "" : `M${placeOf(before!)}`}L${placeOf(at)}`;
    open = style;
  }
  return paths;
}
