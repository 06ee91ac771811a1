import { type UseQueryResult, keepPreviousData, useQuery } from "@tanstack/react-query";
import { NO_FILTER } from "@/lib/analyses/filter";
import { type TweetRow, tweetsAt } from "@/lib/analyses/reader/tweets-at";
import { select } from "@/lib/analyses/selection";
import { type DatasetView, contentKey, withDataset } from "@/lib/browser/session";
import { useDataset } from "./dataset-context";

export function fetchTweets(entry: DatasetView, keys: readonly number[], signal?: AbortSignal): Promise<TweetRow[]> {
  return withDataset(entry, signal, async (engine) => tweetsAt(await select(engine, NO_FILTER), keys));
}

/** Some items, each with the tweet that its key names, whatever the filter. */
export function useTweetsAt<T extends { key: number }>(
  items: readonly T[],
): UseQueryResult<(T & { tweet: TweetRow })[]> {
  const { entry } = useDataset();
  return useQuery({
    queryKey: ["tweets-at", contentKey(entry), items],
    async queryFn({ signal }) {
      const tweets = await fetchTweets(
        entry,
        items.map(({ key }) => key),
        signal,
      );
      return items.map((item, index) => ({ ...item, tweet: tweets[index]! }));
    },
    placeholderData: keepPreviousData,
  });
}
