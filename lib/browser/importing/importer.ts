import { proxy } from "comlink";
import type { Receipt } from "../../dataset/receipt";
import type { Choices, FileOutline } from "../../import/planning/plan";
import type { ImportProgress } from "../../import/run-import";
import type { Target, Written } from "../storage/draft-writing";
import type { ImportWorker, PickedFile } from "./import.worker";
import { askToPersist, readStored } from "../storage/folder";
import { type DatasetEntry, deleteDataset, filesOf, newId, saveEntry } from "../storage/store";
import { trackInterruption } from "../storage/interrupted-work";
import { WritingJob } from "../storage/writing-job";

type About = Pick<DatasetEntry, "name" | "invented">;

interface Imported {
  entry: DatasetEntry;
  receipt: Receipt;
}

/**
 * One import, from planning to the saved dataset. Create it early, so that its engine starts while the user picks
 * files.
 */
export class Importer extends WritingJob<ImportWorker> {
  constructor() {
    super(new Worker(new URL("./import.worker.ts", import.meta.url)), "The import");
  }

  sample(): Promise<PickedFile[]> {
    return this.unlessEnded(this.remote.sample());
  }

  plan(files: PickedFile[], choices = new Map<string, Choices>()): Promise<FileOutline[]> {
    return this.unlessEnded(this.remote.plan(files, choices));
  }

  /** Imports what was last planned. */
  run(about: About, onProgress: (progress: ImportProgress) => void): Promise<Imported> {
    return this.create(about, (target) => this.remote.run(target, proxy(onProgress)));
  }

  /** Stores a dataset file from another browser or from the command line. */
  adopt(file: File): Promise<Imported> {
    return this.create({ name: file.name.replace(/\.duckdb$/i, ""), invented: false }, () => this.remote.adopt(file));
  }

  /** Merges a dataset and its attachments into one file. The file is temporary: a later `sweep` removes it. */
  async merged(entry: DatasetEntry): Promise<File> {
    const name = `export_${newId()}.duckdb`;
    const files = await filesOf(entry);
    if (files.length > 1)
      return this.write(
        name,
        (target) => this.remote.merge(target, files),
        () => readStored(name),
      );
    this.close();
    return files[0]!;
  }

  private create(about: About, fill: (target: Target) => Promise<Written>): Promise<Imported> {
    const id = newId();
    const name = `${id}.duckdb`;
    void askToPersist();
    const written = this.write(name, fill, async ({ receipt }, bytes) => {
      const entry = {
        id,
        ...about,
        created: Date.now(),
        tweets: receipt.kept,
        bytes,
        files: [name],
        labelFiles: [],
        runs: [],
      };
      await saveEntry(entry).catch(async (error: unknown) => {
        await deleteDataset(id);
        throw error;
      });
      return { entry, receipt };
    });
    const note = `The import of “${about.name}” was interrupted when its tab was closed or reloaded. The partial dataset is removed, and your files are unchanged. Import them again.`;
    return trackInterruption(`import ${id}`, note, written);
  }

  /** Adds labels, groups or video statuses to a dataset, from files. */
  async attach(entry: DatasetEntry, files: PickedFile[]): Promise<Receipt> {
    await this.unlessEnded(this.remote.plan(files, new Map(), { added: true }));
    return this.extend(entry, (target, dataset) => this.remote.attach(target, dataset));
  }

  attachStatuses(entry: DatasetEntry, statuses: Map<string, string>): Promise<Receipt> {
    return this.extend(entry, (target, dataset) => this.remote.attachStatuses(target, dataset, statuses, Date.now()));
  }
}
