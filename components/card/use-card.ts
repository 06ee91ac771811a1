import type { z } from "zod";
import type { Analysis } from "@/lib/analyses/analysis";
import { useControls } from "../view/url-state";
import { type AnalysisOptions, type Pending, useAnalysis } from "../view/use-analysis";

export interface CardState<P extends z.ZodObject, R> extends Pending<P, R> {
  analysis: Analysis<P, R>;
  params: z.output<P>;
  set(change: Partial<z.output<P>>): void;
}

interface CardOptions<P extends z.ZodObject> extends AnalysisOptions {
  /** Names its controls in the URL. It is the analysis' name, unless another card uses that analysis too. */
  id?: string;
  defaults?: Partial<z.output<P>>;
  /** Parameters that this card does not offer to change. */
  fixed?: Partial<z.output<P>>;
}

/** An analysis with its parameters kept in the URL. */
export function useCard<P extends z.ZodObject, R>(
  analysis: Analysis<P, R>,
  options: CardOptions<P> = {},
): CardState<P, R> {
  const [chosen, set] = useControls(options.id ?? analysis.name, analysis.params, options.defaults ?? {});
  const params = { ...chosen, ...options.fixed };
  return { analysis, params, set, ...useAnalysis(analysis, params, options) };
}
