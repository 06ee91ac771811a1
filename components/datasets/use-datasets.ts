import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { servedEntries, servedVersion } from "@/lib/browser/served-entry";
import { versionListeners } from "@/lib/browser/server-calls";
import { type DatasetEntry, listDatasets } from "@/lib/browser/store";

const queryKey = ["datasets"];

async function allDatasets(): Promise<DatasetEntry[]> {
  return (await Promise.all([servedEntries(), listDatasets()])).flat();
}

/** The server's dataset, if it has one, and the saved ones. The list is read again when the tab is returned to, since another tab may have changed it. */
export function useDatasets(): UseQueryResult<DatasetEntry[]> {
  return useQuery({ queryKey, queryFn: allDatasets, refetchOnWindowFocus: "always" });
}

export function useRefreshDatasets(): () => Promise<void> {
  const client = useQueryClient();
  return () => client.refetchQueries({ queryKey });
}

/** Reads the list again as soon as an answer shows that someone else has added to the server's dataset. */
export function useServedChanges(): void {
  const client = useQueryClient();
  useEffect(() => {
    const listener = (version: number): void => {
      if (version !== servedVersion()) void client.refetchQueries({ queryKey }, { cancelRefetch: false });
    };
    versionListeners.add(listener);
    return () => void versionListeners.delete(listener);
  }, [client]);
}

export function overviewOf({ id }: DatasetEntry): string {
  return `/overview?dataset=${id}`;
}
