import { InputError, messageOf } from "../../../tweet/input-error";
import type { ModelFiles } from "../../labeller";
import { bodyOf, sizeOf } from "./hub-requests";
import { exportAdvice, MODEL_PATHS, readJson, SETTINGS_PATHS } from "./transformer";

export const HUB = "https://huggingface.co";

/** Keys are a model's name, a slash and a path within it. */
export interface ModelCache {
  get(key: string): Promise<Uint8Array | null>;
  put(key: string, bytes: Uint8Array): Promise<void>;
}

export interface DownloadPlan {
  name: string;
  host: string;
  /** A file's `bytes` is 0 if it is cached, or if the hub does not say. */
  files: { path: string; bytes: number; cached: boolean }[];
  /** How much is still to fetch. */
  bytes: number;
}

const NAME = /^(\w[\w.-]{0,95}\/)?\w[\w.-]{0,95}$/;
/** Lists a model's files, one per line. It is cached last, so a partial download never counts as cached. */
const CONTENTS = "contents.txt";

/** Lists the files to download for a model, with their sizes. A cached model needs no network. */
export async function planDownload(
  name: string,
  { host = HUB, cache, signal }: { host?: string; cache: ModelCache; signal?: AbortSignal },
): Promise<DownloadPlan> {
  if (!NAME.test(name) || name.includes("..")) {
    throw new InputError(`"${name}" is not the name of a Hugging Face model; write it as owner/model.`);
  }
  const cached = await cachedPaths(name, cache);
  if (cached) return { name, host, files: cached.map((path) => ({ path, bytes: 0, cached: true })), bytes: 0 };

  const files: DownloadPlan["files"] = [];
  const addFirst = async (paths: readonly string[]): Promise<boolean> => {
    for (const path of paths) {
      const bytes = await sizeOf({ host, name, path }, signal);
      if (bytes === null) continue;
      files.push({ path, bytes, cached: false });
      return true;
    }
    return false;
  };
  const [config, tokenizer, tokenizerConfig] = SETTINGS_PATHS as [string, string, string];
  if (!(await addFirst([config]))) throw new InputError(`${host} has no model named ${name}; check its spelling.`);
  if (!(await addFirst(MODEL_PATHS))) throw new InputError(`${name} has no ONNX weights; ${exportAdvice(name)}.`);
  if (!(await addFirst([tokenizer]))) throw new InputError(`${name} has no ${tokenizer}; ${exportAdvice(name)}.`);
  await addFirst([tokenizerConfig]);
  return { name, host, files, bytes: files.reduce((sum, file) => sum + file.bytes, 0) };
}

async function cachedPaths(name: string, cache: ModelCache): Promise<string[] | null> {
  const contents = await cache.get(`${name}/${CONTENTS}`);
  if (!contents) return null;
  const paths = new TextDecoder().decode(contents).split("\n");
  // A browser may have evicted some of them.
  for (const path of paths) if (!(await cache.get(`${name}/${path}`))) return null;
  return paths;
}

export interface DownloadOptions {
  cache: ModelCache;
  signal?: AbortSignal;
  onProgress?(doneBytes: number, totalBytes: number): void;
}

/** Downloads the plan's missing files, and caches them only once all have arrived. */
export async function download(
  plan: DownloadPlan,
  { cache, signal, onProgress }: DownloadOptions,
): Promise<ModelFiles> {
  const { name, host } = plan;
  const paths = plan.files.map(({ path }) => path);
  const fetched = new Map<string, Uint8Array>();
  let done = 0;
  const advance = (bytes: number): void => {
    done += bytes;
    onProgress?.(done, Math.max(done, plan.bytes));
  };
  for (const { path, bytes } of plan.files.filter((file) => !file.cached)) {
    const body = await bodyOf({ host, name, path }, bytes, advance, signal);
    // A captive portal answers everything with its own page, which must not be kept as the model.
    if (path.endsWith(".json")) await readJson(async () => body, path, name);
    fetched.set(path, body);
  }
  if (fetched.size > 0) fetched.set(CONTENTS, new TextEncoder().encode(paths.join("\n")));
  try {
    for (const [path, body] of fetched) await cache.put(`${name}/${path}`, body);
  } catch (error) {
    throw new InputError(`${name} could not be saved (${messageOf(error)}); free some space and try again.`);
  }
  return async (path) => (paths.includes(path) ? cache.get(`${name}/${path}`) : null);
}
