import {
  type ColumnDef,
  type SortDirection,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from "@tanstack/react-table";
import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { plural } from "../view/format";
import { type SortValue, compareValues, presentOrUndefined } from "./sort-order";

export interface TableColumn<R> {
  /** Any text that is unique among the table's columns. The sort order stays while a column keeps its id. */
  id: string;
  header: ReactNode;
  cell(row: R): ReactNode;
  /** What to sort by. A column without it cannot be sorted. */
  sortValue?(row: R): SortValue;
  /** With the table's `order`: it can be sorted by the source of the rows. */
  sortable?: boolean;
  /** Aligns the column to the right, and sorts the largest first on the first click. */
  numeric?: boolean;
  /** Marks the cells as the names of their rows, for screen readers. */
  rowHeader?: boolean;
  /** Extra classes for the column's body cells. */
  className?: string;
}

interface SortableTableProps<R> {
  label: string;
  /** With thousands of rows, memoize `columns` and `rows`: a new array of either is sorted again. */
  columns: readonly TableColumn<R>[];
  rows: readonly R[];
  /** Classes for the scrolling box, such as a maximum height. */
  className?: string;
  /** For rows that are loaded page by page, and so must be sorted by their source. All loaded rows are shown. */
  order?: {
    column: string | undefined;
    direction: SortDirection;
    onSort(column: string): void;
  };
  /** Follows the last row, inside the scrolling box. */
  children?: ReactNode;
}

interface Item<R> {
  row: R;
}

const FIRST_ROWS = 200;
const MORE_ROWS = 1000;
const SORT_ICONS = { asc: ArrowUp, desc: ArrowDown };
const ARIA_SORT = { asc: "ascending", desc: "descending" } as const;

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });

/** TanStack Table uses ids as object keys, so the prefix keeps names such as `__proto__` from being special. */
const tableId = (id: string): string => `column:${id}`;

function toColumnDef<R>({ id, sortValue, numeric = false }: TableColumn<R>): ColumnDef<typeof features, Item<R>> {
  return {
    id: tableId(id),
    accessorFn: ({ row }) => presentOrUndefined(sortValue?.(row)),
    sortFn: (a, b, column) => compareValues(a.getValue(column), b.getValue(column)),
    sortUndefined: "last",
    sortDescFirst: numeric,
  };
}

interface HeaderCellProps<R> {
  column: TableColumn<R>;
  direction: SortDirection | false;
  onSort(): void;
}

function HeaderCell<R>({ column, direction, onSort }: HeaderCellProps<R>): ReactNode {
  if (column.header === null) return <td />;
  const Icon = direction ? SORT_ICONS[direction] : ChevronsUpDown;
  const align = column.numeric ? "text-right" : "text-left";
  return (
    <th
      scope="col"
      aria-sort={direction ? ARIA_SORT[direction] : undefined}
      className={`px-2 py-1 align-bottom font-medium first:pl-0 last:pr-0 ${align}`}
    >
      {column.sortValue || column.sortable ? (
        <button
          className={`group/sort relative min-h-6 min-w-6 rounded -outline-offset-2 hover:text-ink ${align} ${direction ? "text-ink" : ""}`}
          onClick={onSort}
        >
          {column.header}
          {/* The icon sits in the gap between columns, so that it takes no width from a narrow table. */}
          <Icon
            size={12}
            aria-hidden
            data-snapshot="skip"
            className={`absolute bottom-1.5 ${column.numeric ? "right-full mr-px" : "left-full ml-px"} ${direction ? "" : "opacity-40 group-hover/sort:opacity-100 print:hidden"}`}
          />
        </button>
      ) : (
        <span className="inline-block py-1">{column.header}</span>
      )}
    </th>
  );
}

function BodyCell<R>({ column, row }: { column: TableColumn<R>; row: R }): ReactNode {
  const Cell = column.rowHeader ? "th" : "td";
  const align = column.numeric ? "text-right whitespace-nowrap tabular-nums" : "text-left";
  return (
    <Cell
      scope={column.rowHeader ? "row" : undefined}
      className={`px-2 py-1.5 font-normal first:pl-0 last:pr-0 ${align} ${column.className ?? ""}`}
    >
      {column.cell(row)}
    </Cell>
  );
}

/** A click on a heading sorts by it, a second reverses the order, and a third restores the order of `rows`. */
export function SortableTable<R>({
  label,
  columns,
  rows,
  className = "",
  order,
  children,
}: SortableTableProps<R>): ReactNode {
  const [limit, setLimit] = useState(FIRST_ROWS);
  const shown = order ? rows.length : limit;
  // TanStack Table caches sort values until `data` changes, so new columns need new data as well.
  const model = useMemo(
    () => ({ columns: columns.map(toColumnDef), data: rows.map((row): Item<R> => ({ row })) }),
    [columns, rows],
  );
  const table = useTable({ features, ...model, enableMultiSort: false });

  return (
    <div role="region" aria-label={label} tabIndex={0} className={`scrolls-sideways relative ${className}`}>
      <table className="w-full text-[13px]">
        <thead className="sticky top-0 z-[1] bg-surface text-xs text-muted">
          <tr className="border-b">
            {columns.map((column) => {
              const sorter = table.getColumn(tableId(column.id))!;
              return (
                <HeaderCell
                  key={column.id}
                  column={column}
                  direction={order ? order.column === column.id && order.direction : sorter.getIsSorted()}
                  onSort={() => (order ? order.onSort(column.id) : sorter.toggleSorting())}
                />
              );
            })}
          </tr>
        </thead>
        <tbody>
          {table
            .getRowModel()
            .rows.slice(0, shown)
            .map(({ id, original }) => (
              <tr key={id} className="group border-b last:border-0 hover:bg-raised">
                {columns.map((column) => (
                  <BodyCell key={column.id} column={column} row={original.row} />
                ))}
              </tr>
            ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <button className="link py-2 text-[13px]" onClick={() => setLimit(shown + MORE_ROWS)}>
          Show more ({plural(rows.length - shown, "row")} left)
        </button>
      )}
      {children}
    </div>
  );
}
