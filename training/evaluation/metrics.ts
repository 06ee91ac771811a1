/** A text's true labels and those that a model gave it, as indexes. */
export interface Outcome {
  truth: readonly number[];
  given: readonly number[];
}

export type Metric = (outcomes: readonly Outcome[]) => number;

interface Tally {
  hits: number;
  truths: number;
  givens: number;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function tally(outcomes: readonly Outcome[], label: number): Tally {
  const counts = { hits: 0, truths: 0, givens: 0 };
  for (const { truth, given } of outcomes) {
    counts.truths += +truth.includes(label);
    counts.givens += +given.includes(label);
    counts.hits += +(truth.includes(label) && given.includes(label));
  }
  return counts;
}

/** A tally for each label that some text truly has, so that a test set without a label does not judge it. */
function tallies(outcomes: readonly Outcome[]): Tally[] {
  return [...new Set(outcomes.flatMap(({ truth }) => truth))].map((label) => tally(outcomes, label));
}

const f1 = ({ hits, truths, givens }: Tally): number => (hits === 0 ? 0 : (2 * hits) / (truths + givens));

export const accuracy: Metric = (outcomes) => mean(outcomes.map(({ truth, given }) => +truth.includes(given[0]!)));

export const macroRecall: Metric = (outcomes) => mean(tallies(outcomes).map(({ hits, truths }) => hits / truths));

export const macroF1: Metric = (outcomes) => mean(tallies(outcomes).map(f1));

export const firstLabelF1: Metric = (outcomes) => f1(tally(outcomes, 0));

export const microF1: Metric = (outcomes) => {
  const all = tallies(outcomes);
  const sum = (key: keyof Tally): number => all.reduce((total, one) => total + one[key], 0);
  return f1({ hits: sum("hits"), truths: sum("truths"), givens: sum("givens") });
};

export const weightedF1: Metric = (outcomes) => {
  const all = tallies(outcomes);
  return mean(all.map((one) => f1(one) * one.truths)) / mean(all.map((one) => one.truths));
};

export interface Forecast {
  probability: number;
  happened: boolean;
}

/** The mean gap between probability and frequency, over ten bins of equal width. */
export function calibrationError(forecasts: readonly Forecast[]): number {
  const gaps = new Float64Array(10);
  for (const { probability, happened } of forecasts) {
    gaps[Math.min(9, Math.floor(probability * 10))]! += probability - +happened;
  }
  return gaps.reduce((sum, gap) => sum + Math.abs(gap), 0) / forecasts.length;
}

/** AUC: the probability that a positive case scores higher than a negative one. A tie counts half. */
export function areaUnderCurve(forecasts: readonly Forecast[]): number {
  const of = (happened: boolean): number[] =>
    forecasts.filter((one) => one.happened === happened).map((one) => one.probability);
  const others = of(false);
  return mean(of(true).map((one) => mean(others.map((other) => (Math.sign(one - other) + 1) / 2))));
}
