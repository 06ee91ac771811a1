import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { memoryFile, planFiles, recordImport } from "../testing/import-files";
import { LIMITS } from "./limits";

const receiptOf = async (content: string | Uint8Array) =>
  (await recordImport(await planFiles([memoryFile("t", content)]))).receipt;
const RECORD = '{"id":"7","text":"Rain"}';

test.each([
  ["a table", "id,text\n7,Rain\n8,"],
  ["JSON Lines", `${RECORD}\n{"text":"`],
  ["a JSON array", `[${RECORD},{"text":"`],
])("an oversized record ends the reading of %s, and the rows before it are kept", async (_, head) => {
  const { kept, files } = await receiptOf(Buffer.concat([Buffer.from(head), Buffer.alloc(LIMITS.record * 1.25, "a")]));
  expect(kept).toBe(1);
  expect(files[0]!.error).toMatch("larger than 64 MB");
});

test("a document that is too large to be one record is read list by list, whatever its keys", async () => {
  const padded = `{"id":"8","text":"Wind"}${" ".repeat(LIMITS.record / 2)}`;
  const { kept, files } = await receiptOf(
    `{"log":{"messages":[${RECORD},${padded},${padded.replace("8", "9")},${RECORD}]}}`,
  );
  expect([kept, files[0]!.duplicates, files[0]!.error]).toEqual([3, 1, null]);
});

test("a record nested too deep is rejected, and the next is read", async () => {
  const deep = `{"text":"Wind","a":${"[".repeat(60_000)}${"]".repeat(60_000)}}`;
  const { kept, files } = await receiptOf(`${RECORD}\n${deep}\n${RECORD.replace("7", "8")}\n`);
  expect(kept).toBe(2);
  expect(files[0]!.reasons).toMatchObject([{ reason: "nested more than 100 deep", lines: [2] }]);
});

test("columns are read up to the limit, and refused beyond it", async () => {
  const table = (width: number) => `text${",c".repeat(width - 1)}\nRain${",1".repeat(width - 1)}\n`;
  expect((await receiptOf(table(LIMITS.columns))).kept).toBe(1);
  await expect(receiptOf(table(LIMITS.columns + 1))).rejects.toThrow("more than 5000 columns");
  const record = Object.fromEntries(Array.from({ length: LIMITS.columns + 1 }, (_, key) => [`c${key}`, 1]));
  await expect(receiptOf(JSON.stringify(record))).rejects.toThrow("more than 5000 columns");
});

test("a quote that is not closed within a cell's limit is a stray one", async () => {
  const rows = `wet,${"rain ".repeat(2000)}\n`.repeat(110);
  expect((await receiptOf(`label,text\nwet,"Open\n${rows}wet,Shut"\n`)).kept).toBe(112);
});

test("gzip and zip that unpack too far are refused", async () => {
  const plain = Buffer.concat([Buffer.from(`[${RECORD},`), Buffer.alloc(LIMITS.ratioFrom * 1.1, " ")]);
  expect((await receiptOf(gzipSync(plain))).files[0]!.error).toMatch("more than 500 times its size");
  await expect(receiptOf(zipSync({ t: plain }))).rejects.toThrow("more than 500 times its size");
});

test("layers of compression are peeled up to the limit", async () => {
  const packed = gzipSync(gzipSync(gzipSync(RECORD)));
  expect((await receiptOf(packed)).kept).toBe(1);
  await expect(receiptOf(gzipSync(packed))).rejects.toThrow("compressed more than 3 times over");
});
