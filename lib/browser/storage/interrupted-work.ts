// Long work leaves a note while it runs, and holds a lock of the same name. The browser frees the lock when the tab
// goes, so a note with no lock is of work that was cut off.
import { canStore } from "./folder";

const PREFIX = "tweetlens-under-way ";

/** A browser that blocks site data throws on any use of localStorage, as does one whose storage is full. */
function quietly(change: () => void): void {
  try {
    change();
  } catch {
    return;
  }
}

/** Gives what `work` does. If the tab goes before that is done, `note` is shown in the next. */
export async function underWay<T>(name: string, note: string, work: Promise<T>): Promise<T> {
  const key = PREFIX + name;
  const ended = work.catch(() => {});
  if (await canStore())
    void navigator.locks.request(key, { mode: "shared" }, async () => {
      quietly(() => localStorage.setItem(key, note));
      await ended;
      quietly(() => localStorage.removeItem(key));
    });
  return work;
}

/** Tells, once, of each piece of work that was cut off: at once, or when the tab that is still doing it goes. */
export async function watchForCutOff(onCutOff: (note: string) => void, signal: AbortSignal): Promise<void> {
  if (!(await canStore())) return;
  const watch = (key: string): Promise<void> =>
    navigator.locks.request(key, { signal }, () => {
      const note = localStorage.getItem(key);
      localStorage.removeItem(key);
      if (note) onCutOff(note);
    });
  await Promise.all(
    Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .map(watch),
  );
}
