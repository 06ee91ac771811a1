import { type Remote, wrap } from "comlink";
import type { Receipt } from "../../dataset/receipt";
import type { Target, Written } from "./draft-writing";
import { engineCode } from "../engine/engine-code";
import { watchForCrash, explained } from "../errors";
import { canStore, removeFiles } from "./folder";
import { whileWriting } from "./sweep";
import { type DatasetEntry, filesOf, storeFinishedFile, newId, updateEntry, withAttachment } from "./store";
import { versionOf } from "./versions";

export class Cancelled extends Error {}

interface WritingWorker {
  startEngine(code: WebAssembly.Module): void;
}

/** The main thread's handle on a worker that writes one file. */
export class WritingJob<Api extends WritingWorker> {
  protected readonly remote: Remote<Api>;
  private readonly ended: Promise<never>;
  private end: (error: Error) => void = () => {};

  /** `subject` starts error messages, as in "The import". */
  constructor(
    private readonly worker: Worker,
    subject: string,
  ) {
    this.remote = wrap(worker);
    this.ended = new Promise((_, reject) => (this.end = reject));
    this.ended.catch(() => {});
    this.startEngine().catch(() => {});
    watchForCrash(worker, subject).catch(this.end);
  }

  /** Stops whatever is running, and frees the worker. Calls that are waiting reject with `Cancelled`. */
  close(): void {
    this.worker.terminate();
    this.end(new Cancelled());
  }

  /** Called again before writing, so that an earlier failure to download the engine is retried. */
  protected async startEngine(): Promise<void> {
    await (this.remote as Remote<WritingWorker>).startEngine(await engineCode());
  }

  protected unlessEnded<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.ended]);
  }

  /** Writes an attachment in the worker, and adds it to the dataset. */
  protected extend(entry: DatasetEntry, fill: (target: Target, dataset: File[]) => Promise<Written>): Promise<Receipt> {
    const name = `${entry.id}.${newId()}.duckdb`;
    return this.write(
      name,
      async (target) => fill(target, await filesOf(entry)),
      async ({ receipt, tasks }, bytes) => {
        await updateEntry(entry.id, (now) => {
          if (versionOf(now) !== versionOf(entry))
            throw new Error("Tweets were added to the dataset meanwhile, so this was not saved. Try again.");
          return withAttachment(now, name, bytes, tasks);
        });
        return receipt;
      },
    );
  }

  /** Writes a file in the worker and registers it, or removes it on failure. The job cannot be used afterwards. */
  protected write<T>(
    name: string,
    fill: (target: Target) => Promise<Written>,
    register: (written: Written, bytes: number) => Promise<T>,
  ): Promise<T> {
    return whileWriting(async () => {
      try {
        const filled = this.startEngine().then(async () => fill({ name, stored: await canStore() }));
        const written = await this.unlessEnded(filled).finally(() => this.close());
        return await register(written, await storeFinishedFile(name, written.inMemory));
      } catch (error) {
        void removeFiles((other) => other.startsWith(name));
        throw explained(error);
      }
    });
  }
}
