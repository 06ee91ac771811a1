import type { InferenceSession, TensorConstructor } from "onnxruntime-web";

export type Session = Pick<InferenceSession, "inputNames" | "outputNames" | "run">;

/** What the models need of ONNX Runtime. The caller chooses the package and the backend. */
export interface Runtime {
  Tensor: TensorConstructor;
  createSession(bytes: Uint8Array): Promise<Session>;
}
