import { type Matrix, countOf } from "../../sparse";

/** A weight for each column and class, and after those a bias for each class. */
export interface LinearModel {
  kind: "linear";
  weights: Float32Array;
}

/** Converts scores to probabilities in place, and returns their log-sum-exp. */
export function softmax(scores: Float64Array): number {
  let highest = -Infinity;
  let sum = 0;
  for (let at = 0; at < scores.length; at++) highest = Math.max(highest, scores[at]!);
  for (let at = 0; at < scores.length; at++) sum += scores[at] = Math.exp(scores[at]! - highest);
  for (let at = 0; at < scores.length; at++) scores[at]! /= sum;
  return highest + Math.log(sum);
}

/** Each row's probability of each class. Doubles keep probabilities near 1 distinct, so that they can be ranked. */
export function predictLinear({ weights }: LinearModel, matrix: Matrix, classCount: number): Float64Array {
  const { offsets, items, values, width } = matrix;
  const probabilities = new Float64Array(countOf(matrix) * classCount);
  const scores = new Float64Array(classCount);
  for (let row = 0; row < countOf(matrix); row++) {
    for (let k = 0; k < classCount; k++) scores[k] = weights[width * classCount + k]!;
    for (let at = offsets[row]!; at < offsets[row + 1]!; at++)
      for (let k = 0; k < classCount; k++) scores[k]! += values[at]! * weights[items[at]! * classCount + k]!;
    softmax(scores);
    probabilities.set(scores, row * classCount);
  }
  return probabilities;
}

/** Each column's weight in each class, minus its mean weight in the other classes. */
export function linearImportances({ weights }: LinearModel, classCount: number): Float32Array {
  const importances = weights.slice(0, -classCount);
  for (let start = 0; start < importances.length; start += classCount) {
    let sum = 0;
    for (let k = 0; k < classCount; k++) sum += importances[start + k]!;
    for (let k = 0; k < classCount; k++) importances[start + k]! -= (sum - importances[start + k]!) / (classCount - 1);
  }
  return importances;
}
