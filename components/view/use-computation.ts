import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import type { z } from "zod";
import type { Filter } from "@/lib/query/filter/filter";
import type { Computing, LongWork } from "@/lib/browser/backend/backend";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { contentKey } from "@/lib/browser/engine/session";
import { explained } from "@/lib/browser/errors";
import { messageOf } from "@/lib/tweet/input-error";
import { useDataset } from "./dataset-context";
import { useFilter } from "./url-state";
import { type JobProgress, progressReport } from "./use-job";

export interface Computed<P extends z.ZodObject, O> {
  /** The last result, with what it was computed from; it stays while the next is on its way. */
  done?: { output: O; params: z.output<P>; filter: Filter };
  busy: boolean;
  progress?: JobProgress;
  error?: string;
  cancel(): void;
  /** Given while the work is cancelled. */
  resume?(): void;
}

/** A computation, and any more work on its output that only the page needs. */
export interface Finished<P extends z.ZodObject, C, O> extends Computing<P, C> {
  finish?(computed: C, params: z.output<P>, work: LongWork): Promise<O>;
}

/** Runs a computation under the page's filter, and again whenever that or `params` changes, ending the earlier run. */
export function useComputation<P extends z.ZodObject, C, O = C>(
  computation: Finished<P, C, O>,
  given: Partial<z.output<P>>,
  ready = true,
): Computed<P, O> {
  const { entry } = useDataset();
  const { filter } = useFilter();
  const client = useQueryClient();
  // What is added to a dataset later matters only through the filter, and must not start long work again otherwise.
  const content = filter.category.length + filter.label.length + filter.group.length > 0 ? contentKey(entry) : entry.id;
  const queryKey = ["computation", content, computation.name, filter, given];
  const key = JSON.stringify(queryKey);
  const [cancelled, setCancelled] = useState<string>();
  const [progress, setProgress] = useState<JobProgress>();
  const { data, error, isFetching, isPlaceholderData } = useQuery({
    queryKey,
    async queryFn({ signal }) {
      const params = computation.params.parse(given);
      const report = progressReport((now) => signal.aborted || setProgress(now));
      const computed = await backendOf(entry).compute(computation, filter, params, { report, signal });
      const output = (await computation.finish?.(computed, params, { report, signal })) ?? (computed as unknown as O);
      return { output, params, filter };
    },
    enabled: ready && cancelled !== key,
    placeholderData: keepPreviousData,
  });
  const stopped = cancelled === key && !isFetching && (!data || isPlaceholderData);
  return {
    done: stopped || error ? undefined : data,
    busy: isFetching,
    progress: isFetching ? progress : undefined,
    error: error ? messageOf(explained(error)) : undefined,
    cancel() {
      setCancelled(key);
      void client.cancelQueries({ queryKey });
    },
    resume: stopped ? () => setCancelled(undefined) : undefined,
  };
}
