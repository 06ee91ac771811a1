import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable } from "node:stream";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { filesAt } from "../../node/node-files";
import { planFiles } from "../../testing/import-files";
import { importTask } from "./import-task";
import { type InputSplit, mergeBadSplits, serialisePlan, splitFile } from "./splits";

const folder = mkdtempSync(join(tmpdir(), "tweetlens-"));
afterAll(() => rmSync(folder, { recursive: true }));

/** Runs the executors' task here, and repairs the cuts as the driver does. */
async function read(content: string, size: number) {
  writeFileSync(join(folder, "file"), content);
  const [plan] = await planFiles(await filesAt([join(folder, "file")]));
  for (let splits: InputSplit[] = await splitFile(plan!, 0, size); ;) {
    let output = "";
    await importTask({
      lines: () => Readable.from(splits.map((_, at) => String(at))),
      file: async () => Buffer.from(JSON.stringify({ files: [serialisePlan(plan!)], sidecars: [], splits })),
      write: async (text) => void (output += text),
    });
    const records = output
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line));
    const statistics = records.flatMap(({ stats }) => (stats ? [JSON.parse(stats)] : []));
    const ends = statistics.filter(({ chunk }) => !chunk);
    if (ends.every(({ clean }) => clean)) {
      const lines = statistics.reduce((sum, { chunk }) => sum + (chunk?.lines ?? 0), 0);
      return {
        splits: splits.length,
        lines,
        tweets: records.flatMap(({ stats, id, text }) => (stats ? [] : [[id, text]])),
      };
    }
    splits = mergeBadSplits(splits, ends);
  }
}

const PIECES = ["rain ", "é🌊", ",", '"', "\n", "\n77,ana,looks like a row\n", "\ufeff", "\\"];
const texts = fc.array(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((parts) => `x${parts.join("")}x`),
  { minLength: 20, maxLength: 60, size: "max" },
);
const FORMATS: Record<string, (all: string[]) => string> = {
  CSV: (all) =>
    `id,screen_name,text\n${all.map((text, id) => `${id + 1},ana,"${text.replaceAll('"', '""')}"\n`).join("")}`,
  "JSON Lines": (all) => all.map((text, id) => `${JSON.stringify({ id: String(id + 1), text })}\n`).join(""),
};

test.each(Object.keys(FORMATS))("%s gives the same tweets and lines however it is split", async (format) => {
  let most = 0;
  await fc.assert(
    fc.asyncProperty(texts, fc.integer({ min: 30, max: 400 }), async (all, size) => {
      const whole = await read(FORMATS[format]!(all), Infinity);
      const { splits, ...cut } = await read(FORMATS[format]!(all), size);
      expect(whole.tweets).toHaveLength(all.length);
      expect({ ...cut, splits: 1 }).toEqual(whole);
      most = Math.max(most, splits);
    }),
    { numRuns: 30 },
  );
  expect(most).toBeGreaterThan(5);
});
