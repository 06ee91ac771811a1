import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import type { z } from "zod";
import { type Filter, treeOf } from "@/lib/query/filter/filter";
import { fieldsIn } from "@/lib/query/filter/tree";
import { isFixedAtImport } from "@/lib/dataset/fields";
import type { Computing, LongWork } from "@/lib/browser/backend/backend";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { contentKey } from "@/lib/browser/engine/session";
import { explained } from "@/lib/browser/errors";
import { versionOf } from "@/lib/browser/storage/versions";
import { messageOf } from "@/lib/tweet/input-error";
import { useDataset } from "./dataset-context";
import { useFilter } from "./url-state";
import { type JobProgress, trackProgress } from "./use-job";

export interface ComputationState<P extends z.ZodObject, O> {
  /** The latest result, with its parameters and filter. It stays while the next one is computed. */
  done?: { output: O; params: z.output<P>; filter: Filter };
  busy: boolean;
  progress?: JobProgress;
  error?: string;
  cancel(): void;
  /** Restarts the computation. Present only after it was cancelled. */
  resume?(): void;
}

/** A computation with an optional last step that only the page needs, such as a graph layout. */
export interface PageComputation<P extends z.ZodObject, C, O> extends Computing<P, C> {
  finish?(computed: C, params: z.output<P>, work: LongWork): Promise<O>;
}

/**
 * Runs a computation with the page's filter, or with `ownFilter`. A change of the filter or the parameters cancels it
 * and starts again.
 */
export function useComputation<P extends z.ZodObject, C, O = C>(
  computation: PageComputation<P, C, O>,
  given: Partial<z.output<P>>,
  ready = true,
  ownFilter?: Filter,
): ComputationState<P, O> {
  const { entry } = useDataset();
  const pageFilter = useFilter().filter;
  const filter = ownFilter ?? pageFilter;
  const client = useQueryClient();
  // Files and labels that are added later affect the result only if the filter uses them. Otherwise, do not recompute.
  const content = fieldsIn(treeOf(filter)).every(isFixedAtImport) ? versionOf(entry) : contentKey(entry);
  const queryKey = ["computation", content, computation.name, filter, given];
  const key = JSON.stringify(queryKey);
  const [cancelled, setCancelled] = useState<string>();
  const [progress, setProgress] = useState<JobProgress>();
  const { data, error, isFetching, isPlaceholderData } = useQuery({
    queryKey,
    async queryFn({ signal }) {
      const params = computation.params.parse(given);
      const report = trackProgress((now) => signal.aborted || setProgress(now));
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
