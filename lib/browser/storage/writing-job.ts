import { type Remote, wrap } from "comlink";
import type { Receipt } from "../../dataset/receipt";
import type { Target, Written } from "./draft-writing";
import { engineCode } from "../engine/engine-code";
import { crashOf, explained } from "../errors";
import { canStore, removeFiles } from "./folder";
import { whileWriting } from "./sweep";
import { type DatasetEntry, filesOf, keepSealed, newId, updateEntry, withAttachment } from "./store";

export class Cancelled extends Error {}

interface WritingWorker {
  startEngine(code: WebAssembly.Module): void;
}

/** The page's side of a worker that writes one file. */
export class WritingJob<Api extends WritingWorker> {
  protected readonly remote: Remote<Api>;
  private readonly ended: Promise<never>;
  private end: (error: Error) => void = () => {};

  /** `what` starts a sentence, as "The import" does. */
  constructor(
    private readonly worker: Worker,
    what: string,
  ) {
    this.remote = wrap(worker);
    this.ended = new Promise((_, reject) => (this.end = reject));
    this.ended.catch(() => {});
    this.startEngine().catch(() => {});
    crashOf(worker, what).catch(this.end);
  }

  /** Stops whatever is running, and frees the worker. Calls that are waiting reject with `Cancelled`. */
  close(): void {
    this.worker.terminate();
    this.end(new Cancelled());
  }

  /** It is tried again before writing, so that a download that failed long before does not count against the work. */
  private async startEngine(): Promise<void> {
    await (this.remote as Remote<WritingWorker>).startEngine(await engineCode());
  }

  protected unlessEnded<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.ended]);
  }

  /** Has the worker write an attachment, and adds that to the dataset. */
  protected extend(entry: DatasetEntry, fill: (target: Target, dataset: File[]) => Promise<Written>): Promise<Receipt> {
    const name = `${entry.id}.${newId()}.duckdb`;
    return this.write(
      name,
      async (target) => fill(target, await filesOf(entry)),
      async ({ receipt, tasks }, bytes) => {
        await updateEntry(entry.id, (now) => withAttachment(now, name, bytes, tasks));
        return receipt;
      },
    );
  }

  /** Has the worker write a file, then lists it; or removes it if anything fails. The job is spent afterwards. */
  protected write<T>(
    name: string,
    fill: (target: Target) => Promise<Written>,
    list: (written: Written, bytes: number) => Promise<T>,
  ): Promise<T> {
    return whileWriting(async () => {
      try {
        const filled = this.startEngine().then(async () => fill({ name, stored: await canStore() }));
        const written = await this.unlessEnded(filled).finally(() => this.close());
        return await list(written, await keepSealed(name, written.inMemory));
      } catch (error) {
        void removeFiles((other) => other.startsWith(name));
        throw explained(error);
      }
    });
  }
}
