import type { Bench } from "../analyses/computation";
import type { Filter } from "../analyses/filter";
import { select } from "../analyses/select";
import { type JobThread, runRemotely } from "../ml/remote-job";
import { fromStoredJson, toStoredJson } from "../ml/stored-json";
import { type Report, handedOver } from "../ml/work";
import { jobThread } from "./job-thread";
import { type DatasetView, withDataset } from "./session";
import { readStored, writeStored } from "./folder";

export function jobRunner(report: Report, signal: AbortSignal): Bench["run"] {
  const start = (): JobThread => jobThread(new Worker(new URL("./job.worker.ts", import.meta.url)));
  return (name, input) => runRemotely(start, name, handedOver(input), report, signal);
}

/** A bench whose reads take their turn on the engine, and whose jobs run in workers that end when `signal` aborts. */
export function benchFor(entry: DatasetView, filter: Filter, report: Report, signal: AbortSignal): Bench {
  const fileOf = (name: string): string => `${entry.id}.${name}.cache`;
  return {
    read(reader) {
      report("Fetching the tweets", 0);
      return withDataset(entry, signal, async (engine) => reader(await select(engine, filter)));
    },
    run: jobRunner(report, signal),
    // All that is on the shelf can be worked out again, so a file that is missing or cannot be written is no fault.
    shelf: {
      get: (name) =>
        readStored(fileOf(name))
          .then(async (file) => fromStoredJson(await file.text()))
          .catch(() => undefined),
      put: (name, value) => writeStored(fileOf(name), new Blob([toStoredJson(value)])).catch(() => {}),
    },
  };
}
