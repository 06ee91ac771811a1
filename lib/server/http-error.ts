import { InputError, messageOf } from "../tweet/input-error";

/** An error with the HTTP status to respond with. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export function toHttpError(error: unknown): { error: string; status: number } {
  // An error from a worker thread keeps its name but not its class.
  const isInputError = error instanceof Error && error.name === new InputError().name;
  const status = error instanceof HttpError ? error.status : isInputError ? 400 : 500;
  return { error: messageOf(error), status };
}

/** Runs work with a signal that also aborts after a timeout. */
export async function withTimeout<T>(
  seconds: number,
  signal: AbortSignal,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  signal.throwIfAborted();
  const limited = new AbortController();
  const timeoutMessage = `This took more than the server's limit of ${seconds} s. Narrow the filter, or start the server with a longer --timeout.`;
  const timer = setTimeout(() => limited.abort(new HttpError(504, timeoutMessage)), seconds * 1000);
  const forwardAbort = (): void => limited.abort(signal.reason);
  signal.addEventListener("abort", forwardAbort);
  try {
    return await work(limited.signal);
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", forwardAbort);
  }
}
