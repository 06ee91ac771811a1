import { fileURLToPath } from "node:url";
import { parentPort } from "node:worker_threads";
import { expose } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { hostModels } from "../labelling/model-host";
import type { Runtime } from "../labelling/models/runtime";
import { runtimeOf } from "../labelling/onnx-runtime";
import { folderFiles } from "./model-files";

async function runtime(): Promise<Runtime> {
  const ort = await import("onnxruntime-web");
  return runtimeOf(ort, "wasm");
}

const shipped = folderFiles(fileURLToPath(new URL("../public/models", import.meta.url)));
expose(hostModels({ shipped, runtimes: async () => [runtime] }), nodeEndpoint(parentPort!));
