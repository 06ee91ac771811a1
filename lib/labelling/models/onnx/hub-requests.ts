import { InputError } from "../../../tweet/input-error";

export interface HubFile {
  host: string;
  name: string;
  path: string;
}

/** A file's size: 0 if the hub does not report it, and null if there is no such file. */
export async function sizeOf(file: HubFile, signal?: AbortSignal): Promise<number | null> {
  const response = await request(file, "HEAD", signal);
  return response && lengthOf(response);
}

export async function bodyOf(
  file: HubFile,
  planned: number,
  onBytes: (count: number) => void,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const response = await request(file, "GET", signal);
  if (!response?.body) throw new InputError(`${file.host} no longer has ${file.path} of ${file.name}; try again.`);
  const throwInterrupted = (): never => {
    signal?.throwIfAborted();
    throw new InputError(`The download of ${file.name} was interrupted; check the connection and try again.`);
  };
  const reader = response.body.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  for (;;) {
    const { value } = await reader.read().catch(throwInterrupted);
    if (!value) break;
    chunks.push(value);
    length += value.length;
    onBytes(value.length);
  }
  // A compressed body unpacks to more than its stated length, so only a shorter body is an error.
  if (length === 0 || length < (lengthOf(response) || planned)) throwInterrupted();
  const body = new Uint8Array(length);
  chunks.reduce((at, chunk) => (body.set(chunk, at), at + chunk.length), 0);
  return body;
}

function lengthOf(response: Response): number {
  return Number(response.headers.get("content-length")) || 0;
}

async function request({ host, name, path }: HubFile, method: string, signal?: AbortSignal): Promise<Response | null> {
  const url = `${host.replace(/\/+$/, "")}/${name}/resolve/main/${path}`;
  const response = await fetch(url, { method, signal }).catch(() => {
    signal?.throwIfAborted();
    throw new InputError(`${host} cannot be reached; check the connection, or read ${name} from a folder.`);
  });
  if (response.ok) return response;
  await response.body?.cancel();
  if (response.status === 404) return null;
  // The hub answers 401 for a name that does not exist, so as not to reveal which private ones do.
  if (response.status === 401 || response.status === 403) {
    throw new InputError(
      `${host} has no public model named ${name}; check its spelling, or download it yourself and choose its folder.`,
    );
  }
  throw new InputError(`${host} answered with error ${response.status} for ${name}; try again later.`);
}
