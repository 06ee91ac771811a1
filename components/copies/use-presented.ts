import { useMemo } from "react";
import type { z } from "zod";
import type { Computation } from "@/lib/analyses/computation";
import { resultOf } from "@/lib/analyses/run";
import { useDataset } from "../view/dataset-context";
import type { Pending } from "../view/use-analysis";
import type { ComputationState } from "../view/use-computation";

/** A card's state, from a computation's output and the parameters that only change how it is presented. */
export function usePresented<P extends z.ZodObject, O, R>(
  analysis: Computation<P, O, R>,
  { done, busy }: Pick<ComputationState<z.ZodObject, O>, "done" | "busy">,
  shown: Partial<z.output<P>> = {},
): Pending<P, R> & { analysis: Computation<P, O, R> } {
  const { facts } = useDataset();
  const shownJson = JSON.stringify(shown);
  const { answer, error = null } = useMemo(() => {
    if (!done) return {};
    const params = analysis.params.parse({ ...done.params, ...JSON.parse(shownJson) });
    try {
      const result = resultOf(facts, analysis, params, analysis.present(done.output, params));
      return { answer: { ...result, params, filter: done.filter } };
    } catch (failure) {
      return { error: failure as Error };
    }
  }, [analysis, done, facts, shownJson]);
  return { analysis, answer, error, busy };
}
