import { expect, test } from "vitest";
import type { DatasetEntry } from "./store";
import { presentKeys, versionOf, withVersion } from "./versions";

const runs = [{ id: "r", title: "Run", created: 0, bytes: 5 }];
const labelFiles = [{ name: "a.1.duckdb", bytes: 9, tasks: ["sentiment"] }];
const ENTRY: DatasetEntry = {
  id: "a",
  name: "Storm",
  created: 1,
  tweets: 6,
  bytes: 99,
  files: ["a.duckdb", "a.1.duckdb"],
  invented: false,
  labelFiles,
  runs,
};
const VERSION = { name: "a.v2.duckdb", bytes: 100, tweets: 8, replaced: [1, 3] };

test("a new version keeps the name and the runs, also a name that was given meanwhile", () => {
  const entry = withVersion({ ...ENTRY, name: "Flood" }, ENTRY, VERSION);
  expect(entry).toMatchObject({ name: "Flood", tweets: 8, bytes: 105, files: ["a.v2.duckdb"], labelFiles: [], runs });
  expect([versionOf(ENTRY), versionOf(entry)]).toEqual(["a", "a.v2"]);
});

test("a version that lacks what was attached meanwhile is refused", () => {
  expect(() => withVersion({ ...ENTRY, files: [...ENTRY.files, "a.3.duckdb"] }, ENTRY, VERSION)).toThrow("meanwhile");
});

test("a saved run follows its tweets through the additions since it was trained", () => {
  const entry = { additions: [{ replaced: [1, 3] }, { replaced: [] }, { replaced: [0] }] };
  const keys = Int32Array.of(0, 1, 2, 5);
  expect([...presentKeys(entry, keys, 0)]).toEqual([-1, -1, 0, 2]);
  expect([...presentKeys(entry, keys, 2)]).toEqual([-1, 0, 1, 4]);
  expect([...presentKeys(entry, keys, 3)]).toEqual([0, 1, 2, 5]);
});
