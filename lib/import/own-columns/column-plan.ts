// Decides, from a sample of a file, which of its unmapped columns are read as own columns.
import type { LeftOutColumn } from "../../dataset/receipt";
import { type DateOrder, needsDateOrder, readInstant } from "../../tweet/times";
import { type Sample, nonEmptyCells } from "../rows/cells";
import { LIMITS } from "../limits";
import { type CellSyntax, DECIMAL_COMMA, GROUPED_THOUSANDS } from "./cell-values";

export const NOT_WANTED = "not selected";

export interface ColumnLimit {
  max: number;
  /** What the receipt says of a column beyond it. */
  reason: string;
}

const PLAIN_LIMIT = { max: LIMITS.ownColumns, reason: `over the limit of ${LIMITS.ownColumns} own columns` };
const NESTED_LIMIT = {
  max: LIMITS.nestedOwnColumns,
  reason: `over the limit of ${LIMITS.nestedOwnColumns} nested columns`,
};
export const COLUMN_LIMITS: ColumnLimit[] = [PLAIN_LIMIT, NESTED_LIMIT];

const depthOf = (name: string): number => name.split(/[./]/).length;

/** The limit that a column counts toward. */
export function limitOf(name: string): ColumnLimit {
  return depthOf(name) > 1 ? NESTED_LIMIT : PLAIN_LIMIT;
}

export interface PlannedColumn extends CellSyntax {
  /** Its header, or its dotted path in a record. Only in a Tweetlens export can `name` be another. */
  path: string;
  /** It is kept whatever the limit. */
  pinned?: boolean;
  /** An export put an apostrophe before each cell that a spreadsheet would run. */
  guarded?: boolean;
}

/** A column that equals the mapped column `of` in the sample. The import checks this in every row. */
export interface RepeatedColumn {
  column: PlannedColumn;
  of: string;
  /** Both hold times, which are compared as instants. */
  isTime: boolean;
}

/** Plain data, which is sent to the workers. A JSON key that is in none of these lists is read as an own column too. */
export interface OwnColumnsPlan {
  columns: PlannedColumn[];
  /** Columns that built-in fields are read from. */
  used: string[];
  leftOut: LeftOutColumn[];
  repeats: RepeatedColumn[];
}

export const NO_OWN_COLUMNS: OwnColumnsPlan = { columns: [], used: [], leftOut: [], repeats: [] };

export interface PlanningOptions {
  used: readonly string[];
  /** The used columns that another may repeat, and the one among them that holds the time. */
  repeatable?: readonly string[];
  timeColumn?: string;
  /** Columns that the user asked to keep (true) or to leave out (false). */
  choices?: ReadonlyMap<string, boolean>;
  /** The own columns that a Tweetlens export lists. */
  declared?: readonly PlannedColumn[];
  delimiter?: string;
  dateOrder: DateOrder | null;
}

/** A column's name as it is stored. */
export function nameOfPath(path: string): string {
  return path.trim().replace(/\p{Cs}/gu, "\ufffd") || "(unnamed)";
}

export function isSameValue(a: string, b: string, isTime: boolean): boolean {
  if (a === b) return true;
  const instant = isTime ? readInstant(a) : null;
  return instant !== null && instant === readInstant(b);
}

/** "0,5" proves a decimal comma. "1,234" alone is read as thousands, except where semicolons suggest a European file. */
function findComma(cells: readonly string[], delimiter: string | undefined): CellSyntax["comma"] {
  if (cells.some((cell) => DECIMAL_COMMA.test(cell) && !GROUPED_THOUSANDS.test(cell))) return "decimal";
  return delimiter !== ";" && cells.some((cell) => GROUPED_THOUSANDS.test(cell)) ? "thousands" : undefined;
}

