import type { ModelFiles } from "../../labelling/labeller";
import type { ModelChoice } from "../../labelling/model-choice";
import { type DownloadPlan, download } from "../../labelling/models/onnx/hub";
import type { PickedFile } from "../importing/import.worker";

/** A model, and the source of its files: a download plan or a folder. The built-in models need neither. */
export interface ModelRequest {
  choice: ModelChoice;
  plan?: DownloadPlan;
  folder?: PickedFile[];
}

const CACHE = "tweetlens-models";
const cacheUrl = (key: string): string => `${location.origin}/downloaded/${encodeURIComponent(key)}`;
/** The Cache API exists only on localhost and over HTTPS. */
const openCache = async (): Promise<Cache | undefined> => globalThis.caches?.open(CACHE).catch(() => undefined);

/** The fallback without the Cache API. It lasts only as long as this worker. */
const memoryCache = new Map<string, Uint8Array>();

/** Downloaded models, which all datasets share. */
export const modelCache = {
  async get(key: string): Promise<Uint8Array | null> {
    const response = await (await openCache())?.match(cacheUrl(key));
    return response ? new Uint8Array(await response.arrayBuffer()) : (memoryCache.get(key) ?? null);
  },
  async put(key: string, bytes: Uint8Array): Promise<void> {
    const cache = await openCache();
    if (cache) await cache.put(cacheUrl(key), new Response(bytes as Uint8Array<ArrayBuffer>));
    else memoryCache.set(key, bytes);
  },
};

export async function hasDownloads(): Promise<boolean> {
  return ((await (await openCache())?.keys())?.length ?? 0) > 0;
}

export async function removeDownloads(): Promise<void> {
  await caches.delete(CACHE);
}

/** A picked folder's files, by their paths relative to that folder. */
export const withinFolder = (folder: readonly PickedFile[]): [string, File][] =>
  folder.map(({ file, path }) => [path.slice(path.indexOf("/") + 1), file]);

export async function modelFilesOf(
  { plan, folder = [] }: ModelRequest,
  onProgress: (done: number, total: number) => void = () => {},
): Promise<ModelFiles> {
  if (plan) return download(plan, { cache: modelCache, onProgress });
  const files = new Map(withinFolder(folder));
  return async (path) => (files.has(path) ? new Uint8Array(await files.get(path)!.arrayBuffer()) : null);
}
