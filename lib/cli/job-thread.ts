import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { runHere } from "../ml/jobs";

expose(runHere, nodeEndpoint(parentPort!));
