import { existsSync, rmSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Command } from "commander";
import { mergeParts } from "../dataset/merge";
import type { DatasetFacts } from "../engine/engine";
import { writeLabels } from "../labelling/label-writer";
import type { ModelFiles } from "../labelling/labeller";
import { type ModelChoice, PREDICTED, isShipped } from "../labelling/model-choice";
import { ENCODER } from "../labelling/models/onnx/encoder";
import { languageCode } from "../tweet/codes";
import { isInferred } from "../tweet/inferred";
import { InputError } from "../tweet/input-error";
import { TASK_NAME } from "../tweet/tasks";
import { folderFiles, hubFiles } from "../node/model-files";
import { openJournal, runModel } from "../node/run-model";
import { datasetParts, engineOn } from "./open-dataset";
import { scratchFile } from "../node/scratch";
import { type ReadingFlags, addReadingFlags, collect } from "./reading-flags";
import { printable, showStage, showStatus } from "../node/terminal";
import { checkOut, sealed } from "../node/write-dataset";
import { onSpark, sparkFlag } from "./parameter-flags";

interface Flags extends ReadingFlags {
  out?: string;
  spark?: string;
  model: string;
  folder?: string;
  task?: string;
  knows?: string[];
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

async function resolveModel({ model, folder, task, knows }: Flags): Promise<[ModelChoice, ModelFiles?]> {
  const isEncoder = model === "encoder" || model === ENCODER;
  if (folder && !isEncoder)
    throw new InputError("--folder requires --model encoder. For any other model, pass its folder as --model.");
  if (isInferred(model) && !existsSync(model)) {
    if (task || knows) throw new InputError(`${model} is an inferred field, so --task and --knows do not apply.`);
    return [{ kind: "inferred", name: model }];
  }
  if (model === "built-in" || isEncoder) {
    if (task || knows)
      throw new InputError(`The ${model} model covers every task, so --task and --knows do not apply.`);
    if (folder && !isFolder(folder)) throw new InputError(`${folder} is not a folder.`);
    return isEncoder
      ? [{ kind: "encoder" }, folder ? folderFiles(folder) : await hubFiles(ENCODER)]
      : [{ kind: "built-in" }];
  }
  if (existsSync(model) && !isFolder(model)) {
    if (task || knows)
      throw new InputError(`A saved classifier always uses the task ${PREDICTED}, so --task and --knows do not apply.`);
    return [{ kind: "trained", name: basename(model) }, () => folderFiles("")(model)];
  }
  if (!TASK_NAME.test(task ?? ""))
    throw new InputError(
      "Missing or invalid --task. Use a standard task such as sentiment, or a new name made of a-z, 0-9 and _.",
    );
  const languages = knows?.includes("all") ? null : (knows ?? ["en"]).map(languageCode);
  const name = isFolder(model) ? basename(resolve(model)) : model;
  return [
    { kind: "classifier", name, task: task!, languages },
    isFolder(model) ? folderFiles(model) : await hubFiles(model),
  ];
}

/** The labels are added to the dataset's own folder. */
async function labelOnSpark(paths: string[], flags: Flags, url: string): Promise<DatasetFacts> {
  const { isOnSpark, openOnSpark } = await onSpark();
  if (flags.out !== undefined || !isOnSpark(paths))
    throw new InputError(
      "With --spark, pass a folder written by import --spark, and omit --out: the labels are added to that folder.",
    );
  const [choice, files] = await resolveModel(flags);
  const store = await openOnSpark(url, paths, flags, true);
  if (isShipped(choice)) await store.labelInPlace!({ choice }, showStage).finally(() => showStatus(""));
  else {
    const engine = await store.open();
    await store
      .add(async (writer) => writeLabels(writer, await runModel(engine, choice, { files })))
      .finally(engine.close);
  }
  const labelled = await store.open();
  await labelled.close();
  return labelled.facts;
}

async function labelLocally(paths: string[], { out, ...flags }: Flags): Promise<DatasetFacts> {
  if (out === undefined) throw new InputError("Missing --out NAME.duckdb, the file to write the labelled dataset to.");
  await checkOut(out);
  const [choice, files] = await resolveModel(flags);
  const parts = await datasetParts(paths, flags);
  const labels = await scratchFile();
  const journal = `${out}.tweetlens-journal`;
  // Do not leave an empty journal behind after a failure.
  process.once("exit", () => existsSync(journal) && statSync(journal).size === 0 && rmSync(journal));
  const engine = await engineOn(parts);
  const sources = await runModel(engine, choice, { files, journal: openJournal(journal) }).finally(engine.close);
  await sealed(labels, (writer) => writeLabels(writer, sources));
  await sealed(out, async (writer) => mergeParts(writer, await writer.attach([...parts, labels])));
  rmSync(journal);
  return (await engineOn([out])).facts;
}

async function label(paths: string[], flags: Flags): Promise<void> {
  const { labellings, inferences, tweets } = await (flags.spark === undefined
    ? labelLocally(paths, flags)
    : labelOnSpark(paths, flags, flags.spark));
  for (const { task, scored, model, version } of labellings) {
    const count = `${scored.toLocaleString("en")} of ${tweets.toLocaleString("en")} tweets scored`;
    console.log(printable(`${task}: ${count}, by ${model} (version ${version})`));
  }
  for (const { task, scored, model, version } of inferences) {
    const count = `${scored.toLocaleString("en")} of ${tweets.toLocaleString("en")} tweets examined`;
    console.log(printable(`${task} (inferred): ${count}, by ${model} (version ${version})`));
  }
}

export function addLabelCommand(program: Command): void {
  const command = program
    .command("label")
    .description("label every tweet with a model, and write a dataset that includes the labels")
    .argument("<file...>")
    .addOption(sparkFlag())
    .option("--out <name.duckdb>", "the dataset to write; it may be the input dataset")
    .option(
      "--model <name>",
      "built-in, encoder, detected_language, profile_country, a saved classifier's file, or an ONNX classifier's Hugging Face name or folder",
      "built-in",
    )
    .option("--folder <path>", "read the encoder from this folder instead of downloading it")
    .option("--task <name>", "the classifier's task: a standard task, or a new name")
    .option("--knows <language>", "a language that the classifier supports, or all (repeatable; default: en)", collect);
  addReadingFlags(command).action(label);
}
