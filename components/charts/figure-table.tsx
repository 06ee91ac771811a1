import type { ReactNode } from "react";
import type { SortValue } from "../ui/sort-order";
import { SortableTable, type TableColumn } from "../ui/sortable-table";

/** A cell's content, with the value that its column sorts by. */
export interface Figure {
  value: SortValue;
  content: ReactNode;
}

/** A plain string is shown as it is, and sorted as text. */
export type FigureCell = Figure | string;

interface FigureTableProps {
  label: string;
  /** The first heading is for the column of row names. */
  headings: readonly string[];
  rows: readonly (readonly FigureCell[])[];
  /** False when the figures in a column have different units, so that sorting them would mean nothing. */
  sortable?: boolean;
}

/** A number with its formatted text. A missing number shows as a dash. */
export function figure(value: number | null, format: (value: number) => ReactNode): Figure {
  return { value, content: value === null ? "–" : format(value) };
}

const asFigure = (cell: FigureCell): Figure =>
  typeof cell === "string" ? { value: cell, content: <bdi>{cell}</bdi> } : cell;

/** A small table that serves as a card's chart. Each row has a name, then figures. */
export function FigureTable({ label, headings, rows, sortable = true }: FigureTableProps): ReactNode {
  const columns = headings.map((header, index): TableColumn<readonly FigureCell[]> => ({
    id: String(index),
    header,
    cell: (row) => asFigure(row[index]!).content,
    sortValue: sortable ? (row) => asFigure(row[index]!).value : undefined,
    ...(index === 0 ? { rowHeader: true, className: "min-w-32 wrap-anywhere" } : { numeric: true }),
  }));
  return <SortableTable label={`${label}: figures`} columns={columns} rows={rows} className="@container" />;
}

/** A bar for a value from 0 to 1, with an optional confidence interval, followed by `children`. */
export function FigureBar({
  value,
  interval,
  colour,
  children,
}: {
  value: number;
  interval?: [number, number];
  colour: string;
  children: ReactNode;
}): ReactNode {
  return (
    <span className="inline-flex items-center gap-2.5">
      <span className="relative h-3 w-14 rounded-[3px] bg-raised @max-sm:hidden @lg:w-24 @4xl:w-56">
        <span className="block h-full rounded-[3px]" style={{ width: `${value * 100}%`, background: colour }} />
        {interval && (
          <span
            className="absolute top-[5px] h-0.5 bg-ink"
            style={{ left: `${interval[0] * 100}%`, right: `${100 - interval[1] * 100}%` }}
          />
        )}
      </span>
      {children}
    </span>
  );
}
