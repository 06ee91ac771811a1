import { Download } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import type { Value } from "@/lib/dataset/sql";
import type { SqlAnswer } from "@/lib/engine/user-sql";
import { csvLines } from "@/lib/export/csv";
import type { SortValue } from "../ui/sort-order";
import { SortableTable, type TableColumn } from "../ui/sortable-table";
import { useDataset } from "../view/dataset-context";
import { download } from "../view/download";
import { formatCount, plural } from "../view/format";

const MAX_CELL_LENGTH = 2000;
const MAX_UNWRAPPED_LENGTH = 40;

/** In a numeric column, integers too large for a float arrive as text, as do `inf`, `-inf` and `nan`. */
function numericValue(cell: Value): SortValue {
  if (typeof cell !== "string") return cell;
  return /^-?\d+$/.test(cell) ? BigInt(cell) : Number(cell.replace("inf", "Infinity"));
}

function Cell({ value }: { value: Value }): ReactNode {
  if (value === null) return <span className="text-muted">NULL</span>;
  const text = String(value).slice(0, MAX_CELL_LENGTH);
  const wraps = text.length > MAX_UNWRAPPED_LENGTH;
  return <bdi className={wraps ? "block min-w-72 wrap-anywhere" : "whitespace-nowrap"}>{text}</bdi>;
}

export function SqlResult({ answer: { columns, rows, capped } }: { answer: SqlAnswer }): ReactNode {
  const { entry } = useDataset();
  const tableColumns = useMemo(
    () =>
      columns.map(({ name, numeric }, index): TableColumn<Value[]> => ({
        id: String(index),
        header: name,
        numeric,
        className: "align-top",
        sortValue: (row) => (numeric ? numericValue(row[index]!) : row[index]),
        cell: (row) => <Cell value={row[index]!} />,
      })),
    [columns],
  );
  const save = (): void =>
    download(
      `${entry.name} query`,
      "csv",
      new Blob(["\ufeff", csvLines([columns.map(({ name }) => name), ...rows])], { type: "text/csv" }),
    );
  return (
    <section aria-label="Result" className="panel min-w-0 self-start p-4 sm:p-5">
      <div className="mb-2 flex flex-wrap items-center justify-between gap-2">
        <p role="status" className={capped ? "font-medium text-caution" : "text-muted"}>
          {capped
            ? `Only the first ${formatCount(rows.length)} rows; there are more.`
            : `${plural(rows.length, "row")}.`}
        </p>
        <button className="button" onClick={save}>
          <Download size={14} aria-hidden /> Download CSV
        </button>
      </div>
      <SortableTable label="Rows" columns={tableColumns} rows={rows} className="max-h-[36rem]" />
    </section>
  );
}
