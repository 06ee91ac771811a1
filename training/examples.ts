import { type Ngrams, ngramsOf } from "../lib/labelling/models/ngrams";
import { plainText } from "../lib/labelling/models/plain-text";
import type { StandardTask, Task } from "../lib/tweet/tasks";
import { NOT_IN_XED, readRows, type Row, spread, taskNamed } from "./data";

export interface Example {
  text: string;
  /** The probability of each of the task's labels; NaN where it is not known. */
  target: Float32Array;
  weight: number;
}

export interface Examples {
  train: Example[];
  validation: Example[];
}

const known = new Map<string, Ngrams>();

/** A text's n-grams, kept because training passes over a text many times. */
export function keptNgrams(text: string): Ngrams {
  let ngrams = known.get(text);
  if (!ngrams) {
    const { words, pieces } = ngramsOf(text);
    known.set(text, (ngrams = { words: words.slice(), pieces: pieces.slice() }));
  }
  return ngrams;
}

export function exampleOf(task: Task, { text, labels }: Row, weight = 1, unknown: string[] = []): Example {
  const target = Float32Array.from(task.labels, (label) => (unknown.includes(label) ? NaN : +labels.includes(label)));
  return { text, target, weight };
}

/** What a task is trained and tuned on. No test file is opened. */
export function readExamples(folder: string, name: StandardTask): Examples {
  const task = taskNamed(name);
  const read = (file: string, weight?: number, unknown?: string[]): Example[] =>
    readRows(folder, file).map((row) => exampleOf(task, row, weight, unknown));
  // Each training set was collected by keyword or by asking for examples. Adding tweets from elsewhere, presumed to
  // have the default label, shows the model the kind of input that it will mostly see.
  const presumed = (file: string, count: number, label: string, weight: number): Example[] =>
    spread(readRows(folder, file), count).map(({ text }) => exampleOf(task, { text, labels: [label] }, weight));
  const from = (source: string, ...more: Example[][]): Examples =>
    apart(read(`${source}/train`).concat(...more), read(`${source}/validation`));

  switch (name) {
    case "sentiment": {
      // UMSAB's English tweets duplicate SemEval's.
      const both = (split: string): Example[] => {
        const others = readRows(folder, `sentiment-multilingual/${split}`).filter((row) => row.lang !== "en");
        return [...balanced(read(`sentiment/${split}`)), ...others.map((row) => exampleOf(task, row))];
      };
      return apart(both("train"), both("validation"));
    }
    case "emotion":
      return from("emotion-goemotions", read("emotion-xed/train", 0.3, NOT_IN_XED));
    case "irony":
      return from(
        name,
        presumed("crisis/train", 1000, "non_irony", 0.3),
        presumed("leaning/train", 1000, "non_irony", 0.3),
      );
    case "offensive":
      return from(name, presumed("leaning/train", 2000, "not-offensive", 0.3));
    case "topic":
      return from(name, read("topic/train-single-label"));
    case "leaning":
    case "crisis":
      return from(name);
  }
}

/** The training texts of the other tasks, for a model to label. */
export function readPool(folder: string, name: StandardTask): string[] {
  const sources = ["sentiment", "offensive", "irony", "topic", "crisis", "emotion-goemotions"];
  const rows = sources.filter((source) => source !== name).flatMap((source) => readRows(folder, `${source}/train`));
  return [...new Set(rows.map(({ text }) => text))];
}

/** Weighs examples so that every label counts as much as any other. */
function balanced(examples: Example[]): Example[] {
  const labelOf = (example: Example): number => example.target.indexOf(1);
  const counts = Array.from(examples[0]!.target, (_, label) => examples.filter((one) => labelOf(one) === label).length);
  return examples.map((one) => ({ ...one, weight: examples.length / counts.length / counts[labelOf(one)]! }));
}

/** Drops from training the texts that validation has too. */
function apart(train: Example[], validation: Example[]): Examples {
  const key = ({ text }: Example): string => plainText(text).toLowerCase().replace(/[\s"]/g, "");
  const held = new Set(validation.map(key));
  return { train: train.filter((example) => !held.has(key(example))), validation };
}
