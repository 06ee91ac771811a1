import { useEffect, useState } from "react";
import type { z } from "zod";
import type { Analysis } from "@/lib/analyses/analysis";
import type { AUTHOR_PARAMS } from "@/lib/analyses/authorship";
import { useDataset } from "../view/dataset-context";
import { useAnalysis } from "../view/use-analysis";
import { type CardOptions, type CardState, useCard } from "./use-card";

/** In a larger dataset, counting authors would hold up the next change of a user who is still typing or clicking. */
const MAX_TWEETS_WITHOUT_PAUSE = 200_000;
const PAUSE_MS = 300;

/** Whether a value has stayed the same for a while. */
function useIsSettled(value: unknown, milliseconds: number): boolean {
  const [settled, setSettled] = useState<unknown>();
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return milliseconds === 0 || settled === value;
}

/**
 * Runs a ranking twice. Its rows come first, mostly from totals, and their authors follow once the page's other cards
 * have had their turn, and `holdAuthors` is false.
 */
export function useRanking<P extends z.ZodObject<typeof AUTHOR_PARAMS>, R>(
  analysis: Analysis<P, R>,
  { holdAuthors = false, ...options }: CardOptions<P> & { holdAuthors?: boolean } = {},
): CardState<P, R> {
  const fixed = { ...options.fixed, skipAuthors: true } as Partial<z.output<P>>;
  const quick = useCard(analysis, { ...options, fixed });
  const { facts } = useDataset();
  const settled = useIsSettled(quick.answer, facts.tweets > MAX_TWEETS_WITHOUT_PAUSE ? PAUSE_MS : 0);
  const hasAuthors = facts.fields.includes("author");
  const pending = hasAuthors && quick.params.rank !== "authors" && !quick.busy && Boolean(quick.answer?.rows.length);
  const full = useAnalysis(
    analysis,
    { ...quick.params, skipAuthors: false },
    { ...options, ready: pending && settled && !holdAuthors },
  );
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
