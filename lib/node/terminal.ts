/** Replaces control characters, so that users' text cannot send escape sequences to the terminal. */
export function printable(text: string): string {
  return text.replace(/\s*[\r\n]\s*|\t/g, " ").replace(/\p{Cc}/gu, "\ufffd");
}

export function warn(message: string): void {
  console.error(printable(message));
}

export const showStage = (stage: string, done: number): void => showStatus(`${stage}, ${Math.floor(done * 100)}%`);

/** Shows progress on a line that the next call overwrites. It does nothing unless standard error is a terminal. */
export function showStatus(status: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(status)}`);
}
