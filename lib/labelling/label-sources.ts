import { SCORE_SCALE } from "../dataset/labellings";
import type { LabelSource } from "./label-writer";
import type { Labeller, ModelTask } from "./labeller";
import { hasMore, labelIn, scoreIn } from "./packed-labels";
import type { ScoredTweets, Scorers } from "./score-tweets";

/** Where each text's entries for one task start within its batch. */
function startsOf({ texts, batches }: ScoredTweets, size: number, task: number): Int32Array {
  const starts = new Int32Array(texts);
  batches.forEach((packed, batch) => {
    const count = Math.min(size, texts - batch * size);
    for (let passed = 0, at = 0; passed < (task + 1) * count; passed++) {
      if (passed >= task * count) starts[batch * size + passed - task * count] = at;
      while (hasMore(packed[at++]!));
    }
  });
  return starts;
}

export function describeLabelling(
  { name, version }: Pick<Labeller, "name" | "version">,
  task: ModelTask,
): LabelSource["labelling"] {
  return {
    task: task.name,
    labels: [...task.labels],
    multiple: task.multiple,
    ...(task.inferred && { inferred: true }),
    model: name,
    version,
    languages: task.languages && [...task.languages],
    trained_on: task.trainedOn,
    test_scores: [...task.scores],
  };
}

/**
 * For each of a model's tasks, expands the labels of the distinct texts to rows for all tweets in supported languages.
 */
export function labelSources(scorers: Scorers, scored: ScoredTweets): LabelSource[] {
  const { textOf, languageOf, known, batches } = scored;
  return scorers.tasks.map((task, index) => ({
    labelling: describeLabelling(scorers, task),
    async fill(rows) {
      const starts = startsOf(scored, scorers.batch, index);
      const supported = known[index]!;
      for (let tweet = 0; tweet < textOf.length; tweet++) {
        const text = textOf[tweet]!;
        if (text < 0 || !supported[languageOf[tweet]! + 1]) continue;
        const packed = batches[Math.floor(text / scorers.batch)]!;
        for (let ordinal = 0, more = true; more; ordinal++) {
          const entry = packed[starts[text]! + ordinal]!;
          rows.add(tweet, labelIn(entry), ordinal, scoreIn(entry));
          more = hasMore(entry);
        }
        if (rows.full) await rows.flush();
      }
    },
  }));
}

/** Labels computed elsewhere, one per tweet. A label of -1 leaves its tweet unscored. */
export interface GivenLabels extends Pick<LabelSource, "labelling"> {
  keys: Int32Array;
  labels: Int32Array;
  scores: Float32Array;
}

export function givenSource({ labelling, keys, labels, scores }: GivenLabels): LabelSource {
  return {
    labelling,
    async fill(rows) {
      for (let at = 0; at < keys.length; at++) {
        if (labels[at]! >= 0) rows.add(keys[at]!, labels[at]!, 0, Math.round(scores[at]! * SCORE_SCALE));
        if (rows.full) await rows.flush();
      }
    },
  };
}
