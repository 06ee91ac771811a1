import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { servedEntries, servedVersion } from "@/lib/browser/backend/served-entry";
import { versionListeners } from "@/lib/browser/backend/server-calls";
import { type DatasetEntry, listDatasets, onDatasetsChange } from "@/lib/browser/storage/store";

const queryKey = ["datasets"];
/** It is read again whenever the list is. */
export const SPACE_KEY = [...queryKey, "space"];

async function allDatasets(): Promise<DatasetEntry[]> {
  return (await Promise.all([servedEntries(), listDatasets()])).flat();
}

/** The server's dataset, if it has one, and the saved ones. */
export function useDatasets(): UseQueryResult<DatasetEntry[]> {
  return useQuery({ queryKey, queryFn: allDatasets, refetchOnWindowFocus: "always" });
}

export function useRefreshDatasets(): () => Promise<void> {
  const client = useQueryClient();
  return () => client.refetchQueries({ queryKey });
}

/** Reads the list again as soon as another tab has changed it, or someone else has added to the server's dataset. */
export function useOthersChanges(): void {
  const client = useQueryClient();
  useEffect(() => {
    const listener = (version: number): void => {
      if (version !== servedVersion()) void client.refetchQueries({ queryKey }, { cancelRefetch: false });
    };
    versionListeners.add(listener);
    const stop = onDatasetsChange(() => void client.refetchQueries({ queryKey }));
    return () => {
      versionListeners.delete(listener);
      stop();
    };
  }, [client]);
}

export function overviewOf({ id }: DatasetEntry): string {
  return `/overview?dataset=${id}`;
}
