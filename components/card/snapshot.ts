// Redraws a card as plain SVG: rectangles, text and the charts' own shapes. The usual libraries wrap the HTML in a
// foreignObject instead, which drawing programs and word processors cannot open.

import { toXmlText, createSvgElement, svgRenderers } from "./svg-elements";

const FONT = "Inter, Helvetica, Arial, sans-serif";
const INHERITED = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "font-size",
  "font-weight",
];
const PNG_SCALE = 2;

/** Mixed colours compute to `color(srgb …)`, which older programs do not read. */
function plainColour(value: string): string {
  const mixed = /^color\(srgb ([\d.]+) ([\d.]+) ([\d.]+)/.exec(value);
  return mixed ? `rgb(${mixed.slice(1).map((part) => Math.round(Number(part) * 255))})` : value;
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

function cloneChart(chart: SVGSVGElement, box: DOMRect): SVGElement {
  const copy = chart.cloneNode(true) as SVGElement;
  const originals = [chart, ...chart.querySelectorAll("*")];
  [copy, ...copy.querySelectorAll("*")].forEach((element, index) => {
    const style = getComputedStyle(originals[index]!);
    for (const name of ["class", "style", "tabindex", "role"]) element.removeAttribute(name);
    for (const name of INHERITED) element.setAttribute(name, plainColour(style.getPropertyValue(name)));
  });
  for (const name of ["x", "y", "width", "height"] as const) copy.setAttribute(name, String(box[name]));
  return copy;
}

function draw(node: Node, parent: SVGElement): void {
  if (node instanceof Text) {
    const { color, fontSize, fontWeight } = getComputedStyle(node.parentElement!);
    for (const { text, box } of splitLines(node)) {
      // The viewer may substitute another font, so `textLength` fixes each line at its measured width.
      const attributes = {
        x: box.x,
        y: box.y + box.height / 2 + parseFloat(fontSize) * 0.36,
        textLength: box.width,
        lengthAdjust: "spacingAndGlyphs",
      };
      const line = createSvgElement("text", {
        ...attributes,
        fill: plainColour(color),
        "font-size": fontSize,
        "font-weight": fontWeight,
      });
      line.textContent = toXmlText(text);
      parent.append(line);
    }
  } else if (node instanceof SVGSVGElement) {
    parent.append(cloneChart(node, node.getBoundingClientRect()));
  } else if (node instanceof HTMLInputElement) {
    const { x, y, height } = node.getBoundingClientRect();
    const { color, fontSize, fontWeight } = getComputedStyle(node);
    const line = createSvgElement("text", {
      x: x + 4,
      y: y + height / 2 + parseFloat(fontSize) * 0.36,
      fill: color,
      "font-size": fontSize,
      "font-weight": fontWeight,
    });
    line.textContent = toXmlText(node.value);
    parent.append(line);
  } else if (node instanceof HTMLElement && svgRenderers.has(node)) {
    parent.append(svgRenderers.get(node)!(node.getBoundingClientRect()));
  } else if (node instanceof HTMLElement) {
    const { x, y, width, height } = node.getBoundingClientRect();
    const { backgroundColor, borderTopLeftRadius, visibility } = getComputedStyle(node);
    if (visibility === "hidden") return;
    if (backgroundColor !== "rgba(0, 0, 0, 0)") {
      parent.append(
        createSvgElement("rect", {
          x,
          y,
          width,
          height,
          rx: Math.min(parseFloat(borderTopLeftRadius), 3),
          fill: plainColour(backgroundColor),
        }),
      );
    }
    for (const child of node.childNodes)
      if (!(child instanceof Element && child.matches("[data-snapshot=skip]"))) draw(child, parent);
  }
}

export function renderSvg(card: HTMLElement): { blob: Blob; width: number; height: number } {
  // Temporarily hide the card's controls and expand its tables to their full height.
  const changed = [...card.querySelectorAll<HTMLElement>(":scope > [data-snapshot=skip], [role=region]")];
  for (const element of changed)
    element.style.cssText = element.dataset.snapshot ? "display: none" : "max-height: none; overflow: visible";
  card.style.alignSelf = "start";
  card.toggleAttribute("data-capturing", true);
  try {
    const { x, y, height } = card.getBoundingClientRect();
    const width = card.scrollWidth + (card.scrollWidth > card.clientWidth ? 20 : 2);
    const svg = createSvgElement("svg", {
      width,
      height,
      viewBox: `${x} ${y} ${width} ${height}`,
      "font-family": FONT,
    });
    svg.append(createSvgElement("rect", { x, y, width, height, fill: getComputedStyle(card).backgroundColor }));
    draw(card, svg);
    return { blob: new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }), width, height };
  } finally {
    for (const element of [card, ...changed]) element.style.cssText = "";
    card.removeAttribute("data-capturing");
  }
}

export async function renderImage(card: HTMLElement, kind: "svg" | "png"): Promise<Blob> {
  const { blob, width, height } = renderSvg(card);
  if (kind === "svg") return blob;
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.ceil(width * PNG_SCALE), Math.ceil(height * PNG_SCALE));
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
