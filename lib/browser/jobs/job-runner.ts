import type { ComputeContext } from "../../analyses/computation";
import { type JobThread, runRemotely } from "../../ml/remote-job";
import { type Report, withTransfer } from "../../ml/work";
import { jobThread } from "./job-thread";

/** Runs each job in a worker of its own, which ends when `signal` aborts. */
export function jobRunner(report: Report, signal: AbortSignal): ComputeContext["run"] {
  const start = (): JobThread => jobThread(new Worker(new URL("./job.worker.ts", import.meta.url)));
  return (name, input) => runRemotely(start, name, withTransfer(input), report, signal);
}
