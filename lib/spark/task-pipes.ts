/** What a task on an executor reads from and writes to. */
export interface TaskPipes {
  /** Its rows. Start to read them at once, or the first may be lost. */
  lines(): AsyncIterable<string>;
  /** One of the files that were sent with it. */
  file(name: string): Promise<Uint8Array>;
  write(text: string): Promise<void>;
}

/** What our own code on an executor says before it fails is marked so, to be found among Spark's stack traces. */
export const TASK_FAULT = "Tweetlens task: ";
