import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as web from "onnxruntime-web";
import type { ModelFiles } from "../lib/labelling/labeller";
import { ENCODER } from "../lib/labelling/models/onnx/encoder";
import { download, type ModelCache, planDownload } from "../lib/labelling/models/onnx/hub";
import type { Runtime } from "../lib/labelling/models/onnx/runtime";

export const SHIPPED_FOLDER = fileURLToPath(new URL("../public/models", import.meta.url));
/** Downloads and embeddings, which are too large for the repository and can be made again. */
export const SCRATCH_FOLDER = join(tmpdir(), "tweetlens-models");

function filesIn(folder: string): ModelFiles {
  return (path) => readFile(join(folder, path)).catch(() => null);
}

export const shipped = filesIn(SHIPPED_FOLDER);

export const wasmRuntime: Runtime = {
  Tensor: web.Tensor,
  createSession(bytes) {
    web.env.wasm.numThreads = 1;
    return web.InferenceSession.create(bytes);
  },
};

/** onnxruntime-node is several times faster, but too large to make every user install; null if it is not there. */
export function nativeRuntime(): Runtime | null {
  try {
    const { Tensor, InferenceSession } = createRequire(import.meta.url)("onnxruntime-node") as typeof web;
    return { Tensor, createSession: (bytes) => InferenceSession.create(bytes, { intraOpNumThreads: 1 }) };
  } catch {
    return null;
  }
}

const cache: ModelCache = {
  get: (key) => filesIn(SCRATCH_FOLDER)(encodeURIComponent(key)),
  async put(key, bytes) {
    const path = join(SCRATCH_FOLDER, encodeURIComponent(key));
    await mkdir(SCRATCH_FOLDER, { recursive: true });
    await writeFile(`${path}.part`, bytes);
    await rename(`${path}.part`, path);
  },
};

export async function downloadEncoder(): Promise<ModelFiles> {
  return download(await planDownload(ENCODER, { cache }), { cache });
}
