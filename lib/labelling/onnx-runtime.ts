import type * as Ort from "onnxruntime-web";
import type { Runtime } from "./models/runtime";

/** One of onnxruntime-web's builds, on one thread: its own threads need headers that static hosts do not send. */
export function runtimeOf(ort: typeof Ort, provider: "wasm" | "webgpu"): Runtime {
  ort.env.wasm.numThreads = 1;
  return {
    Tensor: ort.Tensor,
    createSession: (bytes) => ort.InferenceSession.create(bytes, { executionProviders: [provider] }),
  };
}
