import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { proxy, wrap } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { throttled } from "../ml/jobs";
import type { RunJob, Work } from "../ml/work";
import { showStatus } from "./terminal";

const share: RunJob = (name, input, report) => {
  const thread = new Worker(new URL("./job-thread.js", import.meta.url));
  const run = wrap(nodeEndpoint(thread)) as unknown as RunJob;
  return new Promise<never>((resolve, reject) => {
    thread.once("error", reject);
    run(name, input, proxy(report)).then(resolve as () => void, reject);
  }).finally(() => thread.terminate());
};

/** Work on every core, with its progress on the terminal. */
export function threadedWork(): Work {
  const report = throttled((stage, done) => showStatus(`${stage}, ${Math.floor(done * 100)}%`));
  return { report, threads: availableParallelism(), share };
}
