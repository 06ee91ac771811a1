import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { hostModels } from "../labelling/model-host";
import { type Runtime, runtimeOf } from "../labelling/models/onnx/runtime";
import { shipped } from "./model-files";

async function runtime(): Promise<Runtime> {
  const ort = await import("onnxruntime-web");
  return runtimeOf(ort, "wasm");
}

expose(hostModels({ shipped, runtimes: async () => [runtime] }), nodeEndpoint(parentPort!));
