// The page's side of the query worker. The tab has one, which is started again if it crashes.
import { type Remote, proxy, wrap } from "comlink";
import type { Report } from "../../ml/work";
import { watchForCrash, explained } from "../errors";
import { readStored, writeStored } from "../storage/folder";
import { type DatasetEntry, filesOf } from "../storage/store";
import { versionOf } from "../storage/versions";
import { engineCode } from "./engine-code";
import type { Host, QueryWorker, Tasks } from "./query.worker";

/** A saved dataset, and the task or field that the page takes its categories from, if any. */
export type DatasetView = DatasetEntry & { categoryFrom?: string };

/** Changes whenever the dataset's content does. */
export function contentKey({ files, categoryFrom }: DatasetView): string {
  return JSON.stringify([files, categoryFrom]);
}

interface CallOptions {
  signal?: AbortSignal;
  report?: Report;
  write?(piece: string | Uint8Array): void;
}

/** The calls that the worker has not finished, including those that were aborted. */
const calls = new Map<number, CallOptions & { entry: DatasetView; fail(error: unknown): void }>();
let nextCall = 0;
let started: Remote<QueryWorker> | undefined;

const cacheFile = (call: number, name: string): string => `${versionOf(calls.get(call)!.entry)}.${name}.cache`;

function listenerOf(call: number): CallOptions | undefined {
  return calls.get(call)?.signal?.aborted ? undefined : calls.get(call);
}

const host: Host = {
  code: engineCode,
  files: (call) => filesOf(calls.get(call)!.entry),
  readCache: (call, name) => readStored(cacheFile(call, name)),
  writeCache: (call, name, content) => writeStored(cacheFile(call, name), content),
  report: (call, stage, done) => listenerOf(call)?.report?.(stage, done),
  write: (call, piece) => listenerOf(call)?.write?.(piece),
};

function queryWorker(): Remote<QueryWorker> {
  if (started) return started;
  const worker = new Worker(new URL("./query.worker.ts", import.meta.url));
  started = wrap<QueryWorker>(worker);
  watchForCrash(worker, "The query engine").catch((error: unknown) => {
    worker.terminate();
    started = undefined;
    for (const { fail } of calls.values()) fail(error);
    calls.clear();
  });
  // A failure to start is reported by the first call, which tries again.
  engineCode().catch(() => {});
  started.start(proxy(host)).catch(() => {});
  return started;
}

/** Starts the engine, so that it is ready by the time that a dataset is. */
export function warmUp(): void {
  queryWorker();
}

type Input<Task extends keyof Tasks> = Parameters<Tasks[Task]>[1];
type Output<Task extends keyof Tasks> = Awaited<ReturnType<Tasks[Task]>>;

/** Has the worker do one of its tasks on a dataset. It rejects as soon as `signal` aborts. */
export async function askWorker<Task extends keyof Tasks>(
  entry: DatasetView,
  task: Task,
  input?: Input<Task>,
  options: CallOptions = {},
): Promise<Output<Task>> {
  const { signal } = options;
  signal?.throwIfAborted();
  const remote = queryWorker();
  const id = nextCall++;
  return await new Promise<Output<Task>>((resolve, reject) => {
    const abort = (): void => {
      void remote.abort(id);
      reject(signal!.reason);
    };
    signal?.addEventListener("abort", abort);
    calls.set(id, { ...options, entry, fail: reject });
    const dataset = { key: contentKey(entry), categoryFrom: entry.categoryFrom };
    (remote.perform(id, dataset, task, input) as Promise<Output<Task>>)
      .then(resolve, (error: unknown) => reject(explained(error)))
      .finally(() => {
        calls.delete(id);
        signal?.removeEventListener("abort", abort);
      });
  });
}
