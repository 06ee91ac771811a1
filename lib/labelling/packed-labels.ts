// The packed labels of a batch of texts, as passed between threads and stored in the journal. There is one integer per
// assigned label, ordered by task and then by text. A text without a label has a single NO_LABEL entry.
import { SCORE_SCALE } from "../dataset/labellings";
import { InputError } from "../tweet/input-error";
import { type Labeller, chooseLabels } from "./labeller";

const SCORE_BITS = 20;
const NO_LABEL = 2047;
/** Set on every entry of a text but its last. */
const MORE = 1 << 31;

export const hasMore = (entry: number): boolean => entry < 0;
export const scoreIn = (entry: number): number => entry & ((1 << SCORE_BITS) - 1);

/** The label's index within its task, or -1. */
export function labelIn(entry: number): number {
  const label = (entry >> SCORE_BITS) & NO_LABEL;
  return label === NO_LABEL ? -1 : label;
}

export async function packLabels(labeller: Labeller, texts: readonly string[]): Promise<Int32Array> {
  const width = labeller.tasks.reduce((sum, { labels }) => sum + labels.length, 0);
  if (width >= NO_LABEL) throw new InputError(`${labeller.name} has ${width} labels; the limit is ${NO_LABEL - 1}.`);
  const probabilities = await labeller.score(texts);
  for (const probability of probabilities) {
    if (!(probability >= 0 && probability <= 1))
      throw new InputError(`${labeller.name} gave ${probability} as a probability, so its labels cannot be trusted.`);
  }

  const packed = new Int32Array(texts.length * width);
  const given = new Int32Array(width);
  let length = 0;
  let first = 0;
  for (const task of labeller.tasks) {
    for (let text = 0; text < texts.length; text++) {
      const start = text * width + first;
      const count = chooseLabels(task, probabilities, start, given);
      if (count === 0) packed[length++] = NO_LABEL << SCORE_BITS;
      for (let at = 0; at < count; at++) {
        // Cap the score just below 1, so that rounding never reports certainty.
        const score = Math.min(Math.round(probabilities[start + given[at]!]! * SCORE_SCALE), SCORE_SCALE - 1);
        packed[length++] = (at + 1 < count ? MORE : 0) | (given[at]! << SCORE_BITS) | score;
      }
    }
    first += task.labels.length;
  }
  return packed.slice(0, length);
}
