import { type ActionEvent, VERSION_HEADER } from "../../api/answers";
import type { Action, ActionInput } from "../../api/requests";
import { chunksOf } from "../../import/containers/bytes";
import { fromStoredJson, toStoredJson } from "../../ml/stored-json";
import { TransientError } from "../errors";

const GONE = "The server cannot be reached. Check that Tweetlens still runs there.";

const errorOf = (error: string, status: number): Error =>
  status >= 500 ? new TransientError(error) : new Error(error);

/** Tells of the version of the dataset that each answer is about, since others may add to it at any time. */
export const versionListeners = new Set<(version: number) => void>();

export async function askServer(path: string, init: RequestInit = {}): Promise<Response> {
  const response = await fetch(`/api/${path}`, init).catch(() => {
    throw init.signal?.aborted ? init.signal.reason : new TransientError(GONE);
  });
  if (!response.ok) {
    const { error } = await response.json().catch(() => ({}));
    throw errorOf(error ?? `The server answered with the status ${response.status}.`, response.status);
  }
  const version = response.headers.get(VERSION_HEADER);
  if (version) for (const listener of versionListeners) listener(Number(version));
  return response;
}

async function* eventsOf({ body }: Response, signal?: AbortSignal): AsyncGenerator<ActionEvent> {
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

interface Listening<P> {
  signal?: AbortSignal;
  files?: [name: string, content: Blob][];
  onProgress?(progress: P): void;
  onPiece?(piece: string | Uint8Array): void;
}

/** Has the server do something with its dataset. */
export async function act<T, P = never, A extends Action = Action>(
  action: A,
  input: ActionInput<A>,
  { signal, files = [], onProgress, onPiece }: Listening<P> = {},
): Promise<T> {
  const form = new FormData();
  form.set("request", toStoredJson(input));
  for (const [name, content] of files) form.append("file", content, encodeURIComponent(name));
  const body = files.length > 0 ? form : form.get("request");
  for await (const event of eventsOf(await askServer(`dataset/${action}`, { method: "POST", body, signal }), signal)) {
    if ("error" in event) throw errorOf(event.error, event.status);
    if ("result" in event) return event.result as T;
    if ("piece" in event) onPiece?.(event.piece);
    else onProgress?.(event.progress as P);
  }
  throw new TransientError("The server's answer broke off. Check that Tweetlens still runs there.");
}
