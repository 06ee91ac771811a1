import type { ComputeContext } from "../../analyses/computation";
import type { Filter } from "../../query/filter/filter";
import { select } from "../../query/select";
import { type JobThread, runRemotely } from "../../ml/remote-job";
import { fromStoredJson, toStoredJson } from "../../ml/stored-json";
import { type Report, handedOver } from "../../ml/work";
import { jobThread } from "../jobs/job-thread";
import { type DatasetView, withDataset } from "./session";
import { readStored, writeStored } from "../storage/folder";

export function jobRunner(report: Report, signal: AbortSignal): ComputeContext["run"] {
  const start = (): JobThread => jobThread(new Worker(new URL("../jobs/job.worker.ts", import.meta.url)));
  return (name, input) => runRemotely(start, name, handedOver(input), report, signal);
}

/** A bench whose reads take their turn on the engine, and whose jobs run in workers that end when `signal` aborts. */
export function contextFor(entry: DatasetView, filter: Filter, report: Report, signal: AbortSignal): ComputeContext {
  const fileOf = (name: string): string => `${entry.id}.${name}.cache`;
  return {
    read(reader) {
      report("Fetching the tweets", 0);
      return withDataset(entry, signal, async (engine) => reader(await select(engine, filter)));
    },
    run: jobRunner(report, signal),
    // All that is on the shelf can be worked out again, so a file that is missing or cannot be written is no fault.
    cache: {
      get: (name) =>
        readStored(fileOf(name))
          .then(async (file) => fromStoredJson(await file.text()))
          .catch(() => undefined),
      put: (name, value) => writeStored(fileOf(name), new Blob([toStoredJson(value)])).catch(() => {}),
    },
  };
}
