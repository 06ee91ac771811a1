import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { parseAndHandOver } from "../import/parser-pool";

expose(parseAndHandOver, nodeEndpoint(parentPort!));
