/** A fault in what the user gave. Its message is one sentence for them, with the cause and the fix. */
export class InputError extends Error {
  override name = "InputError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
