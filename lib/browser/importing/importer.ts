import { proxy } from "comlink";
import type { Receipt } from "../../dataset/receipt";
import type { Addition } from "../../import/adding/add-tweets";
import type { FileRole } from "../../import/adding/plan-addition";
import type { Choices, FileOutline } from "../../import/planning/plan";
import type { ImportProgress } from "../../import/run-import";
import type { SearchChange } from "../../query/search/search-list";
import { explained } from "../errors";
import type { Target, Written } from "../storage/draft-writing";
import type { ImportWorker, PickedFile } from "./import.worker";
import { askToPersist, readStored } from "../storage/folder";
import { type DatasetEntry, deleteDataset, filesOf, newId, saveEntry, updateEntry } from "../storage/store";
import { trackInterruption } from "../storage/interrupted-work";
import { readReportFile } from "../storage/report-file";
import { sweep } from "../storage/sweep";
import { versionFile, withVersion } from "../storage/versions";
import { Cancelled, WritingJob } from "../storage/writing-job";

const SWEEP_WAIT_MS = 2000;

export interface About extends Pick<DatasetEntry, "name" | "invented"> {
  /** The name is only a stand-in until the import has found a better one. */
  provisional?: boolean;
}

/** A dataset with more tweets, which is written but not yet listed. */
export interface NewVersion extends Addition {
  entry: DatasetEntry;
}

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

  /** Merges a dataset, its attachments and its report into one file. The file is temporary: a later `sweep` removes it. */
  async merged(entry: DatasetEntry): Promise<File> {
    const name = `export_${newId()}.duckdb`;
    const files = await filesOf(entry);
    const report = await readReportFile(entry.id);
    if (files.length > 1 || report !== null)
      return this.write(
        name,
        (target) => this.remote.merge(target, files, report),
        () => readStored(name),
      );
    this.close();
    return files[0]!;
  }

  private create({ provisional, ...about }: About, fill: (target: Target) => Promise<Written>): Promise<Imported> {
    const id = newId();
    const name = `${id}.duckdb`;
    void askToPersist();
    const written = this.write(name, fill, async ({ receipt, name: found }, bytes) => {
      const entry = {
        id,
        ...about,
        name: (provisional && found) || about.name,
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

  async planAddition(
    entry: DatasetEntry,
    files: PickedFile[],
    choices: Map<string, Choices>,
    role?: FileRole,
  ): Promise<FileOutline[]> {
    // An earlier addition may have left its old version behind, and this one needs the room.
    void sweep(AbortSignal.timeout(SWEEP_WAIT_MS));
    const planning = this.startEngine().then(async () =>
      this.remote.planAddition(await filesOf(entry), files, choices, role),
    );
    return this.unlessEnded(planning).catch((error: unknown) => Promise.reject(explained(error)));
  }

  /** Adds the labels, own columns, groups or video statuses that were last planned for a dataset. */
  attach(entry: DatasetEntry): Promise<Receipt> {
    return this.extend(entry, (target, dataset) => this.remote.attach(target, dataset));
  }

  /** Writes a new version of a dataset with the tweets that were last planned for it, and switches to it if `accept` agrees. */
  addTweets(
    entry: DatasetEntry,
    onProgress: (progress: ImportProgress) => void,
    accept: (version: NewVersion) => Promise<boolean>,
  ): Promise<void> {
    const name = versionFile(entry.id);
    const written = this.write(
      name,
      async (target) => this.remote.addTweets(target, await filesOf(entry), proxy(onProgress)),
      async ({ addition }, bytes) => {
        const version = { name, bytes, ...addition! };
        if (!(await accept({ ...addition!, entry: withVersion(entry, entry, version) }))) throw new Cancelled();
        await updateEntry(entry.id, (now) => withVersion(now, entry, version));
      },
    );
    const note = `Adding tweets to “${entry.name}” was interrupted when its tab was closed or reloaded. The dataset is unchanged. Add the files again.`;
    return trackInterruption(`adding ${name}`, note, written);
  }

  attachSearches(entry: DatasetEntry, change: SearchChange): Promise<Receipt> {
    return this.extend(entry, (target, dataset) => this.remote.attachSearches(target, dataset, change));
  }

  attachStatuses(entry: DatasetEntry, statuses: Map<string, string>): Promise<Receipt> {
    return this.extend(entry, (target, dataset) => this.remote.attachStatuses(target, dataset, statuses, Date.now()));
  }
}
