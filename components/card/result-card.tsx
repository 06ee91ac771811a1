import type { ReactNode } from "react";
import type { Analysis, ColumnType } from "@/lib/analyses/analysis";
import { useFilter } from "../view/url-state";
import { Card } from "./card";

interface ResultCardProps {
  /** The analysis that produced the result, and a description of this card's method. */
  analysis: Pick<Analysis, "name" | "method">;
  title: string;
  finding: string;
  /** The rows for the table view and the CSV download; undefined while loading. */
  rows: readonly object[] | undefined;
  columns: Record<string, ColumnType>;
  notes?: string[];
  busy?: boolean;
  error?: Error | null;
  controls?: ReactNode;
  footer?: ReactNode;
  empty?: string;
  wide?: boolean;
  children: ReactNode;
}

/** A card that shows part of an existing result instead of running its own analysis. */
export function ResultCard(props: ResultCardProps): ReactNode {
  const { analysis, finding, rows, columns, notes = [], busy = false, error = null, children, ...rest } = props;
  const listed = Object.entries(columns).map(([name, type]) => ({ name, type }));
  const { filter } = useFilter();
  const answer = rows && { rows: [...rows], columns: listed, notes, missing: [], params: {}, filter };
  return (
    <Card
      card={{ analysis: { name: analysis.name, method: analysis.method, title: rest.title }, answer, error, busy }}
      finding={() => finding}
      {...rest}
    >
      {() => children}
    </Card>
  );
}
