// `read` is counted apart from what becomes of the records, so a row that is lost on the way shows in the receipt.
import { afterEach, expect, test, vi } from "vitest";
import { type Receipt, receiptSchema, warningsOf } from "../dataset/receipt";
import { memoryFile, planFiles, recordImport } from "../testing/import-files";
import { BatchBuilder } from "./batches/batch-builder";

afterEach(() => void vi.restoreAllMocks());

const TEXTS = ["Rain", "Wind", "Hail"];
const FILES = {
  "a table": `text\n${TEXTS.join("\n")}`,
  "trimmed lines": TEXTS.map((text) => JSON.stringify({ text, user: { screen_name: "ana" } })).join("\n"),
  "a page": JSON.stringify({ data: TEXTS.map((text, at) => ({ id: `${at + 1}`, text })), meta: {} }),
};

const receiptOf = async (content: string): Promise<Receipt> =>
  (await recordImport(await planFiles([memoryFile("t", content)]))).receipt;

test.each(Object.entries(FILES))("a row that is dropped from %s is still counted as read", async (_, content) => {
  expect(warningsOf(await receiptOf(content))).toEqual([]);
  vi.spyOn(BatchBuilder.prototype, "add").mockImplementationOnce(() => {});
  const receipt = await receiptOf(content);
  expect(receipt).toMatchObject({ read: 3, kept: 2, duplicates: 0, skipped: 0, rejected: 0 });
  expect(warningsOf(receipt)).toEqual([expect.stringContaining("3 rows were read, but 2 are accounted for")]);
});

test("a receipt of format 1, which lists no own columns, still parses", async () => {
  const receipt = await receiptOf(FILES["a table"]);
  const old = JSON.stringify(receipt, (key, value) => (key.endsWith("_columns") ? undefined : value));
  expect(old).not.toContain("own_columns");
  expect(receiptSchema.parse(JSON.parse(old))).toEqual(receipt);
});
