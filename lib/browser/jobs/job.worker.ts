import { expose } from "comlink";
import { doJob, throttled } from "../../ml/jobs";
import { runRemotely } from "../../ml/remote-job";
import type { RunJob } from "../../ml/work";
import { jobThread } from "./job-thread";

const share: RunJob = (name, input, report) =>
  runRemotely(() => jobThread(new Worker(new URL("./subtask.worker.ts", import.meta.url))), name, input, report);

const run: RunJob = (name, input, report) =>
  doJob(name, input, { report: throttled(report), threads: navigator.hardwareConcurrency, share });

expose(run);
