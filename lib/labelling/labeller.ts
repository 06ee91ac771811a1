import type { Task } from "../tweet/tasks";

/** What a model scored on a test set that it was not trained or tuned on. */
export interface TestScore {
  /** Such as "macro recall". */
  measure: string;
  value: number;
  /** Such as "12,284 English tweets of SemEval-2017". */
  on: string;
}

/** One task as one model answers it. */
export interface ModelTask extends Task {
  /** The language codes that the model knows; null if it is to score every tweet. */
  languages: readonly string[] | null;
  /**
   * One for each label. Where labels are multiple, each that reaches its threshold is given. Otherwise the label is
   * the one whose probability is the largest multiple of its threshold.
   */
  thresholds: readonly number[];
  /** Where labels are multiple and none reaches its threshold, the nearest is given all the same. */
  atLeastOne: boolean;
  /** A phrase that follows "Trained on"; null for a user's own model. */
  trainedOn: string | null;
  scores: readonly TestScore[];
}

/** A model, loaded and ready. */
export interface Labeller {
  name: string;
  /** Changes whenever the weights do. */
  version: string;
  tasks: readonly ModelTask[];
  /**
   * For each text, the probability of every label of every task, side by side and in order. A text's probabilities
   * depend on that text alone, never on those that it is scored with.
   */
  score(texts: readonly string[]): Promise<Float32Array>;
}

/** Reads one file of a model by its path within it, such as `onnx/model.onnx`; null if there is none. */
export type ModelFiles = (path: string) => Promise<Uint8Array | null>;

/**
 * Writes the labels that a task's probabilities, which begin at `start`, lead to into `given`, the likeliest first,
 * and says how many there are.
 */
export function decide(task: ModelTask, probabilities: Float32Array, start: number, given: Int32Array): number {
  const { thresholds, multiple } = task;
  let count = 0;
  let nearest = 0;
  let nearestRatio = -1;
  for (let label = 0; label < thresholds.length; label++) {
    const probability = probabilities[start + label]!;
    const ratio = probability / thresholds[label]!;
    if (ratio > nearestRatio) [nearest, nearestRatio] = [label, ratio];
    if (multiple && ratio >= 1) {
      let at = count++;
      for (; at > 0 && probabilities[start + given[at - 1]!]! < probability; at--) given[at] = given[at - 1]!;
      given[at] = label;
    }
  }
  if (count === 0 && (!multiple || task.atLeastOne)) given[count++] = nearest;
  return count;
}
