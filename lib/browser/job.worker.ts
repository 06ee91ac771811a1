import { expose } from "comlink";
import { doJob, throttled } from "../ml/jobs";
import type { RunJob } from "../ml/work";
import { runIn } from "./run-job";

const share: RunJob = (name, input, report) =>
  runIn(new Worker(new URL("./share.worker.ts", import.meta.url)), name, input, report);

const run: RunJob = (name, input, report) =>
  doJob(name, input, { report: throttled(report), threads: navigator.hardwareConcurrency, share });

expose(run);
