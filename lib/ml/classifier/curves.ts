import type { Outcomes } from "./metrics";

export type Point = [x: number, y: number];

/** ROC and precision-recall curves for one class against the rest. */
export interface Curves {
  auc: number;
  averagePrecision: number;
  /** Points are downsampled for drawing; the areas above are computed from all points. */
  roc: Point[];
  precisionRecall: Point[];
}

/** The minimum distance between two points that are kept for drawing. */
const MIN_POINT_DISTANCE = 0.008;

function downsample(points: readonly Point[]): Point[] {
  const kept = [points[0]!];
  points.forEach(([x, y], index) => {
    const [lastX, lastY] = kept.at(-1)!;
    if (index > 0 && (index === points.length - 1 || Math.abs(x - lastX) + Math.abs(y - lastY) >= MIN_POINT_DISTANCE))
      kept.push([x, y]);
  });
  return kept;
}

/** Curves for class `k` against the rest; null if the test set lacks either. Equal probabilities share a threshold. */
export function curvesOf(test: Omit<Outcomes, "predicted">, probabilities: Float64Array, k: number): Curves | null {
  const { classes, weights, classCount } = test;
  const scores = Float64Array.from(classes, (_, row) => probabilities[row * classCount + k]!);
  const order = Int32Array.from(classes.keys()).sort((a, b) => scores[b]! - scores[a]!);
  let positives = 0;
  let negatives = 0;
  classes.forEach((actual, row) => (actual === k ? (positives += weights[row]!) : (negatives += weights[row]!)));
  if (positives === 0 || negatives === 0) return null;

  const roc: Point[] = [[0, 0]];
  const precisionRecall: Point[] = [];
  let truePositives = 0;
  let falsePositives = 0;
  let auc = 0;
  let averagePrecision = 0;
  order.forEach((row, rank) => {
    if (classes[row] === k) truePositives += weights[row]!;
    else falsePositives += weights[row]!;
    if (rank + 1 < order.length && scores[order[rank + 1]!] === scores[row]) return;
    const [lastX, lastY] = roc.at(-1)!;
    const x = falsePositives / negatives;
    const y = truePositives / positives;
    const precision = truePositives / (truePositives + falsePositives);
    auc += ((x - lastX) * (y + lastY)) / 2;
    averagePrecision += (y - lastY) * precision;
    roc.push([x, y]);
    if (precisionRecall.length === 0) precisionRecall.push([0, precision]);
    precisionRecall.push([y, precision]);
  });
  return { auc, averagePrecision, roc: downsample(roc), precisionRecall: downsample(precisionRecall) };
}

/** The classes' AUCs, each against the rest, weighted by support. */
export function meanAuc(curves: readonly (Curves | null)[], supports: readonly number[]): number | null {
  const total = curves.reduce((sum, one, k) => sum + (one ? supports[k]! : 0), 0);
  return total > 0 ? curves.reduce((sum, one, k) => sum + (one?.auc ?? 0) * supports[k]!, 0) / total : null;
}
