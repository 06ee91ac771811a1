import { z } from "zod";
import { integers, sequence } from "../../dataset/buffers/columns";
import { InputError } from "../../tweet/input-error";
import type { Matrix } from "../sparse";
import { fromStoredJson, toStoredJson } from "../stored-json";
import { type LinearModel, predictLinear } from "./models/linear";
import { TermReader } from "./terms";
import { tfIdf } from "./tf-idf";
import { type ForestModel, type Tree, predictForest } from "./models/tree";

export type Fitted = LinearModel | ForestModel;

export function predict(model: Fitted, matrix: Matrix, classCount: number): Float64Array {
  return model.kind === "linear" ? predictLinear(model, matrix, classCount) : predictForest(model, matrix, classCount);
}

const int32Array = z.custom<Int32Array>((value) => value instanceof Int32Array);
const finiteFloats = z.custom<Float32Array>((value) => value instanceof Float32Array && value.every(Number.isFinite));

const FORMAT = "tweetlens-classifier";
const schema = z.object({
  name: z.string(),
  /** A phrase that follows "Trained on". */
  trainedOn: z.string(),
  test: z.object({ f1: z.number(), tweets: z.number() }),
  classes: z.array(z.string()).min(2),
  /** The hashtags that defined the classes. They are removed from every text. */
  hidden: z.array(z.string()),
  terms: z.array(z.string()),
  idf: finiteFloats,
  model: z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("linear"), weights: finiteFloats }),
    z.object({
      kind: z.literal("forest"),
      trees: z.array(z.object({ offsets: int32Array, items: int32Array, leaves: int32Array })).min(1),
    }),
  ]),
});

/** Everything needed to classify a new text. */
export type Trained = z.infer<typeof schema>;

/** Checks that every split leads to a later spine that exists, so that a walk through the tree always ends. */
function isValidTree({ offsets, items, leaves }: Tree, width: number, classCount: number): boolean {
  return (
    leaves.length === items.length + 1 &&
    offsets.length === leaves.length + 1 &&
    offsets.at(-1) === items.length &&
    leaves.every((k, spine) => k >= 0 && k < classCount && offsets[spine]! <= offsets[spine + 1]!) &&
    leaves.every((_, spine) => offsets[spine]! >= spine) &&
    items.every((column) => column >= 0 && column < width)
  );
}

export function writeTrained(trained: Trained): string {
  return toStoredJson({ format: FORMAT, version: 1, ...trained });
}

export function readTrained(text: string): Trained {
  const invalid = (why: string): InputError => new InputError(`This file cannot be used as a model: ${why}.`);
  if (!text.slice(0, 200).includes(`"${FORMAT}"`)) throw invalid("it was not saved from the Classifier page");
  let stored;
  try {
    stored = fromStoredJson(text) as { version: number };
  } catch {
    throw invalid("it is damaged or truncated");
  }
  if (stored.version > 1) throw invalid("it was saved by a newer Tweetlens");
  const { data } = schema.safeParse(stored);
  if (!data) throw invalid("it is damaged");
  const { model, terms, idf, classes } = data;
  const valid =
    model.kind === "linear"
      ? model.weights.length === (terms.length + 1) * classes.length
      : model.trees.every((tree) => isValidTree(tree, terms.length, classes.length));
  if (!valid || idf.length !== terms.length || new Set(terms).size < terms.length) throw invalid("it is damaged");
  return data;
}

/** Returns a function that computes each text's class probabilities. */
export function predictorOf(
  trained: Pick<Trained, "terms" | "idf" | "hidden" | "model" | "classes">,
): (texts: readonly string[]) => Float64Array {
  const { terms, idf, hidden, model, classes } = trained;
  const reader = TermReader.withVocabulary(terms, new Set(hidden));
  const vocabulary = { terms: sequence(terms.length), idf };
  return (texts) => {
    const offsets = integers();
    offsets.push((reader.found.length = 0));
    for (const text of texts) {
      reader.read(text);
      offsets.push(reader.found.length);
    }
    const lists = { offsets: offsets.view(), items: reader.found.view() };
    return predict(model, tfIdf(lists, terms.length, sequence(texts.length), vocabulary), classes.length);
  };
}
