import { type ReportCard, serializeReport } from "@/lib/export/report";
import { messageOf } from "@/lib/tweet/input-error";
import { captureCard } from "../export/capture";
import { showToast } from "../export/toast";
import type { OpenDataset } from "../view/dataset-context";
import { isolated } from "../findings/findings";
import { plural } from "../view/format";
import { openReport } from "./open-report";
import type { ReportStore } from "./report-store";

/** Equal for two takes of the same view. The pictures' heights tell a chart from its table. */
const contentOf = ({ title, finding, settings, source, table, pictures }: ReportCard): string =>
  JSON.stringify([title, finding, settings, source, table, pictures.map(({ height }) => height)]);

/** Saves the report, and returns whether that worked. It tells a user who is on another page if it did not. */
export async function saveOrWarn(store: ReportStore): Promise<boolean> {
  try {
    await store.sync();
    return true;
  } catch (error) {
    showToast({ kind: "failed", text: `The report is not saved. ${messageOf(error)}`, linksToReport: true });
    return false;
  }
}

function describeAdded(cards: readonly ReportCard[], added: readonly ReportCard[]): string {
  const title = `“${isolated(cards[0]!.title)}”`;
  if (added.length === 0) return `${cards.length === 1 ? `${title} is` : "These cards are"} already in the report.`;
  if (cards.length === 1) return `${title} was added to the report.`;
  const others = cards.length - added.length;
  return `${plural(added.length, "card was", "cards were")} added to the report.${others > 0 ? ` It already had ${others} of this page’s.` : ""}`;
}

/** Adds cards to the end of the report, apart from those that it already has, and says what happened. */
export async function addCards(elements: readonly HTMLElement[], dataset: OpenDataset): Promise<void> {
  const store = openReport(dataset.entry);
  const [cards, isRead] = await Promise.all([
    Promise.all(elements.map((element) => captureCard(element, dataset))),
    saveOrWarn(store),
  ]);
  if (!isRead) return;
  const report = store.state.report!;
  const present = new Set(report.items.flatMap((item) => (item.kind === "card" ? contentOf(item) : [])));
  const added = cards.filter((card) => !present.has(contentOf(card)));
  // This refuses cards that do not fit, which would keep every later change from being saved.
  serializeReport({ ...report, items: [...report.items, ...added] });
  for (const item of added) store.change({ kind: "add", item, before: null });
  if (await saveOrWarn(store)) showToast({ kind: "done", text: describeAdded(cards, added), linksToReport: true });
}
