import { mkdir, readFile, rename, writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { join } from "node:path";
import type { ModelFiles } from "../labelling/labeller";
import { download, planDownload } from "../labelling/models/onnx/hub";
import { packagePath } from "./package-path";
import { fileError } from "./node-files";
import { showStatus, warn } from "./terminal";

export function folderFiles(folder: string): ModelFiles {
  return (path) =>
    readFile(join(folder, path)).catch((error: NodeJS.ErrnoException) =>
      error.code === "ENOENT" ? null : Promise.reject(fileError("read", join(folder, path), error)),
    );
}

/** Reads the model weights that are bundled with the app. */
export const shipped: ModelFiles = (path) => folderFiles(packagePath("public/models"))(path);

/** A model's files from Hugging Face, or from `$HF_ENDPOINT`. They are downloaded once, into the user's cache. */
export async function hubFiles(name: string): Promise<ModelFiles> {
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "tweetlens");
  const cache = {
    get: (key: string) => folderFiles(folder)(encodeURIComponent(key)),
    async put(key: string, bytes: Uint8Array): Promise<void> {
      const path = join(folder, encodeURIComponent(key));
      try {
        await mkdir(folder, { recursive: true });
        await writeFile(`${path}.${process.pid}`, bytes);
        await rename(`${path}.${process.pid}`, path);
      } catch (error) {
        throw fileError("write in", folder, error);
      }
    },
  };
  const plan = await planDownload(name, { cache, host: process.env.HF_ENDPOINT || undefined });
  if (plan.bytes > 0) warn(`Downloading ${name}, ${(plan.bytes / 1e6).toFixed(1)} MB, into ${folder}.`);
  const onProgress = (done: number, total: number): void => showStatus(`${Math.floor((done / total) * 100)}%`);
  return download(plan, { cache, onProgress }).finally(() => showStatus(""));
}
