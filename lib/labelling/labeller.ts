import type { Task } from "../tweet/tasks";

/** What a model scored on a test set that it was not trained or tuned on. */
export interface TestScore {
  /** Such as "macro recall". */
  measure: string;
  value: number;
  /** Such as "12,284 English tweets of SemEval-2017". */
  on: string;
}

/** A task, with one model's settings and test scores for it. */
export interface ModelTask extends Task {
  /** The language codes that the model supports; null if it scores every tweet. */
  languages: readonly string[] | null;
  /**
   * One per label. A multi-label task assigns every label that reaches its threshold. A single-label task assigns the
   * label with the highest ratio of probability to threshold.
   */
  thresholds: readonly number[];
  /** In a multi-label task, assigns the closest label when none reaches its threshold. */
  atLeastOne: boolean;
  /** It fills the inferred field of its name. A text gets no label unless one reaches its threshold. */
  inferred?: boolean;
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
   * For each text, the probabilities of all labels of all tasks, concatenated in order. A text's probabilities never
   * depend on the other texts in the batch.
   */
  score(texts: readonly string[]): Promise<Float32Array>;
}

/** Works out one code from a text. */
export interface Inferrer extends Pick<Labeller, "name" | "version"> {
  codes: readonly string[];
  /** Null when in doubt. */
  infer(text: string): string | null;
}

/** Reads one file of a model by its path within it, such as `onnx/model.onnx`; null if there is none. */
export type ModelFiles = (path: string) => Promise<Uint8Array | null>;

/**
 * Chooses a task's labels from its probabilities, which begin at `start`. Writes their indices into `given`, most
 * probable first, and returns their number.
 */
export function chooseLabels(task: ModelTask, probabilities: Float32Array, start: number, given: Int32Array): number {
  const { thresholds, multiple } = task;
  let count = 0;
  let nearest = 0;
  let nearestRatio = -1;
  for (let label = 0; label < thresholds.length; label++) {
    const probability = probabilities[start + label]!;
    const ratio = probability / thresholds[label]!;
    if (ratio > nearestRatio) {
      nearest = label;
      nearestRatio = ratio;
    }
    if (multiple && ratio >= 1) {
      let at = count++;
      for (; at > 0 && probabilities[start + given[at - 1]!]! < probability; at--) given[at] = given[at - 1]!;
      given[at] = label;
    }
  }
  if (task.inferred && nearestRatio < 1) return 0;
  if (count === 0 && (!multiple || task.atLeastOne)) given[count++] = nearest;
  return count;
}
