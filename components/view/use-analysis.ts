import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { z } from "zod";
import type { Analysis, Result } from "@/lib/analyses/analysis";
import type { Filter } from "@/lib/query/filter/filter";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { askWorker, contentKey } from "@/lib/browser/engine/session";
import { useDataset } from "./dataset-context";
import { useFilter } from "./url-state";

/** A result with the parameters and filter that produced it. These lag behind the controls during a reload. */
export interface Answer<P extends z.ZodObject, R> extends Result<R> {
  params: z.output<P>;
  filter: Filter;
}

export interface Pending<P extends z.ZodObject, R> {
  answer: Answer<P, R> | undefined;
  error: Error | null;
  busy: boolean;
  /** Returns the analysis' main SQL query. */
  query?(): Promise<string>;
}

export interface AnalysisOptions {
  /** Replaces parts of the page's filter. */
  filter?: Partial<Filter>;
  /** False while something that the parameters depend on is not known yet. */
  ready?: boolean;
}

/**
 * Runs an analysis with the page's filter. The previous result stays until the next arrives; stale runs are cancelled.
 */
export function useAnalysis<P extends z.ZodObject, R>(
  analysis: Analysis<P, R>,
  given: Partial<z.output<P>> = {},
  options: AnalysisOptions = {},
): Pending<P, R> {
  const { entry } = useDataset();
  const filter = { ...useFilter().filter, ...options.filter };
  const { data, error, isPending, isPlaceholderData } = useQuery({
    queryKey: ["analysis", contentKey(entry), analysis.name, filter, given],
    async queryFn({ signal }): Promise<Answer<P, R>> {
      const params = analysis.params.parse(given);
      return {
        ...(await backendOf(entry).run(analysis, filter, params, signal)),
        params,
        filter,
      };
    },
    placeholderData: keepPreviousData,
    enabled: options.ready ?? true,
  });
  const query = (): Promise<string> =>
    askWorker(entry, "ownQuery", { name: analysis.name, filter, params: analysis.params.parse(given) });
  return { answer: data, error, busy: isPending || isPlaceholderData, query: entry.place ? undefined : query };
}
