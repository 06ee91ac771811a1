import { type ReactNode, useState } from "react";
import type { Column } from "@/lib/analyses/analysis";
import type { Row } from "@/lib/dataset/sql";
import { formatValue, humanise, isNumeric, labelOf, plural } from "../view/format";
import { filterFor, useFilter } from "../view/url-state";
import { ReadLink, ValueLabel } from "./value-label";

const PAGE = 200;

export function headingOf({ name, category }: Column): string {
  return category === undefined ? humanise(name) : labelOf("category", category);
}

export function DataTable({
  label,
  columns: all,
  rows,
}: {
  label: string;
  columns: readonly Column[];
  rows: readonly unknown[];
}): ReactNode {
  const { filter } = useFilter();
  const [shown, setShown] = useState(PAGE);
  const columns = all.filter(({ name }) => name !== "unit");
  const key = columns.find(({ type }) => filterFor(type, null));

  const cell = ({ name, type }: Column, row: Row): ReactNode => {
    const value = row[name];
    const pick = typeof value === "string" ? filterFor(type, value) : null;
    return pick ? (
      <ValueLabel type={type} value={value as string} pick={pick} />
    ) : (
      <bdi>{formatValue(type, value, filter.tz)}</bdi>
    );
  };
  const readLink = (row: Row): ReactNode => {
    const value = row[key!.name] as string | null;
    return value !== null && <ReadLink label={labelOf(key!.type, value)} pick={filterFor(key!.type, value)!} />;
  };

  return (
    <div role="region" aria-label={`${label}: table`} tabIndex={0} className="scrolls-sideways relative max-h-[30rem]">
      <table className="w-full text-[13px]">
        <thead className="sticky top-0 z-[1] bg-surface text-xs text-muted">
          <tr className="border-b">
            {columns.map((column) => (
              <th
                key={column.name}
                scope="col"
                className={`px-2 py-1.5 align-bottom font-medium first:pl-0 ${isNumeric(column.type) ? "text-right" : "text-left"}`}
              >
                {headingOf(column)}
              </th>
            ))}
            {key && <td />}
          </tr>
        </thead>
        <tbody>
          {(rows as Row[]).slice(0, shown).map((row, index) => (
            <tr key={index} className="group border-b last:border-0 hover:bg-raised">
              {columns.map((column) => (
                <td
                  key={column.name}
                  className={`px-2 py-1 first:pl-0 ${isNumeric(column.type) ? "text-right whitespace-nowrap tabular-nums" : column.type === "link" || column.name === "text" ? "min-w-56 wrap-anywhere" : ""}`}
                >
                  {cell(column, row)}
                </td>
              ))}
              {key && <td className="w-6">{readLink(row)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length > shown && (
        <button className="link py-2 text-[13px]" onClick={() => setShown(shown + PAGE * 5)}>
          Show more ({plural(rows.length - shown, "row")} left)
        </button>
      )}
    </div>
  );
}
