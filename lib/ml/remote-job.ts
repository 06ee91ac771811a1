import { type Endpoint, proxy, wrap } from "comlink";
import type { JobInput, JobName, JobOutput, Report, RunJob } from "./work";

/** A web worker or a Node worker thread that runs one job. */
export interface JobThread {
  endpoint: Endpoint;
  crash: Promise<never>;
  end(): unknown;
}

/** Runs a job in a new thread. The thread is terminated when the job ends or `signal` aborts. */
export async function runRemotely<N extends JobName>(
  start: () => JobThread,
  name: N,
  input: JobInput<N>,
  report: Report,
  signal?: AbortSignal,
): Promise<JobOutput<N>> {
  signal?.throwIfAborted();
  const { endpoint, crash, end } = start();
  const ended = new AbortController();
  try {
    return await new Promise<JobOutput<N>>((resolve, reject) => {
      crash.catch(reject);
      signal?.addEventListener("abort", () => reject(signal.reason), { signal: ended.signal });
      (wrap(endpoint) as unknown as RunJob)(name, input, proxy(report)).then(resolve, reject);
    });
  } finally {
    ended.abort();
    await end();
  }
}
