// Plans and runs one import.
import { expose, wrap } from "comlink";
import type { Writer } from "../../dataset/database";
import { nameFromContent, nameFromFiles } from "../../import/dataset-name";
import { mergeParts } from "../../dataset/merge";
import { readFacts } from "../../engine/engine";
import { type Addition, addTweets } from "../../import/adding/add-tweets";
import { type AddedPlan, type FileRole, planAddition } from "../../import/adding/plan-addition";
import type { SavedDataset } from "../../import/adding/stored-batches";
import { attachFiles, attachSearches, attachStatuses } from "../../import/attach-files";
import { type InputFile, blobFile } from "../../import/containers/bytes";
import { type Parser, ParserPool, parsersFor, remoteParser } from "../../import/parser-pool";
import { type Choices, type FileOutline, outlineOf } from "../../import/planning/plan";
import { planImport } from "../../import/planning/plan-import";
import { type ImportOptions, type ImportProgress, runImport } from "../../import/run-import";
import type { SearchChange } from "../../query/search/search-list";
import {
  type Target,
  type Written,
  attachTo,
  beside,
  closeBeside,
  openBeside,
  startEngine,
  write,
} from "../storage/draft-writing";
import { watchForCrash } from "../errors";

export interface PickedFile {
  file: File;
  /** The file's name, with its folders if it was picked as part of a folder. */
  path: string;
}

let plans: AddedPlan[] = [];
/** The dataset that files are being planned for. */
let planned: { key: string; dataset: Promise<SavedDataset> } | undefined;

const inputsOf = (files: PickedFile[]): InputFile[] =>
  files.map(({ file, path }) => blobFile(file, path, !path.includes("/")));

async function openSaved(files: File[]): Promise<SavedDataset> {
  const { reader, ...mounted } = await openBeside(files);
  return { ...reader, facts: await readFacts(reader, mounted) };
}

function importOptions(writer: Writer, onProgress: (progress: ImportProgress) => void): ImportOptions {
  const pool = new ParserPool(parsersFor(navigator.hardwareConcurrency), startParser);
  return { writer, pool, onProgress: (progress) => onProgress(progress) };
}

function startParser(): Parser {
  const worker = new Worker(new URL("./parse.worker.ts", import.meta.url));
  return remoteParser(wrap<Parser>(worker), watchForCrash(worker, "Reading the files"));
}

const api = {
  startEngine,

  async plan(files: PickedFile[], choices: Map<string, Choices>): Promise<FileOutline[]> {
    plans = await planImport(inputsOf(files), (name) => choices.get(name) ?? {});
    return plans.map(outlineOf);
  },

  async planAddition(
    dataset: File[],
    files: PickedFile[],
    choices: Map<string, Choices>,
    role?: FileRole,
  ): Promise<FileOutline[]> {
    const choicesFor = (name: string): Choices => choices.get(name) ?? {};
    const key = dataset.map(({ name }) => name).join();
    if (planned?.key !== key) planned = { key, dataset: closeBeside().then(() => openSaved(dataset)) };
    plans = await planAddition(inputsOf(files), await planned.dataset, { choicesFor, role });
    return plans.map(outlineOf);
  },

  async sample(): Promise<PickedFile[]> {
    const { generateSample } = await import("../../sample/generate");
    return generateSample().map(({ name, text }) => ({ file: new File([text], name), path: name }));
  },

  /** Imports the files that were last planned. */
  async run(target: Target, onProgress: (progress: ImportProgress) => void): Promise<Written> {
    const names = plans.filter(({ holds }) => holds === "tweets").map(({ name }) => name);
    let name = nameFromFiles(names);
    const written = await write(target, async (writer) => {
      const receipt = await runImport(plans, importOptions(writer, onProgress));
      name ??= await nameFromContent(writer);
      return receipt;
    });
    return { ...written, name };
  },

  /** Writes a new version of a dataset, with the tweets of the files that were last planned for it. */
  async addTweets(target: Target, dataset: File[], onProgress: (progress: ImportProgress) => void): Promise<Written> {
    let addition: Addition | undefined;
    await closeBeside();
    const written = await write(target, async (writer) => {
      addition = await addTweets(plans, await openSaved(dataset), importOptions(writer, onProgress));
      return addition.receipt;
    });
    return { ...written, addition };
  },

  /** Writes an attachment for a dataset from the files that were last planned for it. */
  async attach(target: Target, dataset: File[]): Promise<Written> {
    await closeBeside();
    return write(target, async (writer) => attachFiles(plans, await beside(dataset), writer));
  },

  /** Validates a dataset file that was written elsewhere. The file is stored unchanged. */
  async adopt(file: File): Promise<Written> {
    const { receipt } = await openBeside([file]);
    return { receipt, inMemory: file };
  },

  merge: (target: Target, dataset: File[], report: string | null): Promise<Written> =>
    write(target, async (writer) => mergeParts(writer, await attachTo(writer, dataset), report)),

  async attachSearches(target: Target, dataset: File[], change: SearchChange): Promise<Written> {
    const written = await write(target, async (writer) => attachSearches(change, await beside(dataset), writer));
    // Each such attachment has the whole list. Naming it as a task lets the next one replace it, as labels are replaced.
    return { ...written, tasks: ["saved searches"] };
  },

  attachStatuses: (target: Target, dataset: File[], statuses: Map<string, string>, checked: number): Promise<Written> =>
    write(target, async (writer) => attachStatuses(statuses, checked, await beside(dataset), writer)),
};

export type ImportWorker = typeof api;
expose(api);
