// `#decoder-files` in the browser. The build copies each file into the site.
import type { DecoderName } from "./installed-files";

const FILES: Record<DecoderName, URL> = {
  xz: new URL("../../../../node_modules/xz-decompress/dist/package/xz-decompress.js", import.meta.url),
  zstd: new URL("../../../../node_modules/zstddec/dist/zstddec-stream.mjs", import.meta.url),
  sqlite: new URL("../../../../node_modules/@journeyapps/wa-sqlite/dist/wa-sqlite-async.wasm", import.meta.url),
};

export async function readDecoderFile(name: DecoderName): Promise<Uint8Array<ArrayBuffer>> {
  const response = await fetch(FILES[name].href);
  if (!response.ok)
    throw new Error(`The ${name} decoder could not be loaded (HTTP ${response.status}). Reload the page.`);
  return new Uint8Array(await response.arrayBuffer());
}
