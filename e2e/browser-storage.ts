// Reads and writes the app's files in the browser's storage, without starting the app.
import { gunzipSync, gzipSync } from "node:zlib";
import type { Page } from "@playwright/test";

export type StoredFiles = Record<string, Uint8Array>;

export const storedFiles = (page: Page) =>
  page.evaluate(async () =>
    Array.fromAsync((await (await navigator.storage.getDirectory()).getDirectoryHandle("tweetlens")).keys()),
  );

// Files cross to and from the page gzipped. DuckDB files are mostly padding, and the debugging protocol is slow.

export async function writeStorage(page: Page, files: StoredFiles) {
  await page.goto("/icon.svg");
  const packed = Object.entries(files).map(([name, bytes]) => [name, gzipSync(bytes, { level: 1 }).toString("base64")]);
  await page.evaluate(async (entries) => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("tweetlens", { create: true });
    for (const [name, base64] of entries) {
      const file = await (await folder.getFileHandle(name, { create: true })).createWritable();
      await new Blob([Uint8Array.fromBase64(base64)])
        .stream()
        .pipeThrough(new DecompressionStream("gzip"))
        .pipeTo(file);
    }
  }, packed);
}

export async function readStorage(page: Page): Promise<StoredFiles> {
  const packed = await page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("tweetlens");
    return Array.fromAsync(folder.values(), async (handle) => {
      const file = await (handle as FileSystemFileHandle).getFile();
      const bytes = await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).bytes();
      return [file.name, bytes.toBase64()];
    });
  });
  return Object.fromEntries(packed.map(([name, base64]) => [name, gunzipSync(Buffer.from(base64, "base64"))]));
}
