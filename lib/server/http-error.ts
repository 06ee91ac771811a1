import { InputError, messageOf } from "../tweet/input-error";

/** A request that is not answered, and the HTTP status that says why. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function toHttpError(error: unknown): { error: string; status: number } {
  // One from a thread has kept only its name.
  const usersFault = error instanceof Error && error.name === new InputError().name;
  const status = error instanceof HttpError ? error.status : usersFault ? 400 : 500;
  return { error: messageOf(error), status };
}

/** Runs work with a signal that also aborts when its time is up. */
export async function within<T>(
  seconds: number,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const limited = new AbortController();
  const late = `This took more than the server allows, ${seconds} s. Narrow the filter, or start the server with a longer --timeout.`;
  const timer = setTimeout(() => limited.abort(new HttpError(504, late)), seconds * 1000);
  const follow = (): void => limited.abort(signal.reason);
  signal.addEventListener("abort", follow);
  try {
    return await work(limited.signal);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", follow);
  }
}
