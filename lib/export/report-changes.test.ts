import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryReport, reportCard } from "../testing/reports";
import { EMPTY_REPORT, type ReportText, type SavedReport, parseReport } from "./report";
import { type ReportChange, applyChanges, queueChange, syncReport } from "./report-changes";

const text = (id: string, words = id): ReportText => ({ kind: "paragraph", id, text: words });
const ABC: SavedReport = { ...EMPTY_REPORT, title: "Flood", items: ["a", "b", "c"].map((id) => text(id)) };
const textsAfter = (...changes: ReportChange[]) =>
  applyChanges(ABC, changes).items.map((item) => (item.kind === "card" ? item.title : item.text));
const edit = (id: string, was: string, words: string): ReportChange => ({ kind: "edit", item: text(id, words), was });

test("items are added, moved, edited and removed", () => {
  expect(textsAfter({ kind: "add", item: reportCard(), before: "b" })).toEqual(["a", "Top words", "b", "c"]);
  expect(textsAfter({ kind: "move", id: "a", before: null })).toEqual(["b", "c", "a"]);
  expect(textsAfter({ kind: "move", id: "c", before: "a" })).toEqual(["c", "a", "b"]);
  expect(textsAfter(edit("b", "b", "be"), { kind: "remove", id: "a", was: "a" })).toEqual(["be", "c"]);
});

test("no tab erases a text that it has not seen", () => {
  expect(textsAfter(edit("a", "a", "mine"), edit("a", "a", "yours"))).toEqual(["yours", "mine", "b", "c"]);
  expect(textsAfter(edit("a", "a", "mine"), { kind: "remove", id: "a", was: "a" })).toEqual(["mine", "b", "c"]);
  expect(textsAfter({ kind: "remove", id: "a", was: "a" }, edit("a", "a", "mine"))).toEqual(["b", "c", "mine"]);
  const titles = ["Mine", "Yours"].map((title): ReportChange => ({ kind: "title", text: title, was: "Flood" }));
  expect(applyChanges(ABC, titles)).toMatchObject({
    title: "Yours",
    items: [{ kind: "heading", text: "Mine", conflicting: true }, ...ABC.items],
  });
});

const ids = fc.constantFrom("a", "b", "c", "d");
const words = fc.constantFrom("", "a", "b", "new");
const before = fc.option(ids);
const changes: fc.Arbitrary<ReportChange> = fc.oneof(
  fc.record({ kind: fc.constant("add" as const), item: ids.map((id) => text(id)), before }),
  fc.record({ kind: fc.constant("move" as const), id: ids, before }),
  fc.record({ kind: fc.constant("remove" as const), id: ids, was: words }),
  fc.record({ kind: fc.constant("title" as const), text: words, was: words }),
  fc.tuple(ids, words, words).map((given) => edit(...given)),
);

test("any changes give a valid report, and repeating the last changes nothing", () => {
  fc.assert(
    fc.property(fc.array(changes, { minLength: 1 }), (made) => {
      const report = applyChanges(ABC, made);
      expect(parseReport(JSON.stringify(report))).toEqual(report);
      expect(applyChanges(report, made.slice(-1))).toEqual(report);
    }),
    { seed: 1 },
  );
});

test("keystrokes in one text become one change", () => {
  const typed = [edit("a", "a", "an"), edit("a", "an", "ant"), edit("b", "b", "be")];
  expect(typed.reduce<ReportChange[]>(queueChange, [])).toEqual([edit("a", "a", "ant"), edit("b", "b", "be")]);
});

test.each([
  ["a link to another site", { view: "//example.org/?x" }],
  ["a script link", { view: "javascript:alert(1)?" }],
  ["a time zone that does not exist", { taken: { time: 0, zone: "Mars/Olympus" } }],
  ["a time that no date has", { taken: { time: 9e15, zone: "UTC" } }],
  ["the id of another item", { id: "a" }],
])("a report whose card has %s is refused", (_, flaw) => {
  const withCard = (card: object) => JSON.stringify({ ...ABC, items: [...ABC.items, card] });
  expect(parseReport(withCard(reportCard()))).not.toBeNull();
  expect(parseReport(withCard(reportCard(flaw)))).toBeNull();
});

test("a report that cannot be read is replaced only on request", async () => {
  const storage = memoryReport('{"version":2}');
  expect(await syncReport(storage, { changes: [edit("a", "", "new")] })).toBe("unreadable");
  expect(await storage.read()).toBe('{"version":2}');
  expect(await syncReport(storage, { changes: [], discardUnreadable: true })).toMatchObject({ report: { items: [] } });
  expect(parseReport((await storage.read())!)).not.toBeNull();
});

test("a report that is too large is refused, and the saved one stays", async () => {
  const storage = memoryReport(JSON.stringify(ABC));
  const item = reportCard({ pictures: [{ svg: "x".repeat(17e6), width: 1, height: 1 }] });
  await expect(syncReport(storage, { changes: [{ kind: "add", item, before: null }] })).rejects.toThrow("16 MB");
  expect(await storage.read()).toBe(JSON.stringify(ABC));
});
