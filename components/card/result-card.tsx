import type { ReactNode } from "react";
import type { Analysis, ColumnType } from "@/lib/analyses/analysis";
import type { Filter } from "@/lib/query/filter/filter";
import { useFilter } from "../view/url-state";
import { Card } from "./card";

interface ResultCardProps {
  /** The analysis that produced the result, and a description of this card's method. */
  analysis: Pick<Analysis, "name" | "method"> & Partial<Pick<Analysis, "params">>;
  /** The parameters that give these rows on the command line. */
  params?: object;
  /** The filter of the result, if it is not the page's. */
  filter?: Filter;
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
  const { analysis, finding, rows, columns, notes = [], busy = false, error = null, children, ...others } = props;
  const { params, filter: ownFilter, ...rest } = others;
  const listed = Object.entries(columns).map(([name, type]) => ({ name, type }));
  const pageFilter = useFilter().filter;
  const filter = ownFilter ?? pageFilter;
  const described = {
    name: analysis.name,
    method: analysis.method,
    title: rest.title,
    params: params && analysis.params,
  };
  const answer = rows && { rows: [...rows], columns: listed, notes, missing: [], params: { ...params }, filter };
  return (
    <Card card={{ analysis: described, answer, error, busy }} finding={() => finding} {...rest}>
      {() => children}
    </Card>
  );
}
