import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { throttled } from "../ml/jobs";
import { type JobThread, runRemotely } from "../ml/remote-job";
import type { JobInput, JobName, JobOutput, Report, Work } from "../ml/work";
import { packagePath } from "./package-path";

/** Runs a job in a worker thread. With `shares`, the job may start further threads for its subtasks. */
export function runInThread<N extends JobName>(
  name: N,
  input: JobInput<N>,
  report: Report,
  { signal, shares = false }: { signal?: AbortSignal; shares?: boolean } = {},
): Promise<JobOutput<N>> {
  const start = (): JobThread => {
    const thread = new Worker(packagePath("dist/job-thread.js"), { workerData: { shares } });
    const crash = new Promise<never>((_, reject) => thread.once("error", reject));
    return { endpoint: nodeEndpoint(thread), crash, end: () => thread.terminate() };
  };
  return runRemotely(start, name, input, report, signal);
}

/** A job context that uses every core. */
export function threadedWork(report: Report): Work {
  return { report: throttled(report), threads: availableParallelism(), share: runInThread };
}
