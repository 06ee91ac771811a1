import { proxy } from "comlink";
import type { Receipt } from "../dataset/receipt";
import type { Choices, FileOutline } from "../import/planning/plan";
import type { ImportProgress } from "../import/run-import";
import type { ImportWorker, PickedFile } from "./import.worker";
import { type DatasetEntry, newId, saveEntry } from "./store";
import { WritingJob } from "./writing-job";

/** One import, from planning to the saved dataset. Make it early: it starts its engine while the user picks files. */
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
  async run(
    about: Pick<DatasetEntry, "name" | "invented">,
    onProgress: (progress: ImportProgress) => void,
  ): Promise<{ entry: DatasetEntry; receipt: Receipt }> {
    const id = newId();
    const name = `${id}.duckdb`;
    return this.write(
      name,
      (target) => this.remote.run(target, proxy(onProgress)),
      async ({ receipt }, bytes) => {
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
        await saveEntry(entry);
        return { entry, receipt };
      },
    );
  }

  /** Adds labels, groups or video statuses to a dataset, from files. */
  async attach(entry: DatasetEntry, files: PickedFile[]): Promise<Receipt> {
    await this.plan(files);
    return this.extend(entry, (target, dataset) => this.remote.attach(target, dataset));
  }

  attachStatuses(entry: DatasetEntry, statuses: Map<string, string>): Promise<Receipt> {
    return this.extend(entry, (target, dataset) => this.remote.attachStatuses(target, dataset, statuses, Date.now()));
  }
}
