import { STANDARD_TASKS, type Task } from "../../tweet/tasks";

/** A binary task needs only one logit, for its first label. Other tasks have one per label. */
export function logitCount(task: Task): number {
  return !task.multiple && task.labels.length === 2 ? 1 : task.labels.length;
}

/** The offset of each standard task's logits in the concatenated vector. The last entry is the total. */
export const LOGIT_STARTS: readonly number[] = STANDARD_TASKS.reduce(
  (starts, task) => [...starts, starts.at(-1)! + logitCount(task)],
  [0],
);
export const LOGITS = LOGIT_STARTS.at(-1)!;
export const LABELS = STANDARD_TASKS.reduce((sum, task) => sum + task.labels.length, 0);

export function sigmoid(logit: number): number {
  return 1 / (1 + Math.exp(-logit));
}

export function softmax(logits: ArrayLike<number>, from: number, count: number, into: Float32Array, at: number): void {
  let largest = -Infinity;
  for (let label = 0; label < count; label++) largest = Math.max(largest, logits[from + label]!);
  let sum = 0;
  for (let label = 0; label < count; label++) sum += into[at + label] = Math.exp(logits[from + label]! - largest);
  for (let label = 0; label < count; label++) into[at + label]! /= sum;
}

/** Turns a task's logits, which begin at `from`, into a probability for each of its labels. */
export function activate(task: Task, logits: ArrayLike<number>, from: number, into: Float32Array, at: number): void {
  const count = task.labels.length;
  if (task.multiple) for (let label = 0; label < count; label++) into[at + label] = sigmoid(logits[from + label]!);
  else if (count === 2) into[at + 1] = 1 - (into[at] = sigmoid(logits[from]!));
  else softmax(logits, from, count, into, at);
}

export function activateAll(logits: Float32Array, into: Float32Array, start: number): void {
  let at = start;
  for (let index = 0; index < STANDARD_TASKS.length; index++) {
    const task = STANDARD_TASKS[index]!;
    activate(task, logits, LOGIT_STARTS[index]!, into, at);
    at += task.labels.length;
  }
}
