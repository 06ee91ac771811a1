// Each dataset has one store in a tab. It outlives the Report page, so that leaving the page loses no change.
import { backendOf } from "@/lib/browser/backend/backend-of";
import type { DatasetEntry } from "@/lib/browser/storage/store";
import { ReportStore } from "./report-store";

const SAVE_PAUSE_MS = 250;

const stores = new Map<string, ReportStore>();
/** A dataset's files change as things are added to it. */
const latestEntries = new Map<string, DatasetEntry>();

function createStore(id: string): ReportStore {
  const otherTabs = new BroadcastChannel(`tweetlens-report-${id}`);
  const store = new ReportStore(async (request) => {
    const response = await backendOf(latestEntries.get(id)!).syncReport(request);
    if (request.changes.length > 0) otherTabs.postMessage(null);
    return response;
  }, SAVE_PAUSE_MS);
  otherTabs.onmessage = store.refresh;
  addEventListener("beforeunload", (event) => store.state.unsaved && event.preventDefault());
  return store;
}

export function openReport(entry: DatasetEntry): ReportStore {
  latestEntries.set(entry.id, entry);
  if (!stores.has(entry.id)) stores.set(entry.id, createStore(entry.id));
  return stores.get(entry.id)!;
}
