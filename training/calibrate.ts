import { chooseLabels, type ModelTask } from "../lib/labelling/labeller";
import { activate } from "../lib/labelling/models/logits";
import type { Task } from "../lib/tweet/tasks";
import type { Example } from "./examples";
import { macroF1, mean, microF1, type Outcome } from "./evaluation/metrics";

/** Platt scaling of several models at once: a weighted sum of their logits, plus a bias. */
export interface Blend {
  shares: number[];
  bias: number;
}

/** `logits` holds each model's logits for one text. */
export function blended(task: Task, { shares, bias }: Blend, logits: Float32Array[]): Float32Array {
  const sums = logits[0]!.map((_, at) => shares.reduce((sum, share, model) => sum + share * logits[model]![at]!, bias));
  const probabilities = new Float32Array(task.labels.length);
  activate(task, sums, 0, probabilities, 0);
  return probabilities;
}

export function logLoss(task: Task, examples: Example[], probabilities: Float32Array[]): number {
  const losses = examples.map(({ target, weight }, index) => {
    const lossOf = (sum: number, probability: number, label: number): number => {
      const chance = target[label] ? probability : task.multiple ? 1 - probability : 1;
      return sum - Math.log(Math.max(chance, 1e-7));
    };
    return weight * probabilities[index]!.reduce(lossOf, 0);
  });
  return mean(losses);
}

/** The blend with the least log loss, by compass search: the loss is convex and has at most three variables. */
export function fitBlend(task: Task, examples: Example[], logits: Float32Array[][]): Blend {
  const blendAt = ([bias, ...shares]: number[]): Blend => ({ bias: bias!, shares });
  const lossAt = (point: number[]): number => {
    const probabilities = logits.map((ofText) => blended(task, blendAt(point), ofText));
    return logLoss(task, examples, probabilities);
  };
  let best = [0, ...logits[0]!.map((_, __, models) => 1 / models.length)];
  let least = lossAt(best);
  for (let stride = 0.25; stride > 0.005;) {
    const before = least;
    for (let axis = 0; axis < best.length; axis++) {
      for (const move of [stride, -stride]) {
        const point = best.map((value, at) => (at === axis ? value + move : value));
        const loss = lossAt(point);
        if (loss < least - 1e-6) [best, least] = [point, loss];
      }
    }
    if (least === before) stride /= 2;
  }
  return blendAt(best);
}

export function givenLabels(task: ModelTask, probabilities: Float32Array): number[] {
  const given = new Int32Array(task.labels.length);
  return [...given.subarray(0, chooseLabels(task, probabilities, 0, given))];
}

function outcomesOf(task: Task, thresholds: number[], examples: Example[], probabilities: Float32Array[]): Outcome[] {
  const atLeastOne = task.name !== "emotion";
  const decided = { ...task, thresholds, atLeastOne, languages: null, trainedOn: null, scores: [] };
  return examples.map(({ target }, index) => ({
    truth: [...target.keys()].filter((label) => target[label] === 1),
    given: givenLabels(decided, probabilities[index]!),
  }));
}

export function tuneThresholds(task: Task, examples: Example[], probabilities: Float32Array[]): number[] {
  // One threshold serves all of a task's labels: they are calibrated, and the rare ones have too few examples for more.
  const at = (threshold: number): number[] =>
    task.labels.map((_, label) => (task.multiple || label === 0 ? threshold : 1 - threshold));
  if (task.name === "irony") {
    // For so weak a model, the best F1 labels half of all tweets ironic. Match the true share of ironic tweets instead.
    const ironic = examples.filter(({ target }) => target[0] === 1).length;
    return at(probabilities.map((ofText) => ofText[0]!).sort((one, other) => other - one)[ironic]!);
  }
  if (!task.multiple && task.name !== "offensive") return task.labels.map(() => 1 / task.labels.length);

  const metric = task.multiple ? microF1 : macroF1;
  const candidates = Array.from({ length: 25 }, (_, index) => (6 + index) / 50);
  const scores = candidates.map((threshold) => metric(outcomesOf(task, at(threshold), examples, probabilities)));
  // Averaging over neighbours keeps a few validation texts from choosing a lucky peak.
  const smooth = scores.map((_, index) => mean(scores.slice(Math.max(0, index - 2), index + 3)));
  return at(candidates[smooth.indexOf(Math.max(...smooth))]!);
}
