import { proxy, wrap } from "comlink";
import type { JobInput, JobName, JobOutput, Report, RunJob } from "../ml/work";

/** Runs a job in a new worker, which is ended when the job is, or at once when `signal` aborts. */
export function runIn<N extends JobName>(
  worker: Worker,
  name: N,
  input: JobInput<N>,
  report: Report,
  signal?: AbortSignal,
): Promise<JobOutput<N>> {
  return new Promise<JobOutput<N>>((resolve, reject) => {
    signal?.throwIfAborted();
    signal?.addEventListener("abort", () => reject(signal.reason));
    worker.onerror = (event) => reject(new Error(`The worker stopped: ${event.message ?? "it could not be loaded"}.`));
    (wrap(worker) as unknown as RunJob)(name, input, proxy(report)).then(resolve, reject);
  }).finally(() => worker.terminate());
}
