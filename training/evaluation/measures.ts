import type { Labeller, ModelTask } from "../../lib/labelling/labeller";
import { givenLabels } from "../calibrate";
import type { Row } from "../data";
import { areaUnderCurve, calibrationError, mean, type Outcome } from "./metrics";

export interface Answer extends Outcome {
  author?: string;
  probabilities: Float32Array;
}

export type Measure = (answers: Answer[], task: ModelTask) => number;

/** A labeller's predictions for some rows, for one of its tasks. */
export async function answersOf(labeller: Labeller, task: ModelTask, rows: Row[]): Promise<Answer[]> {
  const widthOf = (tasks: readonly ModelTask[]): number => tasks.reduce((sum, { labels }) => sum + labels.length, 0);
  const first = widthOf(labeller.tasks.slice(0, labeller.tasks.indexOf(task)));
  const width = widthOf(labeller.tasks);
  const all = await labeller.score(rows.map(({ text }) => text));
  return rows.map(({ labels, author }, index) => {
    const probabilities = all.subarray(index * width + first, index * width + first + task.labels.length);
    const truth = labels.map((label) => task.labels.indexOf(label));
    return { author, probabilities, truth, given: givenLabels(task, probabilities) };
  });
}

/** Evaluates every label of a multi-label task, and otherwise only the most probable one. */
export const calibration: Measure = (answers, task) =>
  calibrationError(
    answers.flatMap(({ probabilities, truth }) => {
      const judged = task.multiple ? [...probabilities.keys()] : [probabilities.indexOf(Math.max(...probabilities))];
      return judged.map((label) => ({ probability: probabilities[label]!, happened: truth.includes(label) }));
    }),
  );

export const firstLabelAuc: Measure = (answers) =>
  areaUnderCurve(answers.map(({ probabilities, truth }) => ({ probability: probabilities[0]!, happened: !truth[0] })));

/** An author is on the side to which the mean probability of their tweets leans. */
export const accuracyByAuthor: Measure = (answers) =>
  mean(
    [...new Set(answers.map(({ author }) => author))].map((author) => {
      const theirs = answers.filter((answer) => answer.author === author);
      const side = +(mean(theirs.map(({ probabilities }) => probabilities[1]!)) >= 0.5);
      return +(side === theirs[0]!.truth[0]);
    }),
  );

export const labelsPerText: Measure = (answers) => mean(answers.map(({ given }) => given.length));

export function shareOfLabel(label: string): Measure {
  return (answers, task) => mean(answers.map(({ given }) => +given.includes(task.labels.indexOf(label))));
}
