import { NO_FILTER } from "../../query/filter/filter";
import { runAnalysis } from "../../analyses/run";
import { select } from "../../query/select";
import { tweetsAt } from "../../analyses/reader/tweets-at";
import { rejectedRows } from "../../dataset/receipt-rows";
import type { Backend } from "./backend";
import { contextFor } from "../engine/compute";
import { Importer } from "../importing/importer";
import { LabelJob } from "../labelling/label-job";
import { type DatasetView, withDataset } from "../engine/session";
import { trackInterruption } from "../storage/interrupted-work";

function until<T extends { close(): void }>(signal: AbortSignal, job: T): T {
  signal.addEventListener("abort", () => job.close());
  return job;
}

/** A dataset that is kept in this browser. */
export function tabBackend(entry: DatasetView): Backend {
  return {
    facts: () => withDataset(entry, undefined, (engine) => engine.facts),
    run: (analysis, filter, params, signal) =>
      withDataset(entry, signal, (engine) => runAnalysis(engine, analysis, filter, params)),
    compute: ({ compute }, filter, params, { report, signal }) =>
      compute(contextFor(entry, filter, report, signal), params),
    tweetsAt: (keys, signal) =>
      withDataset(entry, signal, async (engine) => tweetsAt(await select(engine, NO_FILTER), keys)),
    rejectedRows: () => withDataset(entry, undefined, rejectedRows),

    async wholeGraph(filter, kind, { report, signal }) {
      const { wholeGraph } = await import("../../analyses/networks/edges");
      return contextFor(entry, filter, report, signal).read((selection) => wholeGraph(selection, kind));
    },

    async exportTweets(filter, order, write, { report, signal }) {
      const { exportTweets } = await import("../../export/export-tweets");
      const { read } = contextFor(entry, filter, () => {}, signal);
      return exportTweets(order, { read, write, onProgress: (done) => report("Writing", done) });
    },

    label: (request, onProgress, signal) =>
      trackInterruption(
        `labelling ${entry.id}`,
        `Labelling “${entry.name}” was interrupted when its tab was closed or reloaded. The dataset is unchanged, and the next run of that model resumes where it stopped.`,
        until(signal, new LabelJob()).run(entry, request, onProgress),
      ),
    keepLabels: (given) => new LabelJob().keep(entry, given),
    addFiles: (files, signal) => until(signal, new Importer()).attach(entry, files),
    addStatuses: (statuses) => new Importer().attachStatuses(entry, statuses),
  };
}
