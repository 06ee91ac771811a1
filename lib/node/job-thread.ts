import { parentPort, workerData } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { doJob, runHere } from "../ml/jobs";
import type { RunJob } from "../ml/work";
import { threadedWork } from "./threaded-work";

const runShared: RunJob = (name, input, report) => doJob(name, input, threadedWork(report));

expose(workerData.shares ? runShared : runHere, nodeEndpoint(parentPort!));
