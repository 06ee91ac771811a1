import type { Backend } from "./backend";
import { Importer } from "../importing/importer";
import { LabelJob } from "../labelling/label-job";
import { type DatasetView, askWorker } from "../engine/session";
import { trackInterruption } from "../storage/interrupted-work";
import { syncReportFile } from "../storage/report-file";

function until<T extends { close(): void }>(signal: AbortSignal, job: T): T {
  signal.addEventListener("abort", () => job.close());
  return job;
}

/** A dataset that is kept in this browser. */
export function tabBackend(entry: DatasetView): Backend {
  return {
    facts: () => askWorker(entry, "facts"),
    // The worker finds an analysis by its name, and so cannot know the type of its result.
    run: ({ name }, filter, params, signal) => askWorker(entry, "run", { name, filter, params }, { signal }) as never,
    compute: ({ name }, filter, params, work) => askWorker(entry, "compute", { name, filter, params }, work) as never,
    tweetsAt: (keys, signal) => askWorker(entry, "tweetsAt", keys, { signal }),
    rejectedRows: () => askWorker(entry, "rejectedRows"),
    wholeGraph: (filter, kind, work) => askWorker(entry, "wholeGraph", { filter, kind }, work),
    exportTweets: (filter, order, write, work) =>
      askWorker(entry, "exportTweets", { filter, order }, { ...work, write }),

    label: (request, onProgress, signal) =>
      trackInterruption(
        `labelling ${entry.id}`,
        `Labelling “${entry.name}” was interrupted when its tab was closed or reloaded. The dataset is unchanged, and the next run of that model resumes where it stopped.`,
        until(signal, new LabelJob()).run(entry, request, onProgress),
      ),
    keepLabels: (given) => new LabelJob().keep(entry, given),
    addStatuses: (statuses) => new Importer().attachStatuses(entry, statuses),
    changeSearches: (change) => new Importer().attachSearches(entry, change),
    syncReport: (request) => syncReportFile(entry.id, request, () => askWorker(entry, "importedReport")),
  };
}
