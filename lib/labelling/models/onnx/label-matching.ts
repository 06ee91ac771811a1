import { InputError } from "../../../tweet/input-error";
import type { Task } from "../../../tweet/tasks";

/** Other names for a standard task's labels, as `keyOf` spells them. */
const VARIANTS: Record<string, string> = {
  negative: "neg verynegative",
  neutral: "neu neut",
  positive: "pos verypositive",
  anger: "angry",
  joy: "happy happiness",
  sadness: "sad",
  irony: "ironic sarcasm sarcastic",
  non_irony: "notirony noirony nonironic notironic notsarcasm nonsarcastic notsarcastic",
  offensive: "off",
  "not-offensive": "nonoffensive inoffensive not",
  democrat: "democratic dem",
  republican: "rep gop",
};

/** What LABEL_0, LABEL_1… stand for in models trained on TweetEval, whose order is not always ours. */
const TWEET_EVAL: Record<string, string[]> = {
  sentiment: ["negative", "neutral", "positive"],
  emotion: ["anger", "joy", "optimism", "sadness"],
  irony: ["non_irony", "irony"],
  offensive: ["not-offensive", "offensive"],
};

function keyOf(label: string): string {
  return label.toLowerCase().replace(/[\s_&-]+(and[\s_-]+)?/g, "");
}

/** Maps each of a model's labels to the index of the same label in a standard task. */
export function matchLabels(task: Task, labels: readonly string[], model: string): number[] {
  const documented = TWEET_EVAL[task.name];
  const numbered = labels.every((label, index) => keyOf(label) === `label${index}`);
  const indices = (numbered && documented?.length === labels.length ? documented : labels).map((label) =>
    task.labels.findIndex((ours) => [keyOf(ours), ...(VARIANTS[ours]?.split(" ") ?? [])].includes(keyOf(label))),
  );
  if (indices.includes(-1)) {
    throw new InputError(
      `The labels of ${model} (${labels.join(", ")}) are not those of ${task.name} (${task.labels.join(", ")}); give it a task name of its own.`,
    );
  }
  return indices;
}
