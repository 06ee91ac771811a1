import { type ActionEvent, VERSION_HEADER } from "../../api/responses";
import type { Action, ActionInput } from "../../api/requests";
import { chunksOf } from "../../import/containers/bytes";
import { fromStoredJson, toStoredJson } from "../../ml/stored-json";
import { TransientError } from "../errors";

const UNREACHABLE = "The server cannot be reached. Check that Tweetlens is still running.";

const errorOf = (error: string, status: number): Error =>
  status >= 500 ? new TransientError(error) : new Error(error);

/** Called with the dataset version of each response, since other clients may change the dataset at any time. */
export const versionListeners = new Set<(version: number) => void>();

export async function fetchApi(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`/api/${path}`, init).catch(() => {
    throw init.signal?.aborted ? init.signal.reason : new TransientError(UNREACHABLE);
  });
  if (!response.ok) {
    const { error } = await response.json().catch(() => ({}));
    throw errorOf(error ?? `The server responded with status ${response.status}.`, response.status);
  }
  const version = response.headers.get(VERSION_HEADER);
  if (version) for (const listener of versionListeners) listener(Number(version));
  return response;
}

async function* readEvents({ body }: Response, signal?: AbortSignal): AsyncGenerator<ActionEvent> {
  let rest = "";
  try {
    for await (const text of chunksOf(body!.pipeThrough(new TextDecoderStream()))) {
      const lines = text.split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop()!;
      for (const line of lines) yield fromStoredJson(line) as ActionEvent;
    }
  } catch {
    signal?.throwIfAborted();
  }
}

interface ActionOptions<P> {
  signal?: AbortSignal;
  files?: [name: string, content: Blob][];
  onProgress?(progress: P): void;
  onPiece?(piece: string | Uint8Array): void;
}

/** Runs an action on the server's dataset, and returns its result. */
export async function act<T, P = never, A extends Action = Action>(
  action: A,
  input: ActionInput<A>,
  { signal, files = [], onProgress, onPiece }: ActionOptions<P> = {},
): Promise<T> {
  const form = new FormData();
  form.set("request", toStoredJson(input));
  for (const [name, content] of files) form.append("file", content, encodeURIComponent(name));
  const body = files.length > 0 ? form : form.get("request");
  for await (const event of readEvents(await fetchApi(`dataset/${action}`, { method: "POST", body, signal }), signal)) {
    if ("error" in event) throw errorOf(event.error, event.status);
    if ("result" in event) return event.result as T;
    if ("piece" in event) onPiece?.(event.piece);
    else onProgress?.(event.progress as P);
  }
  throw new TransientError("The server's response was interrupted. Check that Tweetlens is still running.");
}
