// Plans and runs one import.
import { expose, wrap } from "comlink";
import { mergeParts } from "../../dataset/merge";
import { attachFiles, attachStatuses } from "../../import/attach-files";
import { blobFile } from "../../import/containers/bytes";
import { type Parser, ParserPool, parsersFor, remoteParser } from "../../import/parser-pool";
import { type Choices, type FileOutline, type FilePlan, outlineOf } from "../../import/planning/plan";
import { planImport } from "../../import/planning/plan-import";
import { type ImportProgress, runImport } from "../../import/run-import";
import { type Target, type Written, attachTo, beside, openBeside, startEngine, write } from "../storage/draft-writing";
import { watchForCrash } from "../errors";

export interface PickedFile {
  file: File;
  /** The file's name, with its folders if it was picked as part of a folder. */
  path: string;
}

let plans: FilePlan[] = [];

function startParser(): Parser {
  const worker = new Worker(new URL("./parse.worker.ts", import.meta.url));
  return remoteParser(wrap<Parser>(worker), watchForCrash(worker, "Reading the files"));
}

const api = {
  startEngine,

  async plan(files: PickedFile[], choices: Map<string, Choices>, defaults: Choices = {}): Promise<FileOutline[]> {
    const inputs = files.map(({ file, path }) => blobFile(file, path, !path.includes("/")));
    plans = await planImport(inputs, (name) => choices.get(name) ?? defaults);
    return plans.map(outlineOf);
  },

  async sample(): Promise<PickedFile[]> {
    const { generateSample } = await import("../../sample/generate");
    return generateSample().map(({ name, text }) => ({ file: new File([text], name), path: name }));
  },

  /** Imports the files that were last planned. */
  run(target: Target, onProgress: (progress: ImportProgress) => void): Promise<Written> {
    const pool = new ParserPool(parsersFor(navigator.hardwareConcurrency), startParser);
    return write(target, (writer) =>
      runImport(plans, { writer, pool, onProgress: (progress) => onProgress(progress) }),
    );
  },

  /** Writes an attachment for a dataset from the files that were last planned. */
  attach: (target: Target, dataset: File[]): Promise<Written> =>
    write(target, async (writer) => attachFiles(plans, await beside(dataset), writer)),

  /** Validates a dataset file that was written elsewhere. The file is stored unchanged. */
  async adopt(file: File): Promise<Written> {
    const { receipt } = await openBeside([file]);
    return { receipt, inMemory: file };
  },

  merge: (target: Target, dataset: File[]): Promise<Written> =>
    write(target, async (writer) => mergeParts(writer, await attachTo(writer, dataset))),

  attachStatuses: (target: Target, dataset: File[], statuses: Map<string, string>, checked: number): Promise<Written> =>
    write(target, async (writer) => attachStatuses(statuses, checked, await beside(dataset), writer)),
};

export type ImportWorker = typeof api;
expose(api);