/** The one order in which all the dates can be read, if there is just one. */
function findDateOrder(cells: readonly string[]): DateOrder | null {
  const dates = cells.filter(needsDateOrder);
  const orders = (["day-first", "month-first"] as const).filter((order) =>
    dates.every((date) => readInstant(date, order) !== null),
  );
  return orders.length === 1 ? orders[0]! : null;
}

/** The index that pandas and R write before a table's columns. */
function isRowIndex(path: string, cells: readonly string[]): boolean {
  const start = Number(cells[0]);
  // The sample has the first rows in a run, and later ones with gaps.
  const follows = (cell: string, row: number): boolean =>
    row < 100 ? cell === `${start + row}` : Number(cell) > Number(cells[row - 1]);
  return /^(?:Column 1|Unnamed: 0)$/.test(path) && start <= 1 && cells.every(follows);
}

function findRepeated(sample: Sample, column: number, { repeatable = [], timeColumn }: PlanningOptions): string | null {
  const values = new Set(nonEmptyCells(sample, column));
  // Two columns that hold one short value throughout, such as 0, agree by chance.
  if (values.size === 0 || (values.size === 1 && [...values][0]!.length < 8)) return null;
  const repeats = (path: string): boolean => {
    const other = sample.columns.indexOf(path);
    return sample.rows.every((row) =>
      isSameValue(row[column]?.trim() ?? "", row[other]?.trim() ?? "", path === timeColumn),
    );
  };
  return repeatable.find(repeats) ?? null;
}

/** The columns that exceed the limits. The deepest go first, then those in the middle, since people add theirs at an end. */
export function findExcess<T extends { name: string }>(columns: readonly T[]): Set<T> {
  const excess = COLUMN_LIMITS.flatMap((limit) =>
    columns
      .filter(({ name }) => limitOf(name) === limit)
      .map((column, at, all) => ({ column, depth: depthOf(column.name), fromEnd: Math.min(at, all.length - 1 - at) }))
      .sort((a, b) => a.depth - b.depth || a.fromEnd - b.fromEnd)
      .slice(limit.max),
  );
  return new Set(excess.map(({ column }) => column));
}

export function planOwnColumns(sample: Sample, options: PlanningOptions): OwnColumnsPlan {
  const { used, choices, declared = [], delimiter, dateOrder, timeColumn } = options;
  const plan: OwnColumnsPlan = { columns: [], used: [...used], leftOut: [], repeats: [] };
  const filled: PlannedColumn[] = [];
  for (const [index, path] of sample.columns.entries()) {
    if (used.includes(path)) continue;
    const choice = choices?.get(path);
    const cells = nonEmptyCells(sample, index);
    const listed = declared.find((one) => one.path === path);
    const column = listed
      ? { ...listed, name: nameOfPath(listed.name) }
      : {
          path,
          name: nameOfPath(path),
          pinned: choice,
          comma: findComma(cells, delimiter),
          dateOrder: findDateOrder(cells) ?? dateOrder,
        };
    const of = column.pinned ? null : findRepeated(sample, index, options);
    if (choice === false) plan.leftOut.push({ name: path, reason: NOT_WANTED });
    else if (!column.pinned && isRowIndex(path, cells)) plan.leftOut.push({ name: path, reason: "row numbers" });
    else if (of !== null) plan.repeats.push({ column, of, isTime: of === timeColumn });
    else {
      plan.columns.push(column);
      if (cells.length > 0 && !column.pinned) filled.push(column);
    }
  }
  const excess = findExcess(filled);
  for (const { path, name } of plan.columns.filter((column) => excess.has(column)))
    plan.leftOut.push({ name: path, reason: limitOf(name).reason });
  return { ...plan, columns: plan.columns.filter((column) => !excess.has(column)) };
}

/** The plan for a second attempt, after a column turned out not to repeat another: every such column is read. */
export function withoutRepeats(plan: OwnColumnsPlan): OwnColumnsPlan {
  return { ...plan, columns: [...plan.columns, ...plan.repeats.map(({ column }) => column)], repeats: [] };
}
