import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { proxy, wrap } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { throttled } from "../ml/jobs";
import type { JobInput, JobName, JobOutput, Report, RunJob, Work } from "../ml/work";
import { installed } from "./installed";

/** Runs a job in a new thread, which ends when the job does, or at once when `signal` aborts. */
export function runInThread<N extends JobName>(
  name: N,
  input: JobInput<N>,
  report: Report,
  { signal, shares = false }: { signal?: AbortSignal; shares?: boolean } = {},
): Promise<JobOutput<N>> {
  signal?.throwIfAborted();
  const thread = new Worker(installed("dist/job-thread.js"), { workerData: { shares } });
  const run = wrap(nodeEndpoint(thread)) as unknown as RunJob;
  const ended = new AbortController();
  return new Promise<JobOutput<N>>((resolve, reject) => {
    thread.once("error", reject);
    signal?.addEventListener("abort", () => reject(signal.reason), { signal: ended.signal });
    run(name, input, proxy(report)).then(resolve, reject);
  }).finally(() => {
    ended.abort();
    return thread.terminate();
  });
}

/** Work on every core. */
export function threadedWork(report: Report): Work {
  return { report: throttled(report), threads: availableParallelism(), share: runInThread };
}
