// npm run evaluate -- DATA_FOLDER [--sentiment140 FILE] [--humaid FILE] [--record]
// Measures the shipped models, and fails unless they score as recorded.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadBuiltIn } from "../lib/labelling/models/built-in";
import { loadHeads } from "../lib/labelling/models/onnx/encoder";
import { readScores, type RecordedScore, SCORES_FILE } from "../lib/labelling/models/model-tasks";
import { dataFolder } from "./data";
import { cachingEmbedder } from "./embeddings";
import { answersOf } from "./evaluation/measures";
import { shipped, SHIPPED_FOLDER } from "./node-models";
import { OTHER_SOURCES } from "./evaluation/other-sources";
import { testSets } from "./evaluation/test-sets";

/** The encoder's 8-bit arithmetic differs between runtimes and processors, which flips a few close calls. */
const ENCODER_TOLERANCE = 0.015;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { record: { type: "boolean" }, sentiment140: { type: "string" }, humaid: { type: "string" } },
});
const sets = testSets(dataFolder(positionals[0]));
const skipped: string[] = [];
for (const flag of ["sentiment140", "humaid"] as const) {
  const { what, read } = OTHER_SOURCES[flag];
  const set = flags[flag] && read(flags[flag]);
  if (set) sets.push({ ...set, on: `${set.rows.length.toLocaleString("en")} ${what}`, shown: 0 });
  else {
    console.log(`Not measured without --${flag} FILE: ${what}`);
    skipped.push(what);
  }
}

const { embedder } = await cachingEmbedder();
const labellers = [await loadBuiltIn(shipped), await loadHeads(shipped, embedder)];

const measured: RecordedScore[] = [];
for (const { task: name, on, rows, measures, shown } of sets) {
  const values: number[][] = [];
  for (const labeller of labellers) {
    const task = labeller.tasks.find((one) => one.name === name)!;
    const answers = await answersOf(labeller, task, rows);
    values.push(Object.values(measures).map((measure) => Number(measure(answers, task).toFixed(3))));
  }
  Object.keys(measures).forEach((measure, at) => {
    const builtIn = values[0]![at]!;
    const encoder = values[1]![at]!;
    measured.push({ task: name, measure, on, shown: at < shown, builtIn, encoder });
    console.log(`| ${name} | ${on} | ${measure} | ${builtIn.toFixed(3)} | ${encoder.toFixed(3)} |`);
  });
}

if (flags.record) {
  writeFileSync(join(SHIPPED_FOLDER, SCORES_FILE), `${JSON.stringify(measured, null, 2)}\n`);
} else {
  const recorded = (await readScores(shipped)).filter(({ on }) => !skipped.some((what) => on.endsWith(what)));
  const nameOf = ({ task, measure, on }: RecordedScore): string => `${task}, ${measure} on ${on}`;
  const agree = (one: RecordedScore, other: RecordedScore): boolean =>
    nameOf(one) === nameOf(other) &&
    one.builtIn === other.builtIn &&
    Math.abs(one.encoder - other.encoder) <= ENCODER_TOLERANCE;
  const unmatched = (scores: RecordedScore[], others: RecordedScore[]): string[] =>
    scores.filter((score) => !others.some((other) => agree(score, other))).map(nameOf);
  const differing = new Set([...unmatched(measured, recorded), ...unmatched(recorded, measured)]);
  for (const name of differing) console.error(`Not as recorded: ${name}`);
  if (differing.size > 0) process.exitCode = 1;
  else console.log(`All ${measured.length} scores are as recorded.`);
}
