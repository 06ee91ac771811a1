import type { z } from "zod";
import type { Analysis } from "@/lib/analyses/analysis";
import { type CardOptions, type CardState, useCard } from "../card/use-card";
import { type Comparison, withSideNames } from "./sides";

/** Runs an analysis of both sides, and gives its result their names. */
export function useSidesCard<P extends z.ZodObject, R extends object>(
  analysis: Analysis<P, R>,
  { sides, names }: Comparison,
  options: CardOptions<P> = {},
): CardState<P, R> {
  const card = useCard(analysis, { ...options, fixed: Object.assign({}, options.fixed, sides) });
  return { ...card, answer: card.answer && withSideNames(card.answer, names) };
}
