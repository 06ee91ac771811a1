// Labels one dataset with one model, and writes the labels into an attachment.
import { expose } from "comlink";
import { Journal } from "../../labelling/journal";
import { labelDataset } from "../../labelling/label-dataset";
import { type GivenLabels, givenSource } from "../../labelling/label-sources";
import { writeLabels } from "../../labelling/label-writer";
import { startScorers } from "../../labelling/model-host";
import type { ScoringProgress } from "../../labelling/score-tweets";
import { type Target, type Written, beside, startEngine, write } from "../storage/draft-writing";
import { type ModelRequest, modelFilesOf } from "./model-files";
import { startModel } from "./model-thread";
import { FOLDER } from "../storage/folder";

export type LabelProgress =
  | { stage: "downloading"; bytes: number; of: number }
  | { stage: "loading" | "saving" }
  | ({ stage: "scoring" } & ScoringProgress);

interface SyncFile {
  getSize(): number;
  read(into: Uint8Array, where: { at: number }): number;
  write(bytes: Uint8Array, where: { at: number }): number;
  truncate(length: number): void;
}

async function openJournal(name: string): Promise<Journal> {
  const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle(FOLDER);
  const handle = await folder.getFileHandle(name, { create: true });
  // A worker that was just stopped keeps its lock on the file for a moment.
  const open = (attempts: number): Promise<SyncFile> =>
    (handle as unknown as { createSyncAccessHandle(): Promise<SyncFile> })
      .createSyncAccessHandle()
      .catch(async (error: unknown) => {
        if (attempts === 0) throw error;
        await new Promise((resolve) => setTimeout(resolve, 100));
        return open(attempts - 1);
      });
  const file = await open(100);
  return new Journal({
    read() {
      const bytes = new Uint8Array(file.getSize());
      file.read(bytes, { at: 0 });
      return bytes;
    },
    truncate: (length) => file.truncate(length),
    append: (bytes) => file.write(bytes, { at: file.getSize() }),
  });
}

export interface LabelOptions {
  request: ModelRequest;
  tweets: number;
  /** The name of the journal's file. */
  journal: string;
}

const api = {
  startEngine,

  keep: async (target: Target, given: GivenLabels): Promise<Written> => ({
    ...(await write(target, (writer) => writeLabels(writer, [givenSource(given)]))),
    tasks: [given.labelling.task],
  }),

  async label(
    target: Target,
    dataset: File[],
    { request, tweets, journal }: LabelOptions,
    onProgress: (progress: LabelProgress) => void,
  ): Promise<Written> {
    const files = await modelFilesOf(request, (bytes, of) => onProgress({ stage: "downloading", bytes, of }));
    onProgress({ stage: "loading" });
    const scorers = await startScorers(request.choice, tweets, navigator.hardwareConcurrency, () =>
      startModel(request.choice, files),
    );
    const written = await write(target, async (writer) => {
      const openedJournal = target.stored ? await openJournal(journal) : undefined;
      const sources = await labelDataset(await beside(dataset), scorers, openedJournal, (progress) =>
        onProgress({ stage: "scoring", ...progress }),
      );
      onProgress({ stage: "saving" });
      return writeLabels(writer, sources);
    });
    // An inferred field is never replaced, and a task of the same name is another thing.
    if (request.choice.kind === "inferred") return written;
    return { ...written, tasks: scorers.tasks.map(({ name }) => name) };
  },
};

export type LabelWorker = typeof api;
expose(api);
