/** The input and output of a task on an executor. */
export interface TaskPipes {
  /** The input rows. Start reading immediately, or the first ones may be lost. */
  lines(): AsyncIterable<string>;
  /** Reads one of the files that were uploaded with the task. */
  file(name: string): Promise<Uint8Array>;
  write(text: string): Promise<void>;
}

/** Marks a task's error message, so that it can be found among Spark's stack traces. */
export const TASK_ERROR_PREFIX = "Tweetlens task: ";
