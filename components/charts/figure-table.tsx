import type { ReactNode } from "react";

interface FigureTableProps {
  label: string;
  /** The first heads the rows' names. */
  headings: readonly string[];
  rows: readonly (readonly ReactNode[])[];
}

/** A small table that is itself the chart: a name, then figures, on each row. */
export function FigureTable({ label, headings, rows }: FigureTableProps): ReactNode {
  return (
    <div role="region" aria-label={`${label}: figures`} tabIndex={0} className="scrolls-sideways @container">
      <table className="w-full text-[13px]">
        <thead className="text-xs text-muted">
          <tr className="border-b">
            {headings.map((heading) => (
              <th
                key={heading}
                scope="col"
                className="py-1.5 pl-4 text-right align-bottom font-medium first:pl-0 first:text-left"
              >
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, ...figures], row) => (
            <tr key={row} className="border-b last:border-0">
              <th scope="row" className="min-w-32 py-1.5 text-left font-normal wrap-anywhere">
                {name}
              </th>
              {figures.map((figure, column) => (
                <td key={column} className="py-1.5 pl-4 text-right whitespace-nowrap tabular-nums">
                  {figure}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** A figure from 0 to 1 after a bar of that length, with its interval if it has one. */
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
