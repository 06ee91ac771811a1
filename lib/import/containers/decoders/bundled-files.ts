// `#decoder-files` in the CLI and on Spark, where the packages are not installed. These imports must stay static:
// in a bundle of one file, esbuild would make a property of each byte of a dynamic one.
// @ts-expect-error -- TypeScript looks for each file's types, though it is imported as bytes
import sqlite from "@journeyapps/wa-sqlite/dist/wa-sqlite-async.wasm" with { type: "bytes" };
// @ts-expect-error -- as above
import xz from "xz-decompress/dist/package/xz-decompress.js" with { type: "bytes" };
// @ts-expect-error -- as above
import zstd from "zstddec/stream" with { type: "bytes" };
import type { DecoderName } from "./installed-files";

const FILES: Record<DecoderName, Uint8Array<ArrayBuffer>> = { xz, zstd, sqlite };

export async function readDecoderFile(name: DecoderName): Promise<Uint8Array<ArrayBuffer>> {
  return FILES[name];
}
