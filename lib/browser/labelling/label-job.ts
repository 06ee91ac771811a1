import { proxy } from "comlink";
import type { GivenLabels } from "../../labelling/label-sources";
import type { ModelChoice } from "../../labelling/model-choice";
import type { LabelProgress, LabelWorker } from "./label.worker";
import type { ModelRequest } from "./model-files";
import { canStore, removeFiles } from "../storage/folder";
import { type DatasetEntry, updateEntry } from "../storage/store";
import { WritingJob } from "../storage/writing-job";

const journalName = ({ id }: DatasetEntry, { kind }: ModelChoice): string => `${id}.${kind}.journal`;

/** Deletes the saved progress of a stopped run. */
export async function discardProgress(entry: DatasetEntry, choice: ModelChoice): Promise<void> {
  if (entry.place) return;
  await updateEntry(entry.id, ({ unfinished }) => (unfinished?.kind === choice.kind ? { unfinished: undefined } : {}));
  await removeFiles((name) => name === journalName(entry, choice));
}

/** One run of a model over a dataset. If it is stopped, the next run of that model resumes it. */
export class LabelJob extends WritingJob<LabelWorker> {
  constructor() {
    super(new Worker(new URL("./label.worker.ts", import.meta.url)), "Labelling");
  }

  /** Saves labels that were computed elsewhere, such as LDA topics, with the dataset. */
  async keep(entry: DatasetEntry, given: GivenLabels): Promise<void> {
    await this.extend(entry, (target) => this.remote.keep(target, given));
  }

  async run(entry: DatasetEntry, request: ModelRequest, onProgress: (progress: LabelProgress) => void): Promise<void> {
    const { choice } = request;
    const label = async (lock: Lock | null | true): Promise<void> => {
      if (!lock) throw new Error("Another tab is labelling this dataset. Its labels will show here when it is done.");
      let markedUnfinished: Promise<unknown> | undefined;
      const report = (progress: LabelProgress): void => {
        // Only the large models are slow enough for the page to offer to resume them on a later visit.
        if (progress.stage === "scoring" && (choice.kind === "encoder" || choice.kind === "classifier"))
          markedUnfinished ??= updateEntry(entry.id, () => ({ unfinished: choice })).catch(() => {});
        onProgress(progress);
      };
      const order = { request, tweets: entry.tweets, journal: journalName(entry, choice) };
      await this.extend(entry, async (target, dataset) => {
        const written = await this.remote.label(target, dataset, order, proxy(report));
        await markedUnfinished;
        return written;
      }).finally(() => markedUnfinished);
      await discardProgress(entry, choice);
    };
    const locking = (await canStore()) ? navigator.locks : undefined;
    await (locking?.request(`tweetlens-labelling-${entry.id}`, { ifAvailable: true }, label) ?? label(true)).finally(
      () => this.close(),
    );
  }
}
