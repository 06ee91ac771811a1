/** An error in the user's input. Its message is for the user, and gives the cause and the fix. */
export class InputError extends Error {
  override name = "InputError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
