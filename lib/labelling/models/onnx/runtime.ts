import type { InferenceSession, TensorConstructor } from "onnxruntime-web";
import type * as Ort from "onnxruntime-web";

export type Session = Pick<InferenceSession, "inputNames" | "outputNames" | "run">;

/** What the models need of ONNX Runtime. The caller chooses the package and the backend. */
export interface Runtime {
  Tensor: TensorConstructor;
  createSession(bytes: Uint8Array): Promise<Session>;
}

/**
 * Wraps an onnxruntime-web build. It uses one thread, because its threads need headers that static hosts do not send.
 */
export function runtimeOf(ort: typeof Ort, provider: "wasm" | "webgpu"): Runtime {
  ort.env.wasm.numThreads = 1;
  return {
    Tensor: ort.Tensor,
    createSession: (bytes) => ort.InferenceSession.create(bytes, { executionProviders: [provider] }),
  };
}
