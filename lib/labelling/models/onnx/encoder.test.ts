// The real encoder needs a download, so scripts/check-encoder.ts tests it.
import { expect, test } from "vitest";
import { shipped, wasmRuntime } from "../../../../training/node-models";
import { tinyClassifier } from "../../../testing/tiny-classifier";
import { STANDARD_TASKS } from "../../../tweet/tasks";
import { embed, EMBEDDING_SIZE, WIDTH } from "./embedding";
import { HEADS_FILE, type HeadsHeader, loadEncoder, loadHeads } from "./encoder";
import { LABELS } from "../logits";
import { readWeights } from "../weight-file";

const wide = new TextEncoder().encode(JSON.stringify({ hidden_size: WIDTH }));

test.each<[string, Record<string, Uint8Array>]>([
  ["nothing", {}],
  ["a classifier", tinyClassifier()],
  ["another model of the same width", { ...tinyClassifier(), "config.json": wide }],
])("refuses a folder that holds %s", async (_, folder) => {
  const loading = loadEncoder(shipped, async (path) => folder[path] ?? null, wasmRuntime);
  await expect(loading).rejects.toThrow(/not the files of Xenova\/all-MiniLM-L6-v2/);
});

test("an embedding is the mean and the maximum of the token vectors", async () => {
  const vectors = new Float32Array(2 * WIDTH).fill(-1).fill(-3, WIDTH);
  const embedding = await embed(async () => new wasmRuntime.Tensor("float32", vectors, [1, 2, WIDTH]), "text");
  expect([...embedding]).toEqual([...Array(WIDTH).fill(-2), ...Array(WIDTH).fill(-1)]);
});

test("the heads answer every standard task from both the embedding and the n-grams", async () => {
  const embedding = new Float32Array(EMBEDDING_SIZE);
  embedding.set((await readWeights<HeadsHeader>(shipped, HEADS_FILE)).header.probe);
  const labeller = await loadHeads(shipped, async () => embedding);
  expect(labeller.tasks).toMatchObject(STANDARD_TASKS);

  const both = await labeller.score(["awful", "lovely"]);
  expect(both[0]).toBeGreaterThan(both[LABELS]!);
  embedding.fill(0.5, WIDTH);
  expect(await labeller.score(["awful", "lovely"])).not.toEqual(both);
});
