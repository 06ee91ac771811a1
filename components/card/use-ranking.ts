import type { z } from "zod";
import type { Analysis } from "@/lib/analyses/analysis";
import type { AUTHOR_PARAMS } from "@/lib/analyses/authorship";
import { useDataset } from "../view/dataset-context";
import { useAnalysis } from "../view/use-analysis";
import { type CardOptions, type CardState, useCard } from "./use-card";

/**
 * Runs a ranking twice. Its rows come first, mostly from totals, and their authors follow once the page's other cards
 * have had their turn.
 */
export function useRanking<P extends z.ZodObject<typeof AUTHOR_PARAMS>, R>(
  analysis: Analysis<P, R>,
  options: CardOptions<P> = {},
): CardState<P, R> {
  const fixed = { ...options.fixed, skipAuthors: true } as Partial<z.output<P>>;
  const quick = useCard(analysis, { ...options, fixed });
  const hasAuthors = useDataset().facts.fields.includes("author");
  const pending = hasAuthors && quick.params.rank !== "authors" && !quick.busy && Boolean(quick.answer?.rows.length);
  const full = useAnalysis(analysis, { ...quick.params, skipAuthors: false }, { ...options, ready: pending });
  if (pending && !full.busy && full.answer) return { ...quick, answer: full.answer };
  if (!quick.answer) return quick;

  const { rows, columns, notes, params } = quick.answer;
  const failure = pending && full.error ? [`The authors could not be counted. ${full.error.message}`] : [];
  const answer = {
    ...quick.answer,
    params: { ...params, skipAuthors: false },
    columns: columns.filter(({ name }) => rows.length === 0 || name in (rows[0] as object)),
    notes: [...notes, ...failure],
  };
  return { ...quick, answer };
}
