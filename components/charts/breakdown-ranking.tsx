import type { ReactNode } from "react";
import type { Column, ColumnType } from "@/lib/analyses/analysis";
import type { Row } from "@/lib/dataset/sql";
import { NO_COLOUR, useColours } from "../view/colours";
import { sumOf } from "../findings/findings";
import { labelOf } from "../view/format";
import { changeFilter } from "../view/url-state";
import { Legend } from "./legend";
import { type Bar, Ranking } from "./ranking";

interface BreakdownProps<R> {
  type: ColumnType;
  rows: readonly R[];
  columns: readonly Column[];
  bar(row: R): Bar;
}

/** A ranking whose bars are split by the result's category columns, if it has any. */
export function BreakdownRanking<R extends Row>({ type, rows, columns, bar }: BreakdownProps<R>): ReactNode {
  const colourOf = useColours();
  const parts = columns.flatMap(({ name, type, category }) =>
    category === undefined
      ? []
      : [
          {
            name,
            isShare: type === "share",
            category,
            label: labelOf("category", category),
            colour: colourOf("category", category),
          },
        ],
  );
  if (parts.length === 0) return <Ranking type={type} bars={rows.map(bar)} />;

  const bars = rows.map((row) => {
    const whole = bar(row);
    const segments = parts.map((part) => ({
      ...part,
      size: Math.round((row[part.name] as number) * (part.isShare ? whole.size : 1)),
    }));
    return { ...whole, segments: segments.filter(({ size }) => size > 0) };
  });
  const seen = parts.filter(({ name }) => rows.some((row) => row[name] !== 0));
  const rest = bars.some(({ size, segments }) => sumOf(segments, (part) => part.size) < size)
    ? [{ label: "Other or none", colour: NO_COLOUR }]
    : [];
  return (
    <>
      <Ranking type={type} bars={bars} />
      <Legend
        items={[
          ...seen.map((part) => ({ ...part, onClick: () => changeFilter({ category: [part.category ?? ""] }) })),
          ...rest,
        ]}
      />
    </>
  );
}
