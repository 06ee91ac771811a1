import fc from "fast-check";
import { expect, test } from "vitest";
import { inBlocks } from "../../../testing/import-files";
import { documentChunks } from "./json-chunks";

async function recordsOf(text: string, blockSize: number, chunkSize: number) {
  const records: { text: string; line: number }[] = [];
  for await (const { bytes, ranges = [] } of documentChunks(inBlocks(Buffer.from(text), blockSize), chunkSize)) {
    for (let at = 0; at < ranges.length; at += 3) {
      records.push({ text: Buffer.from(bytes.subarray(ranges[at], ranges[at + 1])).toString(), line: ranges[at + 2]! });
    }
  }
  return records;
}

const sizes = fc.integer({ min: 1, max: 40 });
const tricky = fc.string({ unit: fc.constantFrom(...'"\\{}[],:\n é🌧', "rows") });
const values = fc.array(
  fc.oneof(fc.jsonValue(), tricky, fc.record({ text: tricky, rows: fc.array(fc.record({ tricky })) })),
);

test("finds the elements of an array, bare or wrapped, at any indent and split", async () => {
  await fc.assert(
    fc.asyncProperty(values, fc.nat(2), sizes, sizes, async (list, indent, blockSize, chunkSize) => {
      const bare = JSON.stringify(list, null, indent);
      const wrapped = JSON.stringify({ note: "rows", statuses: list, meta: { next: [1] } }, null, indent);
      for (const text of [bare, wrapped, `window.YTD.tweets.part0 = ${bare}`]) {
        const records = await recordsOf(text, blockSize, chunkSize);
        expect(JSON.stringify(records.map((record) => JSON.parse(record.text)))).toBe(JSON.stringify(list));
      }
    }),
  );
});

test("finds the same records in any text, however it is split", async () => {
  const junk = fc.string({ unit: fc.constantFrom(...'"\\{}[],:\n a', '"rows":['), maxLength: 60, size: "max" });
  await fc.assert(
    fc.asyncProperty(junk, sizes, sizes, async (text, blockSize, chunkSize) => {
      expect(await recordsOf(text, blockSize, chunkSize)).toEqual(await recordsOf(text, 1000, 1000));
    }),
  );
});
