import { transfer } from "comlink";
import type { Bench } from "../analyses/computation";
import type { Filter } from "../analyses/filter";
import { select } from "../analyses/selection";
import { fromStoredJson, toStoredJson } from "../ml/stored-json";
import type { Report } from "../ml/work";
import { runIn } from "./run-job";
import { type DatasetView, withDataset } from "./session";
import { readStored, writeStored } from "./store";

/** The buffers of the typed arrays in a job's input. */
function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return value.byteLength > 100_000 ? [value.buffer] : [];
  const plain = typeof value === "object" && value !== null && !(Array.isArray(value) && typeof value[0] !== "object");
  return plain ? Object.values(value).flatMap(buffersIn) : [];
}

/** A bench whose reads take their turn on the engine, and whose jobs run in workers that end when `signal` aborts. */
export function benchFor(entry: DatasetView, filter: Filter, report: Report, signal: AbortSignal): Bench {
  const fileOf = (name: string): string => `${entry.id}.${name}.cache`;
  return {
    read(reader) {
      report("Fetching the tweets", 0);
      return withDataset(entry, signal, async (engine) => reader(await select(engine, filter)));
    },
    run(name, input) {
      const given = transfer(input, [...new Set(buffersIn(input))] as ArrayBuffer[]);
      return runIn(new Worker(new URL("./job.worker.ts", import.meta.url)), name, given, report, signal);
    },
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
