// Tracks the cards that a report can include: those on this page, and those added from other pages.
import { type RefObject, useEffect } from "react";
import type { Result } from "@/lib/analyses/analysis";
import type { Row } from "@/lib/dataset/sql";
import type { ReportCard } from "@/lib/export/report";
import { headingOf } from "../charts/data-table";
import { formatValue } from "../view/format";

export interface ShownCard {
  title: string;
  method: string;
  result: Result<unknown>;
}

const shown = new Map<HTMLElement, ShownCard>();
const kept = new Map<string, ReportCard[]>();
const TABLE_ROWS = 100;

/** Makes a card available to the report while it has a result. */
export function useShownCard(element: RefObject<HTMLElement | null> | undefined, card: ShownCard | undefined): void {
  useEffect(() => {
    const node = element?.current;
    if (!node || !card) return;
    shown.set(node, card);
    return () => void shown.delete(node);
  });
}

/** The cards on this page, in document order. */
export function shownCards(): [HTMLElement, ShownCard][] {
  return [...shown].sort(([a], [b]) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1));
}

export function keptCards(dataset: string): ReportCard[] {
  if (!kept.has(dataset)) kept.set(dataset, []);
  return kept.get(dataset)!;
}

/** Captures a card's current state, in the light theme so that it prints well. */
export async function captureCard(
  element: HTMLElement,
  { title, method, result }: ShownCard,
  filter: string,
  zone: string,
): Promise<ReportCard> {
  const { renderSvg } = await import("../card/snapshot");
  const { style } = document.documentElement;
  style.colorScheme = "light";
  const { blob, width } = renderSvg(element);
  style.colorScheme = "";
  const columns = result.columns.filter(({ name }) => name !== "unit");
  const rows = (result.rows as Row[])
    .slice(0, TABLE_ROWS)
    .map((row) => columns.map(({ name, type }) => formatValue(type, row[name], zone)));
  const finding = element.querySelector("h2 + p")?.textContent ?? "";
  return {
    title,
    finding,
    method,
    filter,
    picture: await blob.text(),
    width,
    table: [columns.map(headingOf), ...rows],
    rows: result.rows.length,
  };
}
