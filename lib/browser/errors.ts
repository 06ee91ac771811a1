// Turns browser and engine errors into messages for the user. Errors lose their class when they cross between workers,
// so they are recognised by their message.
import { messageOf } from "../tweet/input-error";
import { keepAlive } from "./workers";

/** An error that is not caused by the request, so a retry may succeed. */
export class TransientError extends Error {}

export const LOAD_ERROR = "The query engine could not be loaded. Check the connection to Tweetlens, and try again.";
export const ENGINE_CRASHED = "The query engine crashed.";

const NO_MEMORY = /^Out of Memory Error|allocation fail|bad_alloc|out of memory$/i;
const NO_SPACE = /exceed its storage quota|quota (has been )?exceeded|QuotaExceededError|no space|no device space/i;
const BROKEN =
  /^(FATAL|INTERNAL) Error|^Aborted\(|^unreachable|^memory access out of bounds|^(table )?index (is )?out of bounds|signature mismatch$/;

/** Whether DuckDB must be restarted after this error, because it has crashed or cannot release its memory. */
export function breaksEngine(error: unknown): boolean {
  const message = messageOf(error);
  return message.startsWith(ENGINE_CRASHED) || BROKEN.test(message) || NO_MEMORY.test(message);
}

export function explained(error: unknown): unknown {
  const message = messageOf(error);
  // An InputError may quote the user's text, which could match the pattern by accident.
  if (NO_SPACE.test(message) && (error as Error).name !== "InputError")
    return new Error("The browser's storage is full. Delete a dataset or free some disk space, and try again.");
  if (NO_MEMORY.test(message))
    return new TransientError("The tab ran out of memory. Work on fewer tweets at once, or use the command line.");
  if (breaksEngine(error))
    return new TransientError(`${ENGINE_CRASHED} It has been restarted, and no saved data was lost.`, {
      cause: error,
    });
  return message === LOAD_ERROR ? new TransientError(message) : error;
}

/** Keeps a worker alive, and rejects if it crashes. `subject` starts the error message, as in "The import". */
export function watchForCrash(worker: Worker, subject: string): Promise<never> {
  keepAlive(worker);
  const crash = new Promise<never>((_, reject) => {
    worker.onerror = (event) => {
      event.preventDefault();
      const cause = event.message?.replace(/\.$/, "") ?? "its worker could not be loaded";
      reject(new TransientError(`${subject} stopped: ${cause}. No saved data was lost; try again.`));
    };
  });
  crash.catch(() => {});
  return crash;
}
