/** Wraps right-to-left text in Unicode isolates, so that it cannot reorder the sentence around it. */
export function isolated(text: string): string {
  return /[\u0590-\u08ff\u200e\u200f\u202a-\u202e\ufb1d-\ufdff\ufe70-\ufeff]/.test(text) ? `\u2068${text}\u2069` : text;
}

export function largest<R>(rows: readonly R[], size: (row: R) => number): R | undefined {
  return rows.reduce<R | undefined>(
    (best, row) => (best === undefined || size(row) > size(best) ? row : best),
    undefined,
  );
}

/** The rows that share the largest size. */
export function allLargest<R>(rows: readonly R[], size: (row: R) => number): R[] {
  const first = largest(rows, size);
  return rows.filter((row) => size(row) === size(first!));
}

export function sumOf<R>(rows: readonly R[], size: (row: R) => number): number {
  return rows.reduce((sum, row) => sum + size(row), 0);
}
