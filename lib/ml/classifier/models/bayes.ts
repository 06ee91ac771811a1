import type { Examples } from "../../sparse";
import type { LinearModel } from "./linear";

/** Multinomial naive Bayes, with `smoothing` added to every column's total in every class. */
export function fitBayes({ matrix, classes, weights, classCount }: Examples, smoothing: number): LinearModel {
  const { offsets, items, values, width } = matrix;
  const sums = new Float64Array((width + 1) * classCount);
  const totals = new Float64Array(classCount);
  let tweets = 0;
  for (let row = 0; row < classes.length; row++) {
    const k = classes[row]!;
    const weight = weights[row]!;
    tweets += weight;
    sums[width * classCount + k]! += weight;
    for (let at = offsets[row]!; at < offsets[row + 1]!; at++) {
      sums[items[at]! * classCount + k]! += weight * values[at]!;
      totals[k]! += weight * values[at]!;
    }
  }
  const logs = Float32Array.from(sums, (sum, at) =>
    Math.log(
      at < width * classCount ? (sum + smoothing) / (totals[at % classCount]! + smoothing * width) : sum / tweets,
    ),
  );
  return { kind: "linear", weights: logs };
}
