import { createContext, useContext } from "react";
import type { DatasetView } from "@/lib/browser/engine/session";
import type { DatasetFacts } from "@/lib/engine/engine";

export interface OpenDataset {
  entry: DatasetView;
  facts: DatasetFacts;
  /** True while `facts` is being reloaded after something was added to the dataset. */
  updating: boolean;
}

export const DatasetContext = createContext<OpenDataset | null>(null);

export function useDataset(): OpenDataset {
  return useContext(DatasetContext)!;
}
