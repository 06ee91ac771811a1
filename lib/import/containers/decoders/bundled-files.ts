// `#decoder-files` in the CLI and on Spark, where the packages are not installed.
import type { DecoderName } from "./installed-files";

const FILES: Record<DecoderName, () => Promise<unknown>> = {
  // @ts-expect-error -- TypeScript looks for the file's types, though it is imported as bytes
  xz: () => import("xz-decompress/dist/package/xz-decompress.js", { with: { type: "bytes" } }),
  zstd: () => import("zstddec/stream", { with: { type: "bytes" } }),
  // @ts-expect-error -- as above
  sqlite: () => import("@journeyapps/wa-sqlite/dist/wa-sqlite-async.wasm", { with: { type: "bytes" } }),
};

export async function readDecoderFile(name: DecoderName): Promise<Uint8Array<ArrayBuffer>> {
  return ((await FILES[name]()) as { default: Uint8Array<ArrayBuffer> }).default;
}
