import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { parseAndTransfer } from "../import/parser-pool";

expose(parseAndTransfer, nodeEndpoint(parentPort!));
