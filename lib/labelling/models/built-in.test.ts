import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { shipped, SHIPPED_FOLDER } from "../../../training/node-models";
import { plainMistakes } from "../../../training/evaluation/plain-cases";
import { STANDARD_TASKS } from "../../tweet/tasks";
import { BUILT_IN_FILE, loadBuiltIn } from "./built-in";
import { LABELS } from "./logits";
import { readScores, SCORES_FILE } from "./model-tasks";

const labeller = await loadBuiltIn(shipped);

test("answers every standard task, with a threshold for each label and a test score", () => {
  expect(labeller.tasks).toMatchObject(STANDARD_TASKS);
  for (const { labels, thresholds, scores } of labeller.tasks) {
    expect(thresholds.filter((threshold) => threshold > 0 && threshold < 1)).toHaveLength(labels.length);
    expect(scores).not.toEqual([]);
  }
});

test("gets the plain cases right", async () => {
  expect(await plainMistakes(labeller)).toEqual([]);
});

test("gives any text probabilities, whatever it is scored with", async () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.lorem());
  await fc.assert(
    fc.asyncProperty(text, text, async (one, other) => {
      const alone = [...(await labeller.score([one]))];
      expect([...(await labeller.score([other, one])).subarray(LABELS)]).toEqual(alone);
      expect(alone.filter((probability) => probability >= 0 && probability <= 1)).toHaveLength(LABELS);
      for (const { labels, multiple } of labeller.tasks) {
        const total = alone.splice(0, labels.length).reduce((sum, probability) => sum + probability);
        if (!multiple) expect(total).toBeCloseTo(1, 5);
      }
    }),
  );
});

test.each([BUILT_IN_FILE, SCORES_FILE])("says so when %s is missing or damaged", async (file) => {
  const loadWith = (bytes: Uint8Array | null) => loadBuiltIn(async (path) => (path === file ? bytes : shipped(path)));
  await expect(loadWith(null)).rejects.toThrow(`${file} is missing`);
  await expect(loadWith((await shipped(file))!.subarray(0, 100))).rejects.toThrow(`${file} is damaged`);
});

test("all shipped weights are under 12 MB", () => {
  const sizes = readdirSync(SHIPPED_FOLDER).map((file) => statSync(join(SHIPPED_FOLDER, file)).size);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(12e6);
});

test("the manual has every recorded score", async () => {
  const manual = readFileSync(new URL("../../../docs/models.md", import.meta.url), "utf8").replace(/ +/g, " ");
  for (const { task, on, measure, builtIn, encoder } of await readScores(shipped)) {
    expect(manual).toContain(`| ${task} | ${on} | ${measure} | ${builtIn.toFixed(3)} | ${encoder.toFixed(3)} |`);
  }
});
