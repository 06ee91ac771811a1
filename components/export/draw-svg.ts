// Redraws HTML as plain SVG: rectangles, text and the charts' own shapes. The usual libraries wrap the HTML in a
// foreignObject instead, which drawing programs and word processors cannot open.
import type { Picture } from "@/lib/export/report";
import { createSvgElement, svgRenderers, toXmlText } from "../card/svg-elements";

export interface Shape {
  element: SVGElement;
  box: DOMRect;
  /** A background, which may be cut anywhere. */
  isFill?: boolean;
}

const FONT = "Inter, Helvetica, Arial, sans-serif";
const INHERITED = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "paint-order",
  "text-anchor",
  "font-size",
  "font-weight",
];
const TRANSPARENT = "rgba(0, 0, 0, 0)";

const round = (value: number): number => Math.round(value * 100) / 100;

let pixel: OffscreenCanvasRenderingContext2D | undefined;

/** Mixed colours compute to `color(srgb …)` or `oklab(…)`, which older programs do not read. A canvas converts them. */
function plainColour(value: string): string {
  if (!/^(color|oklab|oklch)\(/.test(value)) return value;
  pixel ??= new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true })!;
  pixel.clearRect(0, 0, 1, 1);
  pixel.fillStyle = value;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
  return alpha === 255 ? `rgb(${red},${green},${blue})` : `rgba(${red},${green},${blue},${round(alpha! / 255)})`;
}

/** Splits a text node into its rendered lines, using the position of each character. */
function splitLines(node: Text): { text: string; box: DOMRect }[] {
  const range = document.createRange();
  const boxOf = (start: number, end: number): DOMRect => {
    range.setStart(node, start);
    range.setEnd(node, end);
    return range.getBoundingClientRect();
  };
  const lines: { start: number; end: number; top: number }[] = [];
  for (const { 0: character, index } of node.data.matchAll(/\S/gu)) {
    const { top, height } = boxOf(index, index + character.length);
    const line = lines.at(-1);
    if (line && top < line.top + height / 2) line.end = index + character.length;
    else lines.push({ start: index, end: index + character.length, top });
  }
  return lines.map(({ start, end }) => ({ text: node.data.slice(start, end), box: boxOf(start, end) }));
}

function copyChart(chart: SVGSVGElement, box: DOMRect): SVGElement {
  const copy = chart.cloneNode(true) as SVGElement;
  const originals = [chart, ...chart.querySelectorAll("*")];
  [copy, ...copy.querySelectorAll("*")].forEach((element, index) => {
    const style = getComputedStyle(originals[index]!);
    const inherited = index > 0 ? getComputedStyle(originals[index]!.parentElement!) : undefined;
    if (style.display === "none" || element.matches("[data-snapshot=skip]")) return element.remove();
    for (const name of ["class", "style", "tabindex", "role", "opacity", ...INHERITED]) element.removeAttribute(name);
    if (style.opacity !== "1") element.setAttribute("opacity", style.opacity);
    for (const name of INHERITED) {
      const value = style.getPropertyValue(name);
      if (value !== inherited?.getPropertyValue(name)) element.setAttribute(name, plainColour(value));
    }
  });
  for (const name of ["x", "y", "width", "height"] as const) copy.setAttribute(name, String(round(box[name])));
  return copy;
}

function drawText(text: string, box: DOMRect, style: CSSStyleDeclaration, fitted: boolean): Shape {
  const element = createSvgElement("text", {
    x: round(box.x + (fitted ? 0 : 4)),
    y: round(box.y + box.height / 2 + parseFloat(style.fontSize) * 0.36),
    // The viewer may substitute another font, so `textLength` fixes each line at its measured width.
    ...(fitted && { textLength: round(box.width), lengthAdjust: "spacingAndGlyphs" }),
    fill: plainColour(style.color),
    "font-size": style.fontSize,
    "font-weight": style.fontWeight,
  });
  element.textContent = toXmlText(text);
  return { element, box };
}

function drawFill(box: DOMRect, colour: string, radius = 0): Shape[] {
  if (colour === TRANSPARENT || box.width === 0 || box.height === 0) return [];
  const place = { x: round(box.x), y: round(box.y), width: round(box.width), height: round(box.height) };
  const element = createSvgElement("rect", { ...place, rx: Math.min(radius, 3), fill: plainColour(colour) });
  return [{ element, box, isFill: true }];
}

function drawBox(box: DOMRect, style: CSSStyleDeclaration): Shape[] {
  const [top, right, bottom, left] = borderWidths(style);
  return [
    ...drawFill(box, style.backgroundColor, parseFloat(style.borderTopLeftRadius)),
    ...(top ? drawFill(new DOMRect(box.x, box.y, box.width, top), style.borderTopColor) : []),
    ...(right ? drawFill(new DOMRect(box.right - right, box.y, right, box.height), style.borderRightColor) : []),
    ...(bottom ? drawFill(new DOMRect(box.x, box.bottom - bottom, box.width, bottom), style.borderBottomColor) : []),
    ...(left ? drawFill(new DOMRect(box.x, box.y, left, box.height), style.borderLeftColor) : []),
  ];
}

const borderWidths = (style: CSSStyleDeclaration): number[] =>
  [style.borderTopWidth, style.borderRightWidth, style.borderBottomWidth, style.borderLeftWidth].map(parseFloat);

function draw(node: Node): Shape[] {
  if (node instanceof Text) {
    const style = getComputedStyle(node.parentElement!);
    return splitLines(node).map(({ text, box }) => drawText(text, box, style, true));
  }
  if (!(node instanceof Element) || node.matches("[data-snapshot=skip]")) return [];
  const style = getComputedStyle(node);
  if (style.display === "none" || style.visibility === "hidden" || style.opacity === "0") return [];
  const box = node.getBoundingClientRect();
  if (node instanceof SVGSVGElement) return [{ element: copyChart(node, box), box }];
  if (node instanceof HTMLInputElement) return node.type === "text" ? [drawText(node.value, box, style, false)] : [];
  const render = svgRenderers.get(node as HTMLElement);
  if (render) return [{ element: render(box), box }];
  return [...drawBox(box, style), ...drawContent(node)];
}

/** The shapes of all that is visible inside an element, in the coordinates of the viewport. */
export function drawContent(element: Element): Shape[] {
  return [...element.childNodes].flatMap(draw);
}

/** An SVG image of the shapes that lie in `frame`. */
export function pictureOf(shapes: readonly Shape[], frame: DOMRect, background: string): Picture {
  const width = Math.ceil(frame.width);
  const height = Math.ceil(frame.height);
  const viewBox = `${round(frame.x)} ${round(frame.y)} ${width} ${height}`;
  const svg = createSvgElement("svg", { width, height, viewBox, "font-family": FONT });
  const inside = shapes.filter(({ box }) => box.bottom > frame.top && box.top < frame.bottom);
  for (const { element } of [...drawFill(new DOMRect(frame.x, frame.y, width, height), background), ...inside])
    svg.append(element);
  return { svg: new XMLSerializer().serializeToString(svg), width, height };
}
