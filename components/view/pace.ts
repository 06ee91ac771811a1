import { plural } from "./format";

/** Gives a function that takes how much is done, from 0 to 1, and says how many seconds are left, once it can tell. */
export function paceKeeper(): (done: number) => number | null {
  let first: { at: number; done: number } | undefined;
  return (done) => {
    // The pace is taken from the first report on, which leaves out the time that it took to start.
    first ??= { at: performance.now(), done };
    const seconds = (performance.now() - first.at) / 1000;
    const gained = done - first.done;
    return seconds > 1 && gained > 0 ? ((1 - done) * seconds) / gained : null;
  };
}

export function timeLeft(seconds: number): string {
  const amount =
    seconds < 90
      ? plural(Math.ceil(seconds), "second")
      : seconds < 5400
        ? plural(Math.round(seconds / 60), "minute")
        : plural(Math.round(seconds / 3600), "hour");
  return `about ${amount} left`;
}
