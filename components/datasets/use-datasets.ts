import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { type DatasetEntry, listDatasets } from "@/lib/browser/store";

const queryKey = ["datasets"];

/** The saved datasets. The list is read again when the tab is returned to, since another tab may have changed it. */
export function useDatasets(): UseQueryResult<DatasetEntry[]> {
  return useQuery({ queryKey, queryFn: listDatasets, refetchOnWindowFocus: "always" });
}

export function useRefreshDatasets(): () => Promise<void> {
  const client = useQueryClient();
  return () => client.refetchQueries({ queryKey });
}

export function overviewOf({ id }: DatasetEntry): string {
  return `/overview?dataset=${id}`;
}
