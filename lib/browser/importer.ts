import { type Remote, proxy, wrap } from "comlink";
import type { Receipt } from "../dataset/receipt";
import type { Choices, FileOutline } from "../import/planning/plan";
import type { ImportProgress } from "../import/run-import";
import { messageOf } from "../tweet/input-error";
import { engineCode } from "./engine-code";
import type { ImportWorker, PickedFile, Target, Written } from "./import.worker";
import {
  type DatasetEntry,
  canStore,
  filesOf,
  keepSealed,
  newId,
  removeFiles,
  saveEntry,
  updateEntry,
  whileWriting,
} from "./store";

export class Cancelled extends Error {}

function explained(error: unknown): unknown {
  if (/quota|no space/i.test(messageOf(error)))
    return new Error("The browser's storage is full. Delete a dataset or free some disk space, and try again.");
  if (/out of memory|allocation failed/i.test(messageOf(error)))
    return new Error("The tab ran out of memory. Import fewer files at once, or use the command line.");
  return error;
}

/** One import, from planning to the saved dataset. Make it early: it starts its engine while the user picks files. */
export class Importer {
  private readonly worker = new Worker(new URL("./import.worker.ts", import.meta.url));
  private readonly remote: Remote<ImportWorker> = wrap(this.worker);
  private readonly ended: Promise<never>;
  private end: (error: Error) => void = () => {};

  constructor() {
    this.ended = new Promise((_, reject) => (this.end = reject));
    this.ended.catch(() => {});
    engineCode()
      .then((code) => this.remote.startEngine(code))
      .catch(this.end);
    this.worker.onerror = (event) =>
      this.end(new Error(`The import stopped: ${event.message ?? "its worker could not be loaded"}.`));
  }

  /** Stops whatever is running, and frees the worker. Calls that are waiting reject with `Cancelled`. */
  close(): void {
    this.worker.terminate();
    this.end(new Cancelled());
  }

  sample(): Promise<PickedFile[]> {
    return Promise.race([this.remote.sample(), this.ended]);
  }

  plan(files: PickedFile[], choices = new Map<string, Choices>()): Promise<FileOutline[]> {
    return Promise.race([this.remote.plan(files, choices), this.ended]);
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
      async (receipt, bytes) => {
        const entry = { id, ...about, created: Date.now(), tweets: receipt.kept, bytes, files: [name] };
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

  private extend(entry: DatasetEntry, fill: (target: Target, dataset: File[]) => Promise<Written>): Promise<Receipt> {
    const name = `${entry.id}.${newId()}.duckdb`;
    return this.write(
      name,
      async (target) => fill(target, await filesOf(entry)),
      async (receipt, bytes) => {
        await updateEntry(entry.id, (now) => ({ files: [...now.files, name], bytes: now.bytes + bytes }));
        return receipt;
      },
    );
  }

  /** Has the worker write a file, then lists it; or removes it if anything fails. The importer is spent afterwards. */
  private write<T>(
    name: string,
    fill: (target: Target) => Promise<Written>,
    list: (receipt: Receipt, bytes: number) => Promise<T>,
  ): Promise<T> {
    return whileWriting(async () => {
      try {
        const { receipt, inMemory } = await Promise.race([
          fill({ name, stored: await canStore() }),
          this.ended,
        ]).finally(() => this.close());
        return await list(receipt, await keepSealed(name, inMemory));
      } catch (error) {
        void removeFiles((other) => other.startsWith(name));
        throw explained(error);
      }
    });
  }
}
