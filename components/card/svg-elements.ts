/** Maps an element that is painted on a canvas to a function that draws the same content as SVG, within `box`. */
export const svgRenderers = new WeakMap<HTMLElement, (box: DOMRect) => SVGElement>();

export function createSvgElement(tag: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Replaces the characters that XML does not allow with spaces. */
export const toXmlText = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
