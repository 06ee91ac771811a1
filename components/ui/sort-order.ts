/** What a table column is sorted by. `null`, `undefined` and `NaN` are missing values. */
export type SortValue = string | number | bigint | boolean | null | undefined;

type PresentValue = NonNullable<SortValue>;

const collator = new Intl.Collator("en", { numeric: true });

/** TanStack Table puts only `undefined` last, so every missing value becomes that. */
export function presentOrUndefined(value: SortValue): PresentValue | undefined {
  return value === null || Number.isNaN(value) ? undefined : value;
}

/** Ascending order: numbers by size, then text alphabetically, with "item 2" before "item 10". */
export function compareValues(a: PresentValue, b: PresentValue): number {
  if (typeof a === "string") return typeof b === "string" ? collator.compare(a, b) : 1;
  if (typeof b === "string") return -1;
  return a < b ? -1 : a > b ? 1 : 0;
}
