import { expect, test } from "vitest";
import { EMBEDDING_SIZE } from "../lib/labelling/models/onnx/embedding";
import { applyHead } from "../lib/labelling/models/onnx/head";
import { ngramModel } from "../lib/labelling/models/ngram-model";
import { taskNamed } from "./data";
import { exampleOf } from "./examples";
import { builtInWeights } from "./pack-models";
import { trainTask } from "./train-task";

const task = taskNamed("sentiment");
// The pretend encoder knows that each pair means the same, but only the first of each is in the examples.
const PAIRS = ["grim bleak", "plain usual", "lovely superb"].map((pair) => pair.split(" "));
const embedder = async (text: string) =>
  new Float32Array(EMBEDDING_SIZE).map((_, at) => +PAIRS[at % 3]!.some((word) => text.includes(word)));
const examplesOf = (items: string[]) =>
  items.flatMap((thing) =>
    task.labels.map((label, at) => exampleOf(task, { text: `${PAIRS[at]![0]} ${thing}`, labels: [label] })),
  );
const train = () =>
  trainTask(
    task,
    { train: examplesOf(["day", "town", "film", "meal"]), validation: examplesOf(["road"]) },
    PAIRS.map((pair) => pair[1]!),
    embedder,
    {
      ngrams: { rows: 4096, rate: 0.3, epochs: 20, contrast: 1, dropout: 0.2 },
      head: { inputs: EMBEDDING_SIZE, units: 8, rate: 0.003, epochs: 20, dropout: 0.1 },
      distilled: { texts: 3, weight: 1 },
    },
  );
const largest = (logits: Float32Array) => logits.indexOf(Math.max(...logits.subarray(0, 3)));

test("the packed n-gram model knows its examples' words, and those that only the encoder knew", async () => {
  const { builtIn, encoder } = await train();
  const logitsOf = ngramModel(builtInWeights([builtIn]));
  expect(PAIRS.flat().map((word) => largest(logitsOf(`${word} book`)))).toEqual([0, 0, 1, 1, 2, 2]);
  expect(largest(applyHead(encoder.model, await embedder("superb")))).toBe(2);
});

test("training twice gives the same weights", async () => {
  expect(await train()).toEqual(await train());
});
