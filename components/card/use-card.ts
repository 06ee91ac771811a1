import type { z } from "zod";
import type { Analysis } from "@/lib/analyses/analysis";
import { useControls } from "../view/url-state";
import { type AnalysisOptions, type Pending, useAnalysis } from "../view/use-analysis";

export interface CardState<P extends z.ZodObject, R> extends Pending<P, R> {
  analysis: Analysis<P, R>;
  params: z.output<P>;
  set(change: Partial<z.output<P>>): void;
}

export interface CardOptions<P extends z.ZodObject> extends AnalysisOptions {
  /** The prefix of the card's URL parameters. It defaults to the analysis' name; set it if two cards share one. */
  id?: string;
  defaults?: Partial<z.output<P>>;
  /** Parameters that the user cannot change on this card. */
  fixed?: Partial<z.output<P>>;
}

/** Runs an analysis whose parameters are stored in the URL. */
export function useCard<P extends z.ZodObject, R>(
  analysis: Analysis<P, R>,
  options: CardOptions<P> = {},
): CardState<P, R> {
  const [chosen, set] = useControls(options.id ?? analysis.name, analysis.params, options.defaults ?? {});
  const params = { ...chosen, ...options.fixed };
  return { analysis, params, set, ...useAnalysis(analysis, params, options) };
}
