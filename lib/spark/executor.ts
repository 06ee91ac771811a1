// The program that a Spark executor runs for each task. It reads lines and writes lines, and is bundled into one file
// that needs only Node.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { messageOf } from "../tweet/input-error";
import { importTask } from "./importing/import-task";
import { labelTask } from "./label-task";
import { TASK_ERROR_PREFIX, type TaskPipes } from "./task-pipes";

const [, script, task] = process.argv;

const pipes: TaskPipes = {
  lines: () => createInterface({ input: process.stdin }),
  file: (name) => readFile(script!.replace(/executor\.mjs$/, name)),
  write: async (text) => void (process.stdout.write(text) || (await once(process.stdout, "drain"))),
};

try {
  await (task === "label" ? labelTask : importTask)(pipes);
} catch (error) {
  console.error(TASK_ERROR_PREFIX + messageOf(error));
  process.exit(1);
}
