import { activate } from "../lib/labelling/models/logits";
import type { Random } from "../lib/ml/random";
import type { Task } from "../lib/tweet/tasks";
import type { Example } from "./examples";

/** Visits the indexes below `count` in a new order each epoch, with a learning-rate factor that decays from 1 to 0. */
export function descend(
  count: number,
  epochs: number,
  random: Random,
  visit: (index: number, pace: number) => void,
): void {
  const order = Int32Array.from({ length: count }, (_, index) => index);
  for (let epoch = 0; epoch < epochs; epoch++) {
    for (let at = 0; at < count; at++) {
      const other = random.int(at, count - 1);
      [order[at], order[other]] = [order[other]!, order[at]!];
      visit(order[at]!, 1 - (epoch * count + at) / (epochs * count));
    }
  }
}

/** Writes the gradient of an example's weighted log loss by each logit. `into` has room for every label. */
export function lossGradient(task: Task, logits: Float32Array, { target, weight }: Example, into: Float32Array): void {
  activate(task, logits, 0, into, 0);
  for (let at = 0; at < logits.length; at++) into[at] = weight * (into[at]! - target[at]!) || 0;
}
