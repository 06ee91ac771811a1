// Takes a card's picture. The card is laid out off screen at the picture's width, and a copy of it is drawn. A copy is
// never hovered or focused, so no style of those states can reach the picture.
import type { Picture } from "@/lib/export/report";
import { svgRenderers } from "../card/svg-elements";
import { type Shape, drawContent, pictureOf } from "./draw-svg";
import { findPageBreaks } from "./page-breaks";

/** The width of a report's text. On A4 and Letter paper, a picture this wide prints at its own size. */
const REPORT_WIDTH = 672;
const PNG_SCALE = 2;
const MARGIN = 2;
const MAX_ROW_HEIGHT = 400;
const QUIET_FRAMES = 3;
const MAX_FRAMES = 120;

/** What a pointer or the keyboard adds to a chart, and what is only for screen readers. */
const NEVER_DRAWN = [
  ".recharts-tooltip-wrapper",
  ".recharts-tooltip-cursor",
  ".recharts-active-dot",
  "[role=tooltip]",
  ".floating",
  ".sr-only",
  "details:not([open]) > :not(summary)",
  ":scope > [data-snapshot=skip]",
].join();

export const FINDING = "h2 + p";

/** Removes sentences such as "Click a cell to read its tweets.", which a picture cannot honour. */
export const withoutHints = (text: string): string => text.replace(/(^|(?<=\.) )Click (an?|one) [^.]*\./g, "").trim();

function copyOf(card: HTMLElement): HTMLElement {
  const copy = card.cloneNode(true) as HTMLElement;
  const originals = card.querySelectorAll<HTMLElement>("*");
  copy.querySelectorAll<HTMLElement>("*").forEach((element, index) => {
    const original = originals[index]!;
    // A second radio button of the same name would clear the first.
    if (element instanceof HTMLInputElement) element.name = "";
    if (element instanceof HTMLSelectElement) element.selectedIndex = (original as HTMLSelectElement).selectedIndex;
    if (svgRenderers.has(original)) svgRenderers.set(element, svgRenderers.get(original)!);
  });
  copy.inert = true;
  copy.ariaHidden = "true";
  return copy;
}

/** Waits until the charts have adapted to the card's new size, which takes them a few frames. */
async function settle(card: HTMLElement): Promise<void> {
  let quiet = 0;
  const observer = new MutationObserver(() => (quiet = 0));
  observer.observe(card, { subtree: true, childList: true, attributes: true });
  const chartsFit = (): boolean =>
    [...card.querySelectorAll(".recharts-wrapper > svg")].every(
      (chart) => Math.abs(Number(chart.getAttribute("width")) - chart.parentElement!.clientWidth) < 2,
    );
  for (let frame = 0; frame < MAX_FRAMES && (quiet++ < QUIET_FRAMES || !chartsFit()); frame++)
    await new Promise(requestAnimationFrame);
  observer.disconnect();
}

const offScreen = new WeakSet<HTMLElement>();

/** Calls `draw` with a copy of the card whose content is `width` wide. `draw` may change the copy. */
async function withCopy<T>(card: HTMLElement, width: number, draw: (copy: HTMLElement) => T): Promise<T> {
  while (offScreen.has(card)) await new Promise(requestAnimationFrame);
  offScreen.add(card);
  const { cssText } = card.style;
  const placeholder = copyOf(card);
  card.before(placeholder);
  card.style.cssText += `position: fixed; top: 0; left: -100000px; box-sizing: content-box; width: ${width}px`;
  let copy: HTMLElement | undefined;
  try {
    await settle(card);
    copy = copyOf(card);
    copy.style.left = "0";
    copy.toggleAttribute("data-capturing", true);
    for (const element of copy.querySelectorAll(NEVER_DRAWN)) element.remove();
    for (const { firstChild } of copy.querySelectorAll(`${FINDING}, :scope > p`))
      if (firstChild instanceof Text && !firstChild.nextSibling) firstChild.data = withoutHints(firstChild.data);
    card.after(copy);
    return draw(copy);
  } finally {
    copy?.remove();
    placeholder.remove();
    card.style.cssText = cssText;
    offScreen.delete(card);
  }
}

