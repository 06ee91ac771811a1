import { InputError } from "../tweet/input-error";

export interface QueryLimits {
  /** Returns the abort signal of the current work. Aborting it interrupts the query. */
  running?(): AbortSignal | undefined;
  maxRows?: number;
}

export function tooManyRows(limit: number): InputError {
  return new InputError(
    `The result has more than ${limit.toLocaleString("en")} rows. Narrow the filter, or request fewer rows.`,
  );
}
