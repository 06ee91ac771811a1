import { type UseQueryResult, keepPreviousData, useQuery } from "@tanstack/react-query";
import type { TweetRow } from "@/lib/analyses/reader/tweets-at";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { contentKey } from "@/lib/browser/engine/session";
import { useDataset } from "./dataset-context";

/** Loads the tweet for each item's key, ignoring the filter. */
export function useTweetsAt<T extends { key: number }>(
  items: readonly T[],
): UseQueryResult<(T & { tweet: TweetRow })[]> {
  const { entry } = useDataset();
  return useQuery({
    queryKey: ["tweets-at", contentKey(entry), items],
    async queryFn({ signal }) {
      const tweets = await backendOf(entry).tweetsAt(
        items.map(({ key }) => key),
        signal,
      );
      return items.map((item, index) => ({ ...item, tweet: tweets[index]! }));
    },
    placeholderData: keepPreviousData,
  });
}
