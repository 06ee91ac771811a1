import { type ReactNode, useMemo } from "react";
import { ReadLink } from "../charts/value-label";
import { SortableTable, type TableColumn } from "../ui/sortable-table";
import { formatCount, formatNumber, formatShare, plural } from "../view/format";
import { updateFilter, useFilter } from "../view/url-state";
import { type Figures, type Item, type Pivot, headingOf, isAverage, isOrdered, pickCell } from "./pivot";

interface PivotTableProps {
  pivot: Pivot;
  /** Cells show their share of the row. */
  asShares: boolean;
  /** How many tweets are selected, once that is known. */
  selected?: number;
}

function Pick({
  pivot,
  group,
  series,
  title,
  children,
}: {
  pivot: Pivot;
  group: Item;
  series?: Item;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <button
      className="min-h-6 min-w-6 [text-align:inherit] hover:underline"
      title={title}
      onClick={() => updateFilter((filter) => pickCell(filter, pivot, group, series))}
    >
      {children}
    </button>
  );
}

function ReadGroup({ pivot, group }: { pivot: Pivot; group: Item }): ReactNode {
  return <ReadLink label={group.label} pick={pickCell(useFilter().filter, pivot, group)} />;
}

function figureColumn(
  id: string,
  header: string,
  valueOf: (row: number) => number | null | undefined,
  format = formatNumber,
): TableColumn<number> {
  return {
    id,
    header: <bdi>{header}</bdi>,
    numeric: true,
    sortValue: valueOf,
    cell: (row) => (typeof valueOf(row) === "number" ? format(valueOf(row)!) : "–"),
  };
}

function seriesColumns({ pivot, asShares }: PivotTableProps): TableColumn<number>[] {
  const { groups, series, totals, cells, measure } = pivot;
  return (series?.items ?? []).map((one, column) => {
    const cellAt = (row: number): Figures => cells[row]![column] ?? { value: isAverage(measure) ? null : 0, tweets: 0 };
    const valueOf = (row: number): number | null => {
      const { value } = cellAt(row);
      return !asShares || value === null ? value : totals[row]!.value ? value / totals[row]!.value : null;
    };
    const plain = figureColumn(
      `series:${JSON.stringify(one.value)}`,
      one.label,
      valueOf,
      asShares ? formatShare : formatNumber,
    );
    const cell = (row: number): ReactNode => {
      const { tweets, measured = tweets } = cellAt(row);
      if (tweets === 0) return <span className="text-muted">{plain.cell(row)}</span>;
      return (
        <Pick pivot={pivot} group={groups.items[row]!} series={one} title={plural(measured, "tweet")}>
          {plain.cell(row)}
        </Pick>
      );
    };
    return { ...plain, cell };
  });
}

function columnsOf(props: PivotTableProps): TableColumn<number>[] {
  const { pivot, selected } = props;
  const { groups, series, totals, measure, measureLabel } = pivot;
  const itemAt = (row: number): Item => groups.items[row]!;
  return [
    {
      id: "group",
      header: <bdi>{headingOf(groups)}</bdi>,
      rowHeader: true,
      className: "min-w-28 py-0.5! wrap-anywhere",
      sortValue: (row) => (itemAt(row).value === null ? null : isOrdered(groups.field) ? row : itemAt(row).label),
      cell: (row) => (
        <Pick pivot={pivot} group={itemAt(row)}>
          <bdi className={itemAt(row).value === null ? "text-muted" : ""}>{itemAt(row).label}</bdi>
        </Pick>
      ),
    },
    ...seriesColumns(props).map((column) => ({ ...column, className: "py-0.5!" })),
    {
      ...figureColumn("value", series ? "All" : measureLabel, (row) => totals[row]!.value),
      className: series && "font-medium!",
    },
    ...(measure.field && !series
      ? [figureColumn("measured", "Tweets measured", (row) => totals[row]!.measured, formatCount)]
      : []),
    ...(measure.of === "count" ? [] : [figureColumn("tweets", "Tweets", (row) => totals[row]!.tweets, formatCount)]),
    ...(measure.of === "count" && !series
      ? [figureColumn("share", "Share", (row) => (selected ? totals[row]!.tweets / selected : null), formatShare)]
      : []),
    {
      id: "read",
      header: null,
      className: "w-6 px-0! py-0!",
      cell: (row) => totals[row]!.tweets > 0 && <ReadGroup pivot={pivot} group={itemAt(row)} />,
    },
  ];
}

/** A row for each group and a column for each series. Its rows are the groups' places. */
export function PivotTable({ pivot, asShares, selected }: PivotTableProps): ReactNode {
  const columns = useMemo(() => columnsOf({ pivot, asShares, selected }), [pivot, asShares, selected]);
  const rows = useMemo(() => [...pivot.groups.items.keys()], [pivot]);
  return <SortableTable label="Pivot table" columns={columns} rows={rows} className="max-h-[32rem]" />;
}
