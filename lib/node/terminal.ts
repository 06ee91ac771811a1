/** Users' text with nothing in it that a terminal would act on. */
export function printable(text: string): string {
  return text.replace(/\s*[\r\n]\s*|\t/g, " ").replace(/\p{Cc}/gu, "\ufffd");
}

export function warn(message: string): void {
  console.error(printable(message));
}

export const showStage = (stage: string, done: number): void => showStatus(`${stage}, ${Math.floor(done * 100)}%`);

/** Shows how far some work is, on a line that the next call writes over, if someone is watching. */
export function showStatus(status: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${printable(status)}`);
}
