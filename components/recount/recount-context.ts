import { createContext } from "react";
import type { Analysis } from "@/lib/analyses/analysis";
import type { Filter } from "@/lib/query/filter/filter";
import type { Ranking } from "./rankings";

/** A card's result, to be counted again. */
export interface RecountRequest {
  title: string;
  analysis: Analysis;
  params: object;
  filter: Filter;
  ranking: Ranking;
}

/** Opens "Does it hold?". The dialog shows a card itself, so a card cannot import it. */
export const RecountContext = createContext<((request: RecountRequest) => void) | null>(null);
