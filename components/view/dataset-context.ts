import { createContext, useContext } from "react";
import type { DatasetView } from "@/lib/browser/engine/session";
import type { DatasetFacts } from "@/lib/engine/engine";

export interface OpenDataset {
  entry: DatasetView;
  facts: DatasetFacts;
  /** Something was just added to the dataset, and the facts are still those from before. */
  updating: boolean;
}

export const DatasetContext = createContext<OpenDataset | null>(null);

export function useDataset(): OpenDataset {
  return useContext(DatasetContext)!;
}
