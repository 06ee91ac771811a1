// Pages send changes, never a whole report. Each is applied to the latest saved version, so the work of several tabs
// is merged. Applying a change twice has no further effect, so a failed save can be repeated.
import { z } from "zod";
import type { ReportStorage } from "../dataset/stored-report";
import {
  EMPTY_REPORT,
  type ReportItem,
  type ReportText,
  type SavedReport,
  idSchema,
  itemSchema,
  parseReport,
  serializeReport,
  textItemSchema,
  textSchema,
} from "./report";

/** `before` is the id of the item that will follow, or null for the end. `was` is the text that the user saw. */
const changeSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("add"), item: itemSchema, before: idSchema.nullable() }),
  z.object({ kind: z.literal("move"), id: idSchema, before: idSchema.nullable() }),
  z.object({ kind: z.literal("remove"), id: idSchema, was: textSchema.optional() }),
  z.object({ kind: z.literal("edit"), item: textItemSchema, was: textSchema }),
  z.object({ kind: z.literal("title"), text: textSchema, was: textSchema }),
]);

export const reportRequestSchema = z.strictObject({
  changes: z.array(changeSchema).default([]),
  /** The revision that the page has. If that is the saved one, the response leaves the report out. */
  known: z.number().optional(),
  /** Replaces a report that cannot be read with an empty one. */
  discardUnreadable: z.boolean().optional(),
});

export type ReportChange = z.infer<typeof changeSchema>;
export type ReportRequest = z.infer<typeof reportRequestSchema>;
export type ReportResponse = { revision: number; report?: SavedReport } | "unreadable";

function insertBefore(items: ReportItem[], item: ReportItem, before: string | null): ReportItem[] {
  const at = items.findIndex(({ id }) => id === before);
  return items.toSpliced(at < 0 ? items.length : at, 0, item);
}

/** Whether saving `text` would overwrite something that its writer has not seen. */
const overwrites = (saved: string, was: string, text: string): boolean => ![was, text, ""].includes(saved);

function conflictingCopy(items: readonly ReportItem[], kind: ReportText["kind"], text: string): ReportText {
  let number = 1;
  while (items.some(({ id }) => id === `conflict-${number}`)) number++;
  return { kind, id: `conflict-${number}`, text, conflicting: true };
}

function applyChange(report: SavedReport, change: ReportChange): SavedReport {
  const { title, items } = report;
  if (change.kind === "title") {
    const kept = overwrites(title, change.was, change.text) ? [conflictingCopy(items, "heading", title)] : [];
    return { ...report, title: change.text, items: [...kept, ...items] };
  }
  const at = items.findIndex(({ id }) => id === ("item" in change ? change.item.id : change.id));
  const saved = items[at];
  switch (change.kind) {
    case "add":
      return saved ? report : { ...report, items: insertBefore(items, change.item, change.before) };
    case "move": {
      const others = items.filter((item) => item !== saved);
      const hasPlace = change.before === null || others.some(({ id }) => id === change.before);
      return saved && hasPlace ? { ...report, items: insertBefore(others, saved, change.before) } : report;
    }
    case "remove": {
      const stays = !saved || (saved.kind !== "card" && overwrites(saved.text, change.was ?? "", ""));
      return stays ? report : { ...report, items: items.toSpliced(at, 1) };
    }
    case "edit": {
      if (!saved) return { ...report, items: [...items, change.item] };
      if (saved.kind === "card") return report;
      const conflicts = overwrites(saved.text, change.was, change.item.text);
      const kept = conflicts ? [conflictingCopy(items, saved.kind, saved.text)] : [];
      return { ...report, items: items.toSpliced(at, 1, change.item, ...kept) };
    }
  }
}

export function applyChanges(report: SavedReport, changes: readonly ReportChange[]): SavedReport {
  return changes.reduce(applyChange, report);
}

/** Adds a change to those that wait to be sent. Consecutive keystrokes in one text become one change. */
export function queueChange(queue: readonly ReportChange[], change: ReportChange): ReportChange[] {
  const last = queue.at(-1);
  const continues =
    (last?.kind === "title" && change.kind === "title") ||
    (last?.kind === "edit" && change.kind === "edit" && last.item.id === change.item.id);
  return continues ? [...queue.slice(0, -1), { ...change, was: last.was }] : [...queue, change];
}

/** Saves a request's changes, if it has any. The caller must keep others from using `storage` meanwhile. */
export async function syncReport(storage: ReportStorage, request: ReportRequest): Promise<ReportResponse> {
  const content = await storage.read();
  const saved = content === null ? EMPTY_REPORT : parseReport(content);
  if (!saved && !request.discardUnreadable) return "unreadable";
  let report = saved ?? EMPTY_REPORT;
  if (request.changes.length > 0 || !saved) {
    // With the time in it, a report that is started again repeats no revision that a page still has.
    const revision = Math.max(report.revision + 1, Date.now());
    report = { ...applyChanges(report, request.changes), revision };
    await storage.write(serializeReport(report));
  }
  return { revision: report.revision, report: saved && saved.revision === request.known ? undefined : report };
}
