import { z } from "zod";
import { type Labelling, labelsOf } from "../../dataset/labellings";
import type { Sql } from "../../dataset/sql";
import { STANDARD_TASKS } from "../../tweet/tasks";
import { leftOut } from "../analysis";
import type { Selection } from "../../query/selection";

export const taskParam = z
  .string()
  .default("sentiment")
  .describe(`${STANDARD_TASKS.map(({ name }) => name).join(", ")}, or a task that another model has added`);

/** The selected tweets' rows of a task's labels. Each scored tweet has exactly one with the `ordinal` 0. */
export function labelRows({ rowsOf }: Selection, { task }: Labelling): Promise<Sql> {
  return rowsOf(labelsOf(task));
}

export const ADDED_SINCE = "added after the model ran";

export function notScored({ languages, added_since }: Labelling, count: number): string[] {
  const why = languages
    ? "in a language that the model does not know, or with no text"
    : "with no text to go by, or not given to the model";
  return leftOut(count, `not scored: ${added_since ? `${ADDED_SINCE}, ` : ""}${why}`);
}
