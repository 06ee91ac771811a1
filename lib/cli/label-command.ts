import { appendFileSync, existsSync, readFileSync, rmSync, statSync, truncateSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { Command } from "commander";
import { mergeParts } from "../dataset/merge";
import { Journal } from "../labelling/journal";
import { writeLabels } from "../labelling/label-writer";
import type { ModelFiles } from "../labelling/labeller";
import { type ModelChoice, PREDICTED } from "../labelling/model-choice";
import { ENCODER } from "../labelling/models/encoder";
import { languageCode } from "../tweet/codes";
import { InputError } from "../tweet/input-error";
import { TASK_NAME } from "../tweet/tasks";
import { folderFiles, hubFiles } from "./model-files";
import { fileFault } from "./node-files";
import { datasetParts, engineOn, scratchFile } from "./open-dataset";
import { type ReadingFlags, addReadingFlags, collect } from "./reading-flags";
import { runModel } from "./run-model";
import { printable } from "./terminal";
import { checkOut, sealed } from "./write-dataset";

interface Flags extends ReadingFlags {
  out: string;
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

function journalAt(path: string): Journal {
  try {
    appendFileSync(path, "");
  } catch (error) {
    throw fileFault("write", path, error);
  }
  // One that holds nothing would only be litter after a failure.
  process.once("exit", () => existsSync(path) && statSync(path).size === 0 && rmSync(path));
  return new Journal({
    read: () => readFileSync(path),
    truncate: (length) => truncateSync(path, length),
    append: (bytes) => appendFileSync(path, bytes),
  });
}

async function label(paths: string[], flags: Flags): Promise<void> {
  await checkOut(flags.out);
  const [choice, files] = await modelOf(flags);
  const parts = await datasetParts(paths, flags);
  const [labels, journal] = [await scratchFile(), `${flags.out}.tweetlens-journal`];
  const engine = await engineOn(parts);
  const sources = await runModel(engine, choice, files, journalAt(journal)).finally(engine.close);
  await sealed(labels, (writer) => writeLabels(writer, sources));
  await sealed(flags.out, async (writer) => mergeParts(writer, await writer.attach([...parts, labels])));
  rmSync(journal);

  const { labellings, tweets } = (await engineOn([flags.out])).facts;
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
    .requiredOption("--out <name.duckdb>", "the dataset to write, which may be the one that is read")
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
