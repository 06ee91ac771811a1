import { type Objective, minimise } from "../../minimise";
import type { Examples } from "../../sparse";
import { type LinearModel, softmax } from "./linear";

/** The log loss of two classes, with one weight for each column, and the bias last. */
function binaryLoss({ matrix, classes, weights }: Examples): Objective {
  const { offsets, items, values, width } = matrix;
  return (point, gradient) => {
    let loss = 0;
    for (let row = 0; row < classes.length; row++) {
      const start = offsets[row]!;
      const end = offsets[row + 1]!;
      let score = point[width]!;
      for (let at = start; at < end; at++) score += values[at]! * point[items[at]!]!;
      const small = Math.exp(-Math.abs(score));
      loss += weights[row]! * (Math.max(score, 0) + Math.log1p(small) - classes[row]! * score);
      const error = weights[row]! * ((score > 0 ? 1 : small) / (1 + small) - classes[row]!);
      for (let at = start; at < end; at++) gradient[items[at]!]! += error * values[at]!;
      gradient[width]! += error;
    }
    return loss;
  };
}

function multinomialLoss({ matrix, classes, weights, classCount }: Examples): Objective {
  const { offsets, items, values, width } = matrix;
  const scores = new Float64Array(classCount);
  const biases = width * classCount;
  return (point, gradient) => {
    let loss = 0;
    for (let row = 0; row < classes.length; row++) {
      const start = offsets[row]!;
      const end = offsets[row + 1]!;
      for (let k = 0; k < classCount; k++) scores[k] = point[biases + k]!;
      for (let at = start; at < end; at++) {
        const value = values[at]!;
        for (let k = 0, offset = items[at]! * classCount; k < classCount; k++) scores[k]! += value * point[offset + k]!;
      }
      const actualScore = scores[classes[row]!]!;
      loss += weights[row]! * (softmax(scores) - actualScore);
      scores[classes[row]!]!--;
      for (let k = 0; k < classCount; k++) gradient[biases + k]! += scores[k]! *= weights[row]!;
      for (let at = start; at < end; at++) {
        const value = values[at]!;
        for (let k = 0, offset = items[at]! * classCount; k < classCount; k++)
          gradient[offset + k]! += value * scores[k]!;
      }
    }
    return loss;
  };
}

/** A diagonal preconditioner: the inverse of an estimate of the loss's curvature along each weight. */
function scalesOf({ matrix, weights }: Examples, outputs: number, penalty: number): Float64Array {
  const { offsets, items, values, width } = matrix;
  const squares = new Float64Array(width + 1);
  for (let row = 0; row < weights.length; row++) {
    squares[width]! += weights[row]!;
    for (let at = offsets[row]!; at < offsets[row + 1]!; at++) squares[items[at]!]! += weights[row]! * values[at]! ** 2;
  }
  const variance = 0.1 / outputs;
  return Float64Array.from(
    { length: (width + 1) * outputs },
    (_, at) => 1 / (penalty + variance * squares[Math.floor(at / outputs)]!),
  );
}

/**
 * Logistic regression with scikit-learn's objective: the summed log loss, plus the squared weights over 2`c`, with no
 * penalty on the biases. It is multinomial, except that two classes share one set of weights, as they do there.
 */
export function fitLogistic(
  examples: Examples,
  c: number,
  tolerance: number,
  onProgress: (done: number) => void = () => {},
): { model: LinearModel; steps: number; converged: boolean } {
  const binary = examples.classCount === 2;
  const outputs = binary ? 1 : examples.classCount;
  const loss = binary ? binaryLoss(examples) : multinomialLoss(examples);
  const penalised = examples.matrix.width * outputs;
  const objective: Objective = (point, gradient) => {
    let squares = 0;
    for (let at = 0; at < penalised; at++) {
      gradient[at] = point[at]! / c;
      squares += point[at]! * point[at]!;
    }
    gradient.fill(0, penalised);
    return loss(point, gradient) + squares / (2 * c);
  };
  const { point, ...outcome } = minimise(objective, scalesOf(examples, outputs, 1 / c), tolerance, onProgress);
  const weights = binary
    ? Float32Array.from({ length: point.length * 2 }, (_, at) => point[at >> 1]! * (at % 2 ? 0.5 : -0.5))
    : Float32Array.from(point);
  return { model: { kind: "linear", weights }, ...outcome };
}