function boundsOf(shapes: readonly Shape[]): { top: number; right: number; bottom: number } {
  return shapes.reduce(
    ({ top, right, bottom }, { box }) => ({
      top: Math.min(top, box.top),
      right: Math.max(right, box.right),
      bottom: Math.max(bottom, box.bottom),
    }),
    { top: Infinity, right: 0, bottom: 0 },
  );
}

/** What a page break must not go through: texts, charts, bars, and the rows of lists and tables. */
function listUnbreakable(card: HTMLElement, shapes: readonly Shape[]): { top: number; bottom: number }[] {
  const rows = Array.from(card.querySelectorAll("li, tr, p"), (row) => row.getBoundingClientRect());
  const fills = shapes.filter(({ isFill }) => isFill).map(({ box }) => box);
  // Rows touch each other, so each gives up its edges.
  const short = [...rows, ...fills]
    .filter(({ height }) => height > 2 && height <= MAX_ROW_HEIGHT)
    .map(({ top, bottom }) => ({ top: top + 1, bottom: bottom - 1 }));
  return [...short, ...shapes.filter(({ isFill }) => !isFill).map(({ box }) => box)];
}

async function toPng({ svg, width, height }: Picture): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  canvas.getContext("2d")!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

/** The whole card in the page's theme, above some lines of text. `check` runs just before drawing, and may throw. */
export async function renderImage(
  card: HTMLElement,
  kind: "svg" | "png",
  footer: readonly string[],
  check: () => void,
): Promise<Blob> {
  const padding = parseFloat(getComputedStyle(card).paddingLeft);
  const picture = await withCopy(card, Math.max(card.clientWidth - 2 * padding, REPORT_WIDTH), (copy) => {
    check();
    const foot = copy.appendChild(document.createElement("div"));
    foot.className = "mt-3 border-t pt-2 text-xs wrap-anywhere text-muted";
    for (const line of footer) foot.appendChild(document.createElement("p")).textContent = line;
    const shapes = drawContent(copy);
    const frame = copy.getBoundingClientRect();
    frame.width = Math.max(frame.width, boundsOf(shapes).right + padding - frame.x);
    return pictureOf(shapes, frame, getComputedStyle(copy).backgroundColor);
  });
  return kind === "svg" ? new Blob([picture.svg], { type: "image/svg+xml" }) : toPng(picture);
}

/** The card in the light theme, without the parts that match `omitted`, and cut into pieces if a page cannot hold it. */
export function renderForReport(card: HTMLElement, omitted: string, check: () => void): Promise<Picture[]> {
  return withCopy(card, REPORT_WIDTH, (copy) => {
    check();
    for (const element of copy.querySelectorAll(omitted)) element.remove();
    // The theme is restored before the browser paints again.
    const { dataset } = document.documentElement;
    const { theme } = dataset;
    dataset.theme = "light";
    try {
      const shapes = drawContent(copy);
      if (shapes.length === 0) return [];
      const { top, right, bottom } = boundsOf(shapes);
      const left = copy.clientLeft + parseFloat(getComputedStyle(copy).paddingLeft);
      const width = Math.max(REPORT_WIDTH, right - left) + 2 * MARGIN;
      const edges = findPageBreaks(listUnbreakable(copy, shapes), Math.floor(top) - MARGIN, Math.ceil(bottom) + MARGIN);
      return edges
        .slice(1)
        .map((end, at) => pictureOf(shapes, new DOMRect(left - MARGIN, edges[at], width, end - edges[at]!), "#ffffff"));
    } finally {
      if (theme === undefined) delete dataset.theme;
      else dataset.theme = theme;
    }
  });
}
