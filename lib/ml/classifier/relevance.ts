import type { Examples } from "../sparse";
import { fitLogistic } from "./logistic";

/** For each column and class, how many of the distinct training texts have it. */
export function textsByClass({ matrix: { offsets, items, width }, classes, classCount }: Examples): Int32Array {
  const counts = new Int32Array(width * classCount);
  classes.forEach((k, row) => {
    for (let at = offsets[row]!; at < offsets[row + 1]!; at++) counts[items[at]! * classCount + k]!++;
  });
  return counts;
}

/** A term is taken to have been seen in this many more texts of the usual mix, so that a rare one cannot look telling. */
const DOUBT = 30;
const C = 25;
const TOLERANCE = 1e-3;

/** For each column, a power of how far the classes of its texts diverge from those of all (Kullback and Leibler). */
function relevanceOf({ matrix, classes, classCount }: Examples, counts: Int32Array): Float32Array {
  const usual = new Float64Array(classCount);
  for (const k of classes) usual[k]! += 1 / classes.length;
  return Float32Array.from({ length: matrix.width }, (_, column) => {
    const own = counts.subarray(column * classCount, (column + 1) * classCount);
    const texts = own.reduce((sum, count) => sum + count, DOUBT);
    const divergence = usual.reduce((sum, share, k) => {
      const found = (own[k]! + DOUBT * share) / texts;
      return sum + found * Math.log(found / share);
    }, 0);
    return (0.01 + divergence) ** 0.35;
  });
}

/**
 * Logistic regression with a lighter penalty on the terms that lean to a class, which gains about a point of F1. That
 * is the plain model on columns that are scaled by their relevance, so the scales are folded into its weights afterwards.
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
