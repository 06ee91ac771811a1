import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { STANDARD_TASKS, type StandardTask, type Task } from "../lib/tweet/tasks";

/** One line of a labelled file. */
export interface Row {
  text: string;
  labels: string[];
  lang?: string;
  author?: string;
}

/** Which of GoEmotions' labels count as each of ours. */
const GO_EMOTIONS: Record<string, string[]> = {
  anger: ["anger", "annoyance"],
  anticipation: ["excitement", "desire", "curiosity"],
  disgust: ["disgust", "disapproval"],
  fear: ["fear", "nervousness"],
  joy: ["joy", "amusement", "excitement", "gratitude", "relief", "pride"],
  love: ["love", "caring"],
  optimism: ["optimism"],
  pessimism: ["disappointment"],
  sadness: ["sadness", "grief", "remorse", "disappointment"],
  surprise: ["surprise", "realization"],
  trust: ["admiration", "approval"],
};

/** XED does not have these labels, so their absence there says nothing. */
export const NOT_IN_XED = ["love", "optimism", "pessimism"];

/** Validates a script's DATA_FOLDER argument, and stops the script if it is invalid. */
export function dataFolder(argument: string | undefined): string {
  if (argument && existsSync(join(argument, "sentiment"))) return argument;
  console.error("Name the folder of labelled data, laid out as docs/models.md says.");
  process.exit(2);
}

/** The rows of a file such as `irony/train`, with our labels. */
export function readRows(folder: string, name: string): Row[] {
  const lines = gunzipSync(readFileSync(join(folder, `${name}.jsonl.gz`)))
    .toString()
    .split("\n");
  const rows = lines.filter(Boolean).map((line) => JSON.parse(line) as Row);
  if (!name.startsWith("emotion-goemotions/")) return rows;
  return rows.map(({ text, labels }) => ({
    text,
    labels: Object.keys(GO_EMOTIONS).filter((ours) => GO_EMOTIONS[ours]!.some((theirs) => labels.includes(theirs))),
  }));
}

/** `count` items spread evenly over a list, which may be sorted by author or event. */
export function spread<T>(items: readonly T[], count: number): T[] {
  const kept = Math.min(count, items.length);
  return Array.from({ length: kept }, (_, index) => items[Math.floor((index * items.length) / kept)]!);
}

export function taskNamed(name: StandardTask): Task {
  return STANDARD_TASKS.find((task) => task.name === name)!;
}
