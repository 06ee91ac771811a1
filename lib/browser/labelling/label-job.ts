import { proxy } from "comlink";
import type { GivenLabels } from "../../labelling/label-sources";
import type { ModelChoice } from "../../labelling/model-choice";
import type { LabelProgress, LabelWorker } from "./label.worker";
import type { ModelRequest } from "./model-files";
import { canStore, removeFiles } from "../storage/folder";
import { type DatasetEntry, updateEntry } from "../storage/store";
import { WritingJob } from "../storage/writing-job";

const journalOf = ({ id }: DatasetEntry, { kind }: ModelChoice): string => `${id}.${kind}.journal`;

/** Drops what a stopped run had done. */
export async function forgetProgress(entry: DatasetEntry, choice: ModelChoice): Promise<void> {
  if (entry.place) return;
  await updateEntry(entry.id, ({ unfinished }) => (unfinished?.kind === choice.kind ? { unfinished: undefined } : {}));
  await removeFiles((name) => name === journalOf(entry, choice));
}

/** One run of a model over a dataset. If it is stopped, the next run of that model goes on from where it was. */
export class LabelJob extends WritingJob<LabelWorker> {
  constructor() {
    super(new Worker(new URL("./label.worker.ts", import.meta.url)), "Labelling");
  }

  /** Keeps labels with a dataset that were worked out elsewhere. */
  async keep(entry: DatasetEntry, given: GivenLabels): Promise<void> {
    await this.extend(entry, (target) => this.remote.keep(target, given));
  }

  async run(entry: DatasetEntry, request: ModelRequest, onProgress: (progress: LabelProgress) => void): Promise<void> {
    const { choice } = request;
    const label = async (lock: Lock | null | true): Promise<void> => {
      if (!lock) throw new Error("Another tab is labelling this dataset. Its labels will show here when it is done.");
      let noted: Promise<unknown> | undefined;
      const report = (progress: LabelProgress): void => {
        // Only the large models take long enough for the page to offer to resume them on a later visit.
        if (progress.stage === "scoring" && (choice.kind === "encoder" || choice.kind === "classifier"))
          noted ??= updateEntry(entry.id, () => ({ unfinished: choice })).catch(() => {});
        onProgress(progress);
      };
      const order = { request, tweets: entry.tweets, journal: journalOf(entry, choice) };
      await this.extend(entry, async (target, dataset) => {
        const written = await this.remote.label(target, dataset, order, proxy(report));
        await noted;
        return written;
      }).finally(() => noted);
      await forgetProgress(entry, choice);
    };
    const locking = (await canStore()) ? navigator.locks : undefined;
    await (locking?.request(`tweetlens-labelling-${entry.id}`, { ifAvailable: true }, label) ?? label(true)).finally(
      () => this.close(),
    );
  }
}
