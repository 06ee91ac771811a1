import { logitCount } from "../lib/labelling/models/logits";
import { rowOf, ngramWeight } from "../lib/labelling/models/ngrams";
import { createRandom } from "../lib/ml/random";
import type { Task } from "../lib/tweet/tasks";
import { descend, lossGradient } from "./descent";
import { type Example, keptNgrams } from "./examples";

export interface NgramSettings {
  /** The number of hash buckets. */
  rows: number;
  rate: number;
  epochs: number;
  /** How much faster n-grams learn when their counts differ between labels, as a power; 0 leaves IDF alone. */
  contrast: number;
  /** The dropout rate on a text's n-grams. */
  dropout: number;
}

/** One task's logistic regression, with a row of `weights` for each hash bucket. */
export interface Regression {
  rows: number;
  weights: Float32Array;
  biases: Float32Array;
}

const SEED = 1234;
const BIAS_RATE = 0.01;

export function fitNgrams(task: Task, examples: Example[], settings: NgramSettings): Regression {
  const { rows } = settings;
  const size = logitCount(task);
  const weights = new Float32Array(rows * size);
  const biases = new Float32Array(size);
  const paces = rowPaces(task, examples, rows, settings.contrast);
  const ngrams = examples.map(({ text }) => keptNgrams(text));
  const random = createRandom(SEED);
  const longest = ngrams.reduce((most, { words, pieces }) => Math.max(most, words.length + pieces.length), 0);
  const kept = new Int32Array(longest);
  const values = new Float32Array(longest);
  const logits = new Float32Array(size);
  const gradient = new Float32Array(task.labels.length);

  descend(examples.length, settings.epochs, random, (index, pace) => {
    let count = 0;
    // Dropping by hash hides every occurrence of an n-gram at once, and needs one random number a visit.
    const salt = random.int(0, 2 ** 30) * 2 + 1;
    const least = settings.dropout * 2 ** 16;
    for (const hashes of [ngrams[index]!.words, ngrams[index]!.pieces]) {
      const value = ngramWeight(hashes.length) / (1 - settings.dropout);
      for (let at = 0; at < hashes.length; at++) {
        kept[count] = rowOf(hashes[at]!, rows);
        values[count] = value;
        count += +(Math.imul(hashes[at]!, salt) >>> 16 >= least);
      }
    }
    for (let logit = 0; logit < size; logit++) {
      let sum = biases[logit]!;
      for (let at = 0; at < count; at++) sum += values[at]! * weights[kept[at]! * size + logit]!;
      logits[logit] = sum;
    }
    lossGradient(task, logits, examples[index]!, gradient);
    for (let at = 0; at < count; at++) values[at]! *= paces[kept[at]!]!;
    for (let logit = 0; logit < size; logit++) {
      biases[logit]! -= BIAS_RATE * pace * gradient[logit]!;
      const step = settings.rate * pace * gradient[logit]!;
      for (let at = 0; at < count; at++) weights[kept[at]! * size + logit]! -= step * values[at]!;
    }
  });
  return { rows, weights, biases };
}

export function regressionLogits({ rows, weights, biases }: Regression, text: string): Float32Array {
  const logits = biases.slice();
  const { words, pieces } = keptNgrams(text);
  for (const hashes of [words, pieces]) {
    const share = ngramWeight(hashes.length);
    for (const hash of hashes) {
      const start = rowOf(hash, rows) * logits.length;
      for (let logit = 0; logit < logits.length; logit++) logits[logit]! += share * weights[start + logit]!;
    }
  }
  return logits;
}

/**
 * Each row's relative learning rate, 1 on average over a text. Scaling a feature by its IDF or its naive Bayes log
 * ratio equals scaling its learning rate by the square, and this way inference needs no table of scales.
 */
function rowPaces(task: Task, examples: Example[], rows: number, contrast: number): Float32Array {
  const size = task.labels.length;
  const counts = new Float32Array(rows);
  const byLabel = new Float32Array(rows * size);
  const labelTotals = new Float64Array(size);
  for (const { text, target, weight } of examples) {
    const { words, pieces } = keptNgrams(text);
    for (const hashes of [words, pieces]) {
      for (let at = 0; at < hashes.length; at++) counts[rowOf(hashes[at]!, rows)]! += weight;
      for (let label = 0; contrast > 0 && label < size; label++) {
        const amount = weight * target[label]!;
        if (!amount) continue;
        labelTotals[label]! += amount * hashes.length;
        for (let at = 0; at < hashes.length; at++) byLabel[rowOf(hashes[at]!, rows) * size + label]! += amount;
      }
    }
  }
  const total = counts.reduce((sum, count) => sum + count, 0);
  const texts = examples.reduce((sum, { weight }) => sum + weight, 0);
  const paces = counts.map((count, row) => {
    let ratio = 0;
    for (let label = 0; contrast > 0 && label < size; label++) {
      const expected = (count * labelTotals[label]!) / total;
      ratio = Math.max(ratio, Math.abs(Math.log((byLabel[row * size + label]! + 2) / (expected + 2))));
    }
    return (1 + Math.max(0, Math.log((texts + 1) / (count + 1)))) ** 2 * (0.05 + ratio) ** contrast;
  });
  const mean = paces.reduce((sum, pace, row) => sum + pace * counts[row]!, 0) / total;
  return paces.map((pace) => pace / mean);
}
