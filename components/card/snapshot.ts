// Redraws a card as plain SVG: rectangles, text, and its charts' own shapes. Libraries for this wrap the HTML in a
// foreignObject, which drawing programs and word processors cannot open.

import { drawable, shape, stillPictures } from "./still-pictures";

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

/** The lines that a text node is wrapped into, found by where each character was put. */
function linesOf(node: Text): { text: string; box: DOMRect }[] {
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

function copyOfChart(chart: SVGSVGElement, box: DOMRect): SVGElement {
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

function draw(node: Node, into: SVGElement): void {
  if (node instanceof Text) {
    const { color, fontSize, fontWeight } = getComputedStyle(node.parentElement!);
    for (const { text, box } of linesOf(node)) {
      // Another font may stand in where the picture is opened, so each line is held to the width that it has here.
      const place = {
        x: box.x,
        y: box.y + box.height / 2 + parseFloat(fontSize) * 0.36,
        textLength: box.width,
        lengthAdjust: "spacingAndGlyphs",
      };
      const line = shape("text", {
        ...place,
        fill: plainColour(color),
        "font-size": fontSize,
        "font-weight": fontWeight,
      });
      line.textContent = drawable(text);
      into.append(line);
    }
  } else if (node instanceof SVGSVGElement) {
    into.append(copyOfChart(node, node.getBoundingClientRect()));
  } else if (node instanceof HTMLInputElement) {
    const { x, y, height } = node.getBoundingClientRect();
    const { color, fontSize, fontWeight } = getComputedStyle(node);
    const line = shape("text", {
      x: x + 4,
      y: y + height / 2 + parseFloat(fontSize) * 0.36,
      fill: color,
      "font-size": fontSize,
      "font-weight": fontWeight,
    });
    line.textContent = drawable(node.value);
    into.append(line);
  } else if (node instanceof HTMLElement && stillPictures.has(node)) {
    into.append(stillPictures.get(node)!(node.getBoundingClientRect()));
  } else if (node instanceof HTMLElement) {
    const { x, y, width, height } = node.getBoundingClientRect();
    const { backgroundColor, borderTopLeftRadius, visibility } = getComputedStyle(node);
    if (visibility === "hidden") return;
    if (backgroundColor !== "rgba(0, 0, 0, 0)") {
      into.append(
        shape("rect", {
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
      if (!(child instanceof Element && child.matches("[data-snapshot=skip]"))) draw(child, into);
  }
}

export function svgOf(card: HTMLElement): { blob: Blob; width: number; height: number } {
  // The card is laid out, for a moment, with its rows of controls closed up and its tables at full length.
  const changed = [...card.querySelectorAll<HTMLElement>(":scope > [data-snapshot=skip], [role=region]")];
  for (const element of changed)
    element.style.cssText = element.dataset.snapshot ? "display: none" : "max-height: none; overflow: visible";
  card.style.alignSelf = "start";
  try {
    const { x, y, height } = card.getBoundingClientRect();
    const width = card.scrollWidth + (card.scrollWidth > card.clientWidth ? 20 : 2);
    const svg = shape("svg", { width, height, viewBox: `${x} ${y} ${width} ${height}`, "font-family": FONT });
    svg.append(shape("rect", { x, y, width, height, fill: getComputedStyle(card).backgroundColor }));
    draw(card, svg);
    return { blob: new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" }), width, height };
  } finally {
    for (const element of [card, ...changed]) element.style.cssText = "";
  }
}

export async function pictureOf(card: HTMLElement, kind: "svg" | "png"): Promise<Blob> {
  const { blob, width, height } = svgOf(card);
  if (kind === "svg") return blob;
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(Math.ceil(width * PNG_SCALE), Math.ceil(height * PNG_SCALE));
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}
