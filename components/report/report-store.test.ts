import { expect, test } from "vitest";
import { parseReport } from "../../lib/export/report";
import { type ReportRequest, syncReport } from "../../lib/export/report-changes";
import { memoryReport } from "../../lib/testing/reports";
import { ReportStore } from "./report-store";

const type = (store: ReportStore, key: string) => {
  const { title } = store.state.report!;
  store.change({ kind: "title", text: title + key, was: title });
};

test("keys that are typed while a save is under way show at once, and are saved next", async () => {
  const storage = memoryReport();
  const keys = [..."ver"];
  const store: ReportStore = new ReportStore(async (request) => {
    if (request.changes.length > 0) for (const key of keys.splice(0)) type(store, key);
    return syncReport(storage, request);
  });
  await store.sync();
  for (const key of "Ri") type(store, key);
  await store.sync();
  expect(store.state).toMatchObject({ report: { title: "River" }, unsaved: true });
  await store.sync();
  expect(store.state.unsaved).toBe(false);
  expect(parseReport((await storage.read())!)).toMatchObject({ title: "River", items: [] });
});

test.each(["request", "response"])("a save whose %s is lost says so, and is repeated without harm", async (lost) => {
  const storage = memoryReport();
  let fails = false;
  const store = new ReportStore(async (request) => {
    const response = fails && lost === "request" ? undefined : await syncReport(storage, request);
    if (fails) throw new Error("The disk is full.");
    return response!;
  });
  await store.sync();
  fails = true;
  type(store, "A");
  await expect(store.sync()).rejects.toThrow();
  expect(store.state).toMatchObject({ report: { title: "A" }, unsaved: true, error: "The disk is full." });
  fails = false;
  type(store, "B");
  await store.sync();
  expect(store.state).toMatchObject({ report: { title: "AB", items: [] }, unsaved: false, error: undefined });
  expect(parseReport((await storage.read())!)).toEqual(store.state.report);
});

test("two tabs end with each other's work", async () => {
  const storage = memoryReport();
  const tabs = [0, 1].map(() => new ReportStore((request: ReportRequest) => syncReport(storage, request)));
  for (const tab of tabs) await tab.sync();
  for (const [at, tab] of tabs.entries()) {
    tab.change({ kind: "add", item: { kind: "heading", id: `tab${at}`, text: "" }, before: null });
    await tab.sync();
  }
  await tabs[0]!.sync();
  for (const tab of tabs) expect(tab.state.report!.items.map(({ id }) => id)).toEqual(["tab0", "tab1"]);
});
