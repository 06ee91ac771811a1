import { createContext, useContext } from "react";
import type { DatasetEntry } from "@/lib/browser/store";
import type { DatasetFacts } from "@/lib/engine/engine";

export interface OpenDataset {
  entry: DatasetEntry;
  facts: DatasetFacts;
}

export const DatasetContext = createContext<OpenDataset | null>(null);

export function useDataset(): OpenDataset {
  return useContext(DatasetContext)!;
}
