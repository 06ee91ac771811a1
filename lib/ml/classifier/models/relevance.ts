import type { Examples } from "../../sparse";
import { fitLogistic } from "./logistic";

/** For each column and class, how many of the distinct training texts have it. */
export function textsByClass({ matrix: { offsets, items, width }, classes, classCount }: Examples): Int32Array {
  const counts = new Int32Array(width * classCount);
  classes.forEach((k, row) => {
    for (let at = offsets[row]!; at < offsets[row + 1]!; at++) counts[items[at]! * classCount + k]!++;
  });
  return counts;
}

/** Smoothing: this many pseudo-texts with the overall class mix are added, so that a rare term cannot look relevant. */
const PRIOR_TEXTS = 30;
const C = 25;
const TOLERANCE = 1e-3;

/** Each column's relevance: a power of the Kullback-Leibler divergence of its texts' class mix from the overall mix. */
function relevanceOf({ matrix, classes, classCount }: Examples, counts: Int32Array): Float32Array {
  const prior = new Float64Array(classCount);
  for (const k of classes) prior[k]! += 1 / classes.length;
  return Float32Array.from({ length: matrix.width }, (_, column) => {
    const classCounts = counts.subarray(column * classCount, (column + 1) * classCount);
    const texts = classCounts.reduce((sum, count) => sum + count, PRIOR_TEXTS);
    const divergence = prior.reduce((sum, share, k) => {
      const found = (classCounts[k]! + PRIOR_TEXTS * share) / texts;
      return sum + found * Math.log(found / share);
    }, 0);
    return (0.01 + divergence) ** 0.35;
  });
}

/**
 * Logistic regression with a lighter penalty on class-specific terms, which gains about one point of F1. It fits the
 * plain model on columns scaled by their relevance, then multiplies the weights by the same scales.
 */
export function fitRelevantLogistic(
  examples: Examples,
  counts: Int32Array,
  onProgress: (done: number) => void,
): ReturnType<typeof fitLogistic> {
  const { matrix, classCount } = examples;
  const scales = relevanceOf(examples, counts);
  const values = matrix.values.slice();
  for (let at = 0; at < values.length; at++) values[at]! *= scales[matrix.items[at]!]!;
  const fitted = fitLogistic({ ...examples, matrix: { ...matrix, values } }, C, TOLERANCE, onProgress);
  for (let at = 0; at < scales.length * classCount; at++)
    fitted.model.weights[at]! *= scales[Math.floor(at / classCount)]!;
  return fitted;
}
