// Turns a card on the page into a downloaded image, or into an item of the report.
import { tweetCount } from "@/lib/analyses/activity/summary";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { newId } from "@/lib/browser/storage/store";
import type { Labelling } from "@/lib/dataset/labellings";
import type { Row } from "@/lib/dataset/sql";
import type { CardSource, ReportCard } from "@/lib/export/report";
import { treeOf } from "@/lib/query/filter/filter";
import { fieldsIn } from "@/lib/query/filter/tree";
import { headingOf } from "../charts/data-table";
import type { OpenDataset } from "../view/dataset-context";
import { download } from "../view/download";
import { formatValue } from "../view/format";
import { type ShownCard, shownCards } from "./shown-cards";
import { FINDING, renderForReport, renderImage, withoutHints } from "./snapshot";
import { filtersOf, sourceLine, sourceOf, usesCategories } from "./source-line";

const TABLE_ROWS = 100;

const questionOf = (card: ShownCard | undefined): string =>
  JSON.stringify(card && [card.title, card.result.filter, card.result.params]);

/** `check` throws if the card has started to show something else, which `source` would then misdescribe. */
async function describeCard(
  element: HTMLElement,
  { entry, facts }: OpenDataset,
): Promise<{ card: ShownCard; source: CardSource; check(): void }> {
  const card = shownCards.get(element);
  const check = (): void => {
    if (!card || questionOf(shownCards.get(element)) !== questionOf(card) || element.querySelector(".stale"))
      throw new Error("The card changed while its picture was being taken. Try again when it has loaded.");
  };
  check();
  const { result } = card!;
  const { rows } = await backendOf(entry).run(tweetCount, result.filter, {});
  return { card: card!, source: sourceOf(result, rows[0]!.tweets, facts, entry.invented), check };
}

/** A picture leaves out the controls, so their state is given in words. Those that the chart makes evident are left out. */
function describeSettings(element: HTMLElement): string {
  const settings = [...element.querySelectorAll("[data-snapshot=skip] label")].flatMap(({ childNodes, children }) => {
    const name = [...childNodes].flatMap((node) => (node instanceof Text ? node.data : [])).join("");
    const [control] = children;
    if (control instanceof HTMLInputElement && control.type === "checkbox") return control.checked ? name : [];
    if (!(control instanceof HTMLSelectElement || control instanceof HTMLInputElement)) return [];
    const value = control instanceof HTMLSelectElement ? control.selectedOptions[0]?.text : control.value;
    return name && value && name !== "Top" && !/^(Auto|None$|Nothing$)/.test(value) ? `${name}: ${value}` : [];
  });
  return settings.length > 0 ? `${settings.join("; ")}.` : "";
}

export async function downloadImage(element: HTMLElement, kind: "svg" | "png", dataset: OpenDataset): Promise<void> {
  const { card, source, check } = await describeCard(element, dataset);
  const { name } = dataset.entry;
  const footer = [describeSettings(element), sourceLine(name, source)].filter(Boolean);
  download(`${name} ${card.title}`, kind, await renderImage(element, kind, footer, check));
}

/** The models that the card credits, and those whose labels its filter or its categories use. */
function modelsOf(element: HTMLElement, { result }: ShownCard, { facts }: OpenDataset): Labelling[] {
  const tasks = [
    ...Array.from(element.querySelectorAll<HTMLElement>("[data-credit]"), ({ dataset }) => dataset.credit),
    ...filtersOf(result).flatMap((filter) => fieldsIn(treeOf(filter))),
    usesCategories(result) && facts.categoryFrom,
  ];
  return facts.labellings.filter(({ task }) => tasks.includes(task));
}

/** The page's address without its dataset, which has another id wherever the report is imported. */
function currentView(): string {
  const params = new URLSearchParams(location.search);
  for (const name of ["dataset", "tweet", "tweet-key"]) params.delete(name);
  return `/${location.pathname.split("/").findLast(Boolean)!.replace(".html", "")}?${params}`;
}

export async function captureCard(element: HTMLElement, dataset: OpenDataset): Promise<ReportCard> {
  const view = currentView();
  const { card, source, check } = await describeCard(element, dataset);
  const { rows, filter } = card.result;
  const columns = card.result.columns.filter(({ name }) => name !== "unit");
  const cells = (rows.slice(0, TABLE_ROWS) as Row[]).map((row) =>
    columns.map(({ name, type }) => formatValue(type, row[name], filter.tz)),
  );
  return {
    kind: "card",
    id: newId(),
    title: card.title,
    finding: withoutHints(element.querySelector(FINDING)?.textContent ?? ""),
    method: card.method,
    settings: describeSettings(element),
    source,
    models: modelsOf(element, card, dataset),
    taken: { time: Date.now(), zone: filter.tz },
    view,
    pictures: await renderForReport(element, `h2, ${FINDING}, [data-credit]`, check),
    table: [columns.map(headingOf), ...cells],
    rows: rows.length,
  };
}
