// What can go wrong in a tab, in words for its user. Errors lose their class between workers, so these go by the message.
import { messageOf } from "../tweet/input-error";
import { hold } from "./workers";

/** Nothing is wrong with what was asked, so asking again may help. */
export class TransientError extends Error {}

export const LOAD_ERROR = "The query engine could not be loaded. Check the connection to Tweetlens, and try again.";
export const ENGINE_CRASHED = "The query engine crashed.";

const NO_MEMORY = /^Out of Memory Error|allocation fail|bad_alloc|out of memory$/i;
const NO_SPACE = /exceed its storage quota|quota (has been )?exceeded|QuotaExceededError|no space|no device space/i;
const BROKEN =
  /^(FATAL|INTERNAL) Error|^Aborted\(|^unreachable|^memory access out of bounds|^(table )?index (is )?out of bounds|signature mismatch$/;

/** Whether a DuckDB that gave this error is better replaced: it is broken, or holds memory that it will not give back. */
export function breaksEngine(error: unknown): boolean {
  const message = messageOf(error);
  return message.startsWith(ENGINE_CRASHED) || BROKEN.test(message) || NO_MEMORY.test(message);
}

export function explained(error: unknown): unknown {
  const message = messageOf(error);
  // A fault in what the user gave may quote any words of theirs.
  if (NO_SPACE.test(message) && (error as Error).name !== "InputError")
    return new Error("The browser's storage is full. Delete a dataset or free some disk space, and try again.");
  if (NO_MEMORY.test(message))
    return new TransientError("The tab ran out of memory. Work on fewer tweets at once, or use the command line.");
  if (breaksEngine(error))
    return new TransientError(`${ENGINE_CRASHED} It has been restarted, and nothing that was saved is lost.`, {
      cause: error,
    });
  return message === LOAD_ERROR ? new TransientError(message) : error;
}

/** Holds on to a worker, and rejects once it fails. `what` starts a sentence, as "The import" does. */
export function crashOf(worker: Worker, what: string): Promise<never> {
  hold(worker);
  const crash = new Promise<never>((_, reject) => {
    worker.onerror = (event) => {
      event.preventDefault();
      const cause = event.message?.replace(/\.$/, "") ?? "its worker could not be loaded";
      reject(new TransientError(`${what} stopped: ${cause}. Nothing that was saved is lost; try again.`));
    };
  });
  crash.catch(() => {});
  return crash;
}
