import type { Outcomes } from "./metrics";

export type Point = [x: number, y: number];

/** How well the probability of one class ranks its tweets above the rest. */
export interface Curves {
  auc: number;
  averagePrecision: number;
  /** False against true positive rate; recall against precision. Thinned for drawing; the areas are of every point. */
  roc: Point[];
  precisionRecall: Point[];
}

/** Keeps a point whenever the curve has gone this far since the last. */
const STEP = 0.008;

function thinned(points: readonly Point[]): Point[] {
  const kept = [points[0]!];
  points.forEach(([x, y], index) => {
    const [lastX, lastY] = kept.at(-1)!;
    if (index > 0 && (index === points.length - 1 || Math.abs(x - lastX) + Math.abs(y - lastY) >= STEP))
      kept.push([x, y]);
  });
  return kept;
}

/** One class against the rest; null if the test has only one of the two. Equal probabilities are one threshold. */
export function curvesOf(test: Omit<Outcomes, "predicted">, probabilities: Float64Array, k: number): Curves | null {
  const { classes, weights, classCount } = test;
  const scores = Float64Array.from(classes, (_, row) => probabilities[row * classCount + k]!);
  const order = Int32Array.from(classes.keys()).sort((a, b) => scores[b]! - scores[a]!);
  let positives = 0;
  let negatives = 0;
  classes.forEach((own, row) => (own === k ? (positives += weights[row]!) : (negatives += weights[row]!)));
  if (positives === 0 || negatives === 0) return null;

  const [roc, precisionRecall]: [Point[], Point[]] = [[[0, 0]], []];
  let right = 0;
  let wrong = 0;
  let auc = 0;
  let averagePrecision = 0;
  order.forEach((row, place) => {
    if (classes[row] === k) right += weights[row]!;
    else wrong += weights[row]!;
    if (place + 1 < order.length && scores[order[place + 1]!] === scores[row]) return;
    const [lastX, lastY] = roc.at(-1)!;
    const x = wrong / negatives;
    const y = right / positives;
    const precision = right / (right + wrong);
    auc += ((x - lastX) * (y + lastY)) / 2;
    averagePrecision += (y - lastY) * precision;
    roc.push([x, y]);
    if (precisionRecall.length === 0) precisionRecall.push([0, precision]);
    precisionRecall.push([y, precision]);
  });
  return { auc, averagePrecision, roc: thinned(roc), precisionRecall: thinned(precisionRecall) };
}

/** The classes' AUCs, each against the rest, weighted by support. */
export function meanAuc(curves: readonly (Curves | null)[], supports: readonly number[]): number | null {
  const total = curves.reduce((sum, one, k) => sum + (one ? supports[k]! : 0), 0);
  return total > 0 ? curves.reduce((sum, one, k) => sum + (one?.auc ?? 0) * supports[k]!, 0) / total : null;
}
