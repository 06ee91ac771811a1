import { describe, expect, test } from "vitest";
import { givenLabels } from "../../../../training/calibrate";
import { wasmRuntime } from "../../../../training/node-models";
import { tinyClassifier } from "../../../testing/tiny-classifier";
import { InputError } from "../../../tweet/input-error";
import type { Labeller } from "../../labeller";
import { loadClassifier } from "./classifier";

type Folder = Record<string, Uint8Array | undefined>;

const encode = (text: string) => new TextEncoder().encode(text);
const load = (folder: Folder, task = "sentiment") =>
  loadClassifier(async (path) => folder[path] ?? null, wasmRuntime, { name: "tiny", task, languages: null });

async function labelsOf(labeller: Labeller, text: string) {
  const task = labeller.tasks[0]!;
  return givenLabels(task, await labeller.score([text])).map((label) => task.labels[label]);
}

test("gives the softmax of the model's logits for each text", async () => {
  const labeller = await load(tinyClassifier());
  const softmax = (...logits: number[]) =>
    logits.map((logit) => expect.closeTo(1 / logits.reduce((sum, other) => sum + Math.exp(other - logit), 0), 5));
  expect([...(await labeller.score(["A WONDERFUL day", "", "dreadful!"]))]).toEqual([
    ...softmax(0, 2, 6),
    ...softmax(0, 2, 0),
    ...softmax(6, 2, 0),
  ]);
});

test("runs a model without token types, from the onnx folder", async () => {
  const { "model.onnx": onnx, ...rest } = tinyClassifier(undefined, { inputs: ["input_ids", "attention_mask"] });
  expect(await labelsOf(await load({ ...rest, "onnx/model.onnx": onnx }), "wonderful")).toEqual(["positive"]);
});

test("hides handles and links from the model", async () => {
  const labeller = await load(tinyClassifier());
  expect(await labelsOf(labeller, "@wonderful see https://example.com/wonderful")).toEqual(["neutral"]);
});

test("cuts a long text but keeps its closing token", async () => {
  const labeller = await load(tinyClassifier(undefined, { maxLength: 8 }));
  expect(await labeller.score([`${"so ".repeat(6)}wonderful`])).toEqual(await labeller.score([""]));
  expect(await labelsOf(labeller, `${"so ".repeat(5)}wonderful day`)).toEqual(["positive"]);
});

test("the version follows the files", async () => {
  const versions = await Promise.all(
    [undefined, undefined, ["neg", "neu", "pos"]].map(async (labels) => (await load(tinyClassifier(labels))).version),
  );
  expect(versions[1]).toBe(versions[0]);
  expect(versions[2]).not.toBe(versions[0]);
});

test.each([
  ["sentiment", ["POSITIVE", "NEGATIVE"], "positive", "negative"],
  ["sentiment", ["Very Negative", "neg", "neu", "pos", "Very Positive"], "negative", "positive"],
  ["sentiment", ["LABEL_0", "LABEL_1", "LABEL_2"], "negative", "positive"],
  ["irony", ["LABEL_0", "LABEL_1"], "non_irony", "irony"],
  ["offensive", ["LABEL_0", "LABEL_1"], "not-offensive", "offensive"],
  ["offensive", ["non-offensive", "offensive"], "not-offensive", "offensive"],
  ["emotion", ["LABEL_0", "LABEL_1", "LABEL_2", "LABEL_3"], "anger", "sadness"],
  ["topic", ["Sports", "Arts and culture"], "sports", "arts_&_culture"],
  ["stance", ["Against", "None", "Favour"], "Against", "Favour"],
])("as %s, %j run from %s to %s", async (task, labels, first, last) => {
  const labeller = await load(tinyClassifier(labels), task);
  expect([await labelsOf(labeller, "dreadful"), await labelsOf(labeller, "wonderful")]).toEqual([[first], [last]]);
});

test("a multi-label model gives any number of labels", async () => {
  const labeller = await load(tinyClassifier(["fear", "love", "joy"], { multiple: true }), "emotion");
  expect(await labelsOf(labeller, "dreadful, yet wonderful, wonderful")).toEqual(["joy", "fear"]);
  expect(await labelsOf(labeller, "a bus")).toEqual([]);
});

describe("refuses", () => {
  const changed = (changes: Folder) => ({ ...tinyClassifier(), ...changes });
  test.each<[string, Folder, RegExp]>([
    ["labels of another task", tinyClassifier(["ham", "spam"]), /\(ham, spam\).*task name of its own/],
    ["numbered labels in an unknown order", tinyClassifier(["LABEL_0", "LABEL_1"]), /task name of its own/],
    ["a single score", tinyClassifier(["stars"]), /two or more labels/],
    ["PyTorch weights", changed({ "model.onnx": undefined, "model.safetensors": encode("x") }), /optimum-cli/],
    ["damaged weights", changed({ "model.onnx": encode("not a model") }), /cannot be run/],
    ["an empty folder", {}, /no config\.json/],
    ["a damaged config", changed({ "config.json": encode("{") }), /config\.json of tiny is damaged/],
    ["too few names", changed({ "config.json": encode('{"id2label":{"0":"neg"}}') }), /gives 3 scores/],
    ["no tokeniser", changed({ "tokenizer.json": undefined }), /no tokenizer\.json/],
    ["an empty tokeniser", changed({ "tokenizer.json": encode("{}") }), /cannot be used/],
    ["another kind of input", tinyClassifier(undefined, { inputs: ["input_ids", "pixel_values"] }), /pixel_values/],
  ])("%s", async (_, folder, message) => {
    const loading = load(folder);
    await expect(loading).rejects.toThrow(message);
    await expect(loading).rejects.toBeInstanceOf(InputError);
  });

  test("a task name that cannot name a table", async () => {
    await expect(load(tinyClassifier(), "My task")).rejects.toThrow(/cannot name a task/);
  });
});
