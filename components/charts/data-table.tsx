import { type ReactNode, useMemo } from "react";
import type { Column, ColumnType } from "@/lib/analyses/analysis";
import type { Row, Value } from "@/lib/dataset/sql";
import type { Filter } from "@/lib/query/filter/filter";
import type { SortValue } from "../ui/sort-order";
import { SortableTable, type TableColumn } from "../ui/sortable-table";
import { formatValue, humanise, isNumeric, labelOf } from "../view/format";
import { filterFor, useFilter } from "../view/url-state";
import { ReadLink, ValueLabel } from "./value-label";

interface DataTableProps {
  label: string;
  columns: readonly Column[];
  rows: readonly unknown[];
}

export function headingOf({ name, category, heading }: Column): string {
  return heading ?? (category === undefined ? humanise(name) : labelOf("category", category));
}

/** Times sort by their ISO text, and other text by the label that is shown, such as a language's name. */
function sortValueOf(type: ColumnType, value: Value | string[] | undefined, zone: string): SortValue {
  if (Array.isArray(value)) return value.length > 0 ? formatValue(type, value, zone) : null;
  if (typeof value !== "string" || type === "instant" || type === "period") return value;
  return value === "" ? null : labelOf(type, value);
}

function valueColumn(column: Column, filter: Filter): TableColumn<Row> {
  const zone = filter.tz;
  const { name, type } = column;
  return {
    id: `value:${name}`,
    header: headingOf(column),
    numeric: isNumeric(type),
    className: type === "link" || name === "text" ? "min-w-56 wrap-anywhere" : "",
    sortValue: (row) => sortValueOf(type, row[name], zone),
    cell(row) {
      const value = row[name];
      const pick = typeof value === "string" ? filterFor(type, value, filter) : null;
      return pick ? (
        <ValueLabel type={type} value={value as string} pick={pick} />
      ) : (
        <bdi>{formatValue(type, value, zone)}</bdi>
      );
    },
  };
}

function readLinkColumn({ name, type }: Column, filter: Filter): TableColumn<Row> {
  return {
    id: "read",
    header: null,
    className: "w-6 px-0! py-0!",
    cell(row) {
      const value = row[name] as string | null;
      return value !== null && <ReadLink label={labelOf(type, value)} pick={filterFor(type, value, filter)!} />;
    },
  };
}

/** An analysis' result as a table. A row that a filter can select ends with a link to its tweets. */
export function DataTable({ label, columns, rows }: DataTableProps): ReactNode {
  const { filter } = useFilter();
  const tableColumns = useMemo(() => {
    const visible = columns.filter(({ name }) => name !== "unit");
    const key = visible.find(({ type }) => filterFor(type, null));
    return [...visible.map((column) => valueColumn(column, filter)), ...(key ? [readLinkColumn(key, filter)] : [])];
  }, [columns, filter]);
  return (
    <SortableTable label={`${label}: table`} columns={tableColumns} rows={rows as Row[]} className="max-h-[30rem]" />
  );
}
