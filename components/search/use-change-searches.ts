import { type UseMutationResult, useMutation } from "@tanstack/react-query";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { type SearchChange, changedSearches } from "@/lib/query/search/search-list";
import { useRefreshDatasets } from "../datasets/use-datasets";
import { useDataset } from "../view/dataset-context";

/** Saves a change to the dataset's saved searches. */
export function useChangeSearches(): UseMutationResult<void, Error, SearchChange> {
  const { entry, facts } = useDataset();
  const refresh = useRefreshDatasets();
  return useMutation({
    async mutationFn(change) {
      // This refuses a bad change at once. Starting a writer for it would take seconds.
      changedSearches(facts.savedSearches, change);
      await backendOf(entry).changeSearches(change);
      await refresh();
    },
  });
}
