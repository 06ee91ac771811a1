/** For elements that are painted on a canvas: a function that draws the same as SVG, within a box of the window. */
export const stillPictures = new WeakMap<HTMLElement, (box: DOMRect) => SVGElement>();

export function shape(tag: string, attributes: Record<string, string | number>): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}

/** Text without the characters that XML cannot hold. */
export const drawable = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
