// For a field that was not found, the unmapped column that comes closest. The receipt offers it as a fix.
import { readDecimal, readFlag, readHandle } from "../rows/cells";
import { type Mapping, isTime } from "./fields";
import type { Guess } from "./guess";
import type { SampledColumn } from "./sampled-column";

const isDate = (cell: string): boolean =>
  isTime(cell) && (readDecimal(cell) === null || /^1\d{9}(?:\d{3})?$/.test(cell));
const isName = (cell: string): boolean =>
  cell.length <= 50 && /\p{L}/u.test(cell) && readFlag(cell) === null && !/^[[{]|https?:/.test(cell) && !isTime(cell);

export function suggestColumns({ columns, mapping, rival }: Guess): Mapping {
  const mapped = new Set(Object.values(mapping).flat());
  const free = columns.filter(({ name, filled }) => !mapped.has(name) && filled > 0.5);
  const best = (score: (column: SampledColumn) => number): SampledColumn | undefined =>
    free.filter((column) => score(column) > 0).sort((a, b) => score(b) - score(a))[0];

  const time = best((column) => (column.mean(isDate) > 0.8 ? column.variety : 0));
  // Accounts are many, where the values of a category are few.
  const account = best((column) =>
    column.mean(isName) > 0.9 && (column.has("user") || column.distinct > 30)
      ? column.variety + Number(column.has("user"))
      : 0,
  );
  const hasHandles = account !== undefined && account.mean((cell) => readHandle(cell) !== null) > 0.95;
  return {
    ...(rival && { text: [rival] }),
    ...(time && { time: [time.name] }),
    ...(account && { [hasHandles ? "author" : "name"]: [account.name] }),
  };
}
