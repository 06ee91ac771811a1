import type { ModelFiles } from "../../labelling/labeller";
import type { ModelChoice } from "../../labelling/model-choice";
import { type DownloadPlan, download } from "../../labelling/models/hub";
import type { PickedFile } from "../importing/import.worker";

/** A model, and where its files are to come from. The built-in models need neither. */
export interface ModelRequest {
  choice: ModelChoice;
  plan?: DownloadPlan;
  folder?: PickedFile[];
}

const CACHE = "tweetlens-models";
const addressOf = (key: string): string => `${location.origin}/downloaded/${encodeURIComponent(key)}`;
/** There is no cache on a page that is neither on this machine nor served over HTTPS. */
const opened = async (): Promise<Cache | undefined> => globalThis.caches?.open(CACHE).catch(() => undefined);

/** There, a download lasts as long as the worker that made it. */
const unstored = new Map<string, Uint8Array>();

/** Downloaded models, which all datasets share. */
export const modelCache = {
  async get(key: string): Promise<Uint8Array | null> {
    const response = await (await opened())?.match(addressOf(key));
    return response ? new Uint8Array(await response.arrayBuffer()) : (unstored.get(key) ?? null);
  },
  async put(key: string, bytes: Uint8Array): Promise<void> {
    const cache = await opened();
    if (cache) await cache.put(addressOf(key), new Response(bytes as Uint8Array<ArrayBuffer>));
    else unstored.set(key, bytes);
  },
};

export async function hasDownloads(): Promise<boolean> {
  return ((await (await opened())?.keys())?.length ?? 0) > 0;
}

export async function removeDownloads(): Promise<void> {
  await caches.delete(CACHE);
}

/** A chosen folder's files, by their paths without the folder's own name. */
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
