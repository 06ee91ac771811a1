// What an executor runs for each task: lines in, lines out. It is bundled into one file that needs only Node.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { messageOf } from "../tweet/input-error";
import { importTask } from "./importing/import-task";
import { labelTask } from "./label-task";
import { TASK_FAULT, type TaskPipes } from "./task-pipes";

const [, script, task] = process.argv;

const pipes: TaskPipes = {
  lines: () => createInterface({ input: process.stdin }),
  file: (name) => readFile(script!.replace(/executor\.mjs$/, name)),
  write: async (text) => void (process.stdout.write(text) || (await once(process.stdout, "drain"))),
};

try {
  await (task === "label" ? labelTask : importTask)(pipes);
} catch (error) {
  console.error(TASK_FAULT + messageOf(error));
  process.exit(1);
}
