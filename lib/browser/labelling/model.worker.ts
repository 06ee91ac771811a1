import { expose } from "comlink";
import { hostModels } from "../../labelling/model-host";
import { type Runtime, runtimeOf } from "../../labelling/models/onnx/runtime";
import { ownUrl } from "../site";

async function shipped(path: string): Promise<Uint8Array> {
  const response = await fetch(ownUrl(`models/${path}`)).catch(() => null);
  if (!response?.ok)
    throw new Error("The built-in models could not be loaded. Check that Tweetlens is still running, and try again.");
  return new Uint8Array(await response.arrayBuffer());
}

/** Loads onnxruntime-web from the app's own files. Each build finds its WebAssembly in the same folder. */
async function runtime(provider: "wasm" | "webgpu"): Promise<Runtime> {
  const ort: typeof import("onnxruntime-web") = await import(
    /* turbopackIgnore: true */ ownUrl(`onnx/ort.${provider}.min.mjs`)
  );
  return runtimeOf(ort, provider);
}

async function hasGraphicsCard(): Promise<boolean> {
  type Gpu = { requestAdapter(): Promise<{ info?: { isFallbackAdapter?: boolean } } | null> };
  const adapter = await (navigator as { gpu?: Gpu }).gpu?.requestAdapter().catch(() => null);
  return Boolean(adapter && !adapter.info?.isFallbackAdapter);
}

expose(
  hostModels({
    shipped,
    runtimes: async () => [() => runtime("wasm"), ...((await hasGraphicsCard()) ? [() => runtime("webgpu")] : [])],
  }),
);
