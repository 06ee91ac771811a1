import { existsSync, rmSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Command } from "commander";
import { mergeParts } from "../dataset/merge";
import type { DatasetFacts } from "../engine/engine";
import { writeLabels } from "../labelling/label-writer";
import type { ModelFiles } from "../labelling/labeller";
import { type ModelChoice, PREDICTED } from "../labelling/model-choice";
import { ENCODER } from "../labelling/models/encoder";
import { languageCode } from "../tweet/codes";
import { InputError } from "../tweet/input-error";
import { TASK_NAME } from "../tweet/tasks";
import { folderFiles, hubFiles } from "../node/model-files";
import { journalAt } from "../node/journal-file";
import { datasetParts, engineOn } from "./open-dataset";
import { scratchFile } from "../node/scratch";
import { type ReadingFlags, addReadingFlags, collect } from "./reading-flags";
import { runModel } from "../node/run-model";
import { printable, showStage, showStatus } from "../node/terminal";
import { checkOut, sealed } from "../node/write-dataset";
import { onSpark, sparkFlag } from "./spark-flag";

interface Flags extends ReadingFlags {
  out?: string;
  spark?: string;
  model: string;
  folder?: string;
  task?: string;
  knows?: string[];
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

async function modelOf({ model, folder, task, knows }: Flags): Promise<[ModelChoice, ModelFiles?]> {
  const isEncoder = model === "encoder" || model === ENCODER;
  if (folder && !isEncoder)
    throw new InputError("--folder goes with --model encoder. Give another model's folder as --model.");
  if (model === "built-in" || isEncoder) {
    if (task || knows) throw new InputError(`The ${model} model answers every task, so it takes no --task or --knows.`);
    if (folder && !isFolder(folder)) throw new InputError(`${folder} is not a folder.`);
    return isEncoder
      ? [{ kind: "encoder" }, folder ? folderFiles(folder) : await hubFiles(ENCODER)]
      : [{ kind: "built-in" }];
  }
  if (existsSync(model) && !isFolder(model)) {
    if (task || knows)
      throw new InputError(`A saved classifier answers the task ${PREDICTED}, so it takes no --task or --knows.`);
    return [{ kind: "trained", name: basename(model) }, () => folderFiles("")(model)];
  }
  if (!TASK_NAME.test(task ?? ""))
    throw new InputError(
      "Say with --task what the model labels: sentiment, say, or a name of your own in a-z, 0-9 and _.",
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
      "With --spark, give the folder that import --spark wrote, and no --out: the labels are added there.",
    );
  const [choice, files] = await modelOf(flags);
  const home = await openOnSpark(url, paths, flags, true);
  if (choice.kind === "built-in") await home.labelThere!(showStage).finally(() => showStatus(""));
  else {
    const engine = await home.open();
    await home
      .add(async (writer) => writeLabels(writer, await runModel(engine, choice, { files })))
      .finally(engine.close);
  }
  const labelled = await home.open();
  await labelled.close();
  return labelled.facts;
}

async function labelHere(paths: string[], { out, ...flags }: Flags): Promise<DatasetFacts> {
  if (out === undefined) throw new InputError("Say with --out NAME.duckdb where to write the labelled dataset.");
  await checkOut(out);
  const [choice, files] = await modelOf(flags);
  const parts = await datasetParts(paths, flags);
  const labels = await scratchFile();
  const journal = `${out}.tweetlens-journal`;
  // A journal that holds nothing would only be litter after a failure.
  process.once("exit", () => existsSync(journal) && statSync(journal).size === 0 && rmSync(journal));
  const engine = await engineOn(parts);
  const sources = await runModel(engine, choice, { files, journal: journalAt(journal) }).finally(engine.close);
  await sealed(labels, (writer) => writeLabels(writer, sources));
  await sealed(out, async (writer) => mergeParts(writer, await writer.attach([...parts, labels])));
  rmSync(journal);
  return (await engineOn([out])).facts;
}

async function label(paths: string[], flags: Flags): Promise<void> {
  const { labellings, tweets } = await (flags.spark === undefined
    ? labelHere(paths, flags)
    : labelOnSpark(paths, flags, flags.spark));
  for (const { task, scored, model, version } of labellings) {
    const count = `${scored.toLocaleString("en")} of ${tweets.toLocaleString("en")} tweets scored`;
    console.log(printable(`${task}: ${count}, by ${model} (version ${version})`));
  }
}

export function addLabelCommand(program: Command): void {
  const command = program
    .command("label")
    .description("label every tweet with a model, and write a dataset that keeps the labels")
    .argument("<file...>")
    .addOption(sparkFlag())
    .option("--out <name.duckdb>", "the dataset to write, which may be the one that is read")
    .option(
      "--model <name>",
      "built-in, encoder, a saved classifier's file, or an ONNX classifier's Hugging Face name or folder",
      "built-in",
    )
    .option("--folder <path>", "read the encoder from here, instead of downloading it")
    .option("--task <name>", "what a classifier labels: a standard task, or a name of your own")
    .option("--knows <language>", "a language that a classifier knows, or all (repeatable; default: en)", collect);
  addReadingFlags(command).action(label);
}
