import { z } from "zod";
import { TASK_NAME } from "../tweet/tasks";
import { type Sql, named } from "./sql";

/** A label's `score` is its probability times this, so that sums are exact, and equal on every engine. */
export const SCORE_SCALE = 1_000_000;

/** One task's labels for the tweets of a dataset, and the model that gave them. */
export const labellingSchema = z.object({
  task: z.string().regex(TASK_NAME),
  /** A label's index here is its `label_key`. */
  labels: z.array(z.string()),
  multiple: z.boolean(),
  /** These are the values of an inferred field, and not a model's labels. */
  inferred: z.boolean().optional(),
  /** Only for detected languages: their stop words are left out of the word index. */
  removesStopWords: z.boolean().optional(),
  model: z.string(),
  version: z.string(),
  /** The languages that the model supports; null if it scored every tweet. */
  languages: z.array(z.string()).nullable(),
  trained_on: z.string().nullable(),
  test_scores: z.array(z.object({ measure: z.string(), value: z.number(), on: z.string() })),
  /** How many tweets have been scored. */
  scored: z.number(),
  /** How many tweets were added to the dataset after the model ran. They are its last, and are not scored. */
  added_since: z.number().optional(),
});
export type Labelling = z.infer<typeof labellingSchema>;

/** The view of `tweet_labels` that holds one task's rows, from whichever file has the latest. */
export function labelsOf(task: string): Sql {
  return named(`labels_of_${task}`);
}
