import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { addFiles } from "../cli/add-files";
import { engineOn } from "../cli/open-dataset";
import { mergeParts } from "../dataset/merge";
import { exportTweets } from "../export/export-tweets";
import type { ReportItem } from "../export/report";
import { findAttachments, openFileStore } from "../node/file-store";
import { sealed } from "../node/write-dataset";
import { NO_FILTER } from "../query/filter/filter";
import { select } from "../query/select";
import { floodFiles, importInto } from "../testing/engines";
import { reportCard } from "../testing/reports";
import { Service } from "./service";

const folder = mkdtempSync(join(tmpdir(), "tweetlens-"));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const ITEMS: ReportItem[] = [reportCard(), { kind: "paragraph", id: "note", text: "Ask @secret_source 🌧" }];
const partsOf = async (path: string) => [path, ...(await findAttachments(path))];
const serve = async (path: string) => new Service(await openFileStore(await partsOf(path)));
const expectReport = async (path: string) =>
  expect(await (await serve(path)).syncReport({ changes: [] })).toMatchObject({ report: { items: ITEMS } });

const path = join(folder, "flood.duckdb");
await sealed(path, (writer) => importInto(writer, floodFiles()));
const service = await serve(path);
await Promise.all(ITEMS.map((item) => service.syncReport({ changes: [{ kind: "add", item, before: null }] })));

test("a server keeps what several clients add at once, in one file, and reloads no engine", async () => {
  await expectReport(path);
  expect(readdirSync(`${path}.additions`)).toHaveLength(1);
  expect([service.store.attachmentCount(), (await serve(path)).store.attachmentCount()]).toEqual([0, 0]);
});

test("the report travels with the exported dataset, and survives adding tweets", async () => {
  const copy = join(folder, "copy.duckdb");
  await sealed(copy, async (writer) => mergeParts(writer, await writer.attach(await partsOf(path))));
  await expectReport(copy);
  const more = join(folder, "more.csv");
  writeFileSync(more, "id,text\n901,the river has fallen\n");
  expect((await addFiles([more], { out: copy })).tweets).toBe(9);
  await expectReport(copy);
});

test("an export with pseudonyms has nothing of the report", async () => {
  const engine = await engineOn(await partsOf(path));
  const selection = await select(engine, NO_FILTER);
  let exported = "";
  await exportTweets(
    { format: "jsonl", key: "key" },
    { read: (reader) => reader(selection), write: (piece) => void (exported += piece), onProgress: () => {} },
  );
  expect(exported).toContain("river");
  expect(exported).not.toMatch(/secret_source|Top words/);
});
