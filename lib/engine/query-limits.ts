import { InputError } from "../tweet/input-error";

export interface QueryLimits {
  /** The signal of the work that is now running. Its abort interrupts the query. */
  running?(): AbortSignal | undefined;
  maxRows?: number;
}

export function tooManyRows(most: number): InputError {
  return new InputError(
    `The answer has more than ${most.toLocaleString("en")} rows. Narrow the filter, or ask for fewer.`,
  );
}
