// Detects jobs that were interrupted by closing or reloading a tab. A running job stores a message in localStorage and
// holds a Web Lock of the same name. The browser releases the lock with the tab, so a message without a lock belongs to
// an interrupted job.
import { canStore } from "./folder";

const PREFIX = "tweetlens-under-way ";

/** A browser that blocks site data throws on any use of localStorage, as does one whose storage is full. */
function ignoreErrors(change: () => void): void {
  try {
    change();
  } catch {
    return;
  }
}

/** Returns the result of `work`. If the tab closes before it settles, `note` is shown on the next visit. */
export async function trackInterruption<T>(name: string, note: string, work: Promise<T>): Promise<T> {
  const key = PREFIX + name;
  const ended = work.catch(() => {});
  if (await canStore())
    void navigator.locks.request(key, { mode: "shared" }, async () => {
      ignoreErrors(() => localStorage.setItem(key, note));
      await ended;
      ignoreErrors(() => localStorage.removeItem(key));
    });
  return work;
}

/** Reports each interrupted job once. A job still running in another tab is reported if that tab closes. */
export async function watchForInterruptions(onInterrupted: (note: string) => void, signal: AbortSignal): Promise<void> {
  if (!(await canStore())) return;
  const watch = (key: string): Promise<void> =>
    navigator.locks.request(key, { signal }, () => {
      const note = localStorage.getItem(key);
      localStorage.removeItem(key);
      if (note) onInterrupted(note);
    });
  await Promise.all(
    Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map(watch),
  );
}
