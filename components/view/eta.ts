import { plural } from "./format";

/**
 * Returns a function that maps progress (0 to 1) to the estimated seconds left, or to null if it is too early to say.
 */
export function createEtaEstimator(): (done: number) => number | null {
  let first: { at: number; done: number } | undefined;
  return (done) => {
    // Measure from the first report, to leave out the start-up time.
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
