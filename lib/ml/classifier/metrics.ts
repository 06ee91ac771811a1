// Classification metrics, computed as in scikit-learn with zero_division=0.
import { type Random, createRandom } from "../random";

export interface ClassScores {
  precision: number;
  recall: number;
  f1: number;
  /** How many test tweets are of the class. */
  support: number;
}

export interface Scores {
  accuracy: number;
  /** These three are means over the classes, weighted by support. */
  precision: number;
  recall: number;
  f1: number;
  /** The plain mean over the classes that occur or are predicted. */
  macro_f1: number;
  byClass: ClassScores[];
}

/** Predictions for the test set. Row `i` represents `weights[i]` identical tweets. */
export interface Outcomes {
  classes: Int32Array;
  predicted: Int32Array;
  weights: Int32Array;
  classCount: number;
}

const ratio = (part: number, whole: number): number => (whole > 0 ? part / whole : 0);
const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const square = (size: number): number[][] => Array.from({ length: size }, () => Array<number>(size).fill(0));

/** The confusion matrix: rows are true classes, and columns are predicted classes. */
export function confusionOf({ classes, predicted, weights, classCount }: Outcomes): number[][] {
  const confusion = square(classCount);
  classes.forEach((k, row) => (confusion[k]![predicted[row]!]! += weights[row]!));
  return confusion;
}

export function scoresOf(confusion: readonly (readonly number[])[]): Scores {
  const predictedCounts = confusion.map((_, k) => sum(confusion.map((row) => row[k]!)));
  const byClass = confusion.map((row, k): ClassScores => {
    const correct = row[k]!;
    const support = sum(row);
    return {
      precision: ratio(correct, predictedCounts[k]!),
      recall: ratio(correct, support),
      f1: ratio(2 * correct, support + predictedCounts[k]!),
      support,
    };
  });
  const weighted = (name: keyof ClassScores): number =>
    ratio(sum(byClass.map((one) => one[name] * one.support)), sum(predictedCounts));
  const present = byClass.filter(({ support }, k) => support + predictedCounts[k]! > 0);
  return {
    accuracy: ratio(sum(confusion.map((row, k) => row[k]!)), sum(predictedCounts)),
    precision: weighted("precision"),
    recall: weighted("recall"),
    f1: weighted("f1"),
    macro_f1: ratio(sum(present.map(({ f1 }) => f1)), present.length),
    byClass,
  };
}

function poisson(random: Random, mean: number): number {
  if (mean > 60) {
    const normal = Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
    return Math.max(Math.round(mean + Math.sqrt(mean) * normal), 0);
  }
  let count = 0;
  for (let waited = random.exponential(1); waited < mean; waited += random.exponential(1)) count++;
  return count;
}

const BOOTSTRAP_ROUNDS = 1000;

/**
 * A 95% interval for the weighted F1, by the Poisson bootstrap. Whole rows are resampled, because copies of a text are
 * not independent. Rows with the same class, prediction and weight are drawn together, so the cost hardly depends on
 * the size of the test set.
 */
export function f1Interval({ classes, predicted, weights, classCount }: Outcomes, seed: number): [number, number] {
  const kinds = new Map<number, { k: number; guess: number; weight: number; rows: number }>();
  classes.forEach((k, row) => {
    const guess = predicted[row]!;
    const weight = weights[row]!;
    const key = (weight * classCount + k) * classCount + guess;
    if (!kinds.has(key)) kinds.set(key, { k, guess, weight, rows: 0 });
    kinds.get(key)!.rows++;
  });
  const random = createRandom(seed);
  const found: number[] = [];
  while (found.length < BOOTSTRAP_ROUNDS) {
    const confusion = square(classCount);
    for (const { k, guess, weight, rows } of kinds.values()) confusion[k]![guess]! += weight * poisson(random, rows);
    if (kinds.size === 0 || confusion.some((row) => sum(row) > 0)) found.push(scoresOf(confusion).f1);
  }
  found.sort((a, b) => a - b);
  return [found[BOOTSTRAP_ROUNDS * 0.025]!, found[BOOTSTRAP_ROUNDS * 0.975 - 1]!];
}
