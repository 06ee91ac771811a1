// `#decoder-files` when the source is run without a build, as in tests. Its two siblings name the same files.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

const FILES = {
  xz: "xz-decompress/dist/package/xz-decompress.js",
  zstd: "zstddec/stream",
  sqlite: "@journeyapps/wa-sqlite/dist/wa-sqlite-async.wasm",
};

export type DecoderName = keyof typeof FILES;

export function readDecoderFile(name: DecoderName): Promise<Uint8Array<ArrayBuffer>> {
  return readFile(createRequire(import.meta.url).resolve(FILES[name]));
}
