"use client";

import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { useWindowVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useEffect, useState } from "react";
import { tweetCount } from "@/lib/analyses/activity/summary";
import type { Filter } from "@/lib/query/filter/filter";
import { tweets } from "@/lib/analyses/reader/tweets";
import type { TweetRow } from "@/lib/analyses/reader/tweets-at";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { contentKey } from "@/lib/browser/engine/session";
import { CardMenu, TableToggle } from "../card/card-menu";
import { DataTable } from "../charts/data-table";
import { Select } from "../ui/controls";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { formatCount, plural } from "../view/format";
import { useControls, useFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { TweetItem } from "./tweet-item";

const PAGE = 100;
const SORTS = [
  ["time", "Newest first", "time"],
  ["oldest", "Oldest first", "time"],
  ["likes", "Most liked", "likes"],
  ["retweets", "Most retweeted", "retweets"],
] as const;

/** Renders only the tweets that are in view. */
function VirtualList({
  rows,
  filter,
  onNearEnd,
}: {
  rows: readonly TweetRow[];
  filter: Filter;
  onNearEnd(): void;
}): ReactNode {
  const [list, setList] = useState<HTMLElement | null>(null);
  const scrollMargin = list?.offsetTop ?? 0;
  const virtualizer = useWindowVirtualizer({
    count: rows.length,
    estimateSize: () => 110,
    overscan: 5,
    scrollMargin,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();
  const nearEnd = (items.at(-1)?.index ?? 0) > rows.length - PAGE / 4;
  useEffect(() => {
    if (nearEnd) onNearEnd();
  });
  return (
    <div ref={setList} className="relative" style={{ height: virtualizer.getTotalSize() }}>
      {items.map(({ index, start }) => (
        <div
          key={index}
          ref={virtualizer.measureElement}
          data-index={index}
          className="absolute inset-x-0"
          style={{ top: start - scrollMargin }}
        >
          <TweetItem tweet={rows[index]!} filter={filter} />
        </div>
      ))}
    </div>
  );
}

export function Reader(): ReactNode {
  const { entry, facts } = useDataset();
  const { filter } = useFilter();
  const [{ sort }, set] = useControls(tweets.name, tweets.params, {});
  const [asTable, setAsTable] = useState(false);
  const total = useAnalysis(tweetCount).answer?.rows[0]?.tweets;
  const { data, error, isPending, isPlaceholderData, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ["reader", contentKey(entry), filter, sort],
    queryFn: ({ pageParam: offset, signal }) =>
      backendOf(entry).run(tweets, filter, { sort, top: PAGE, offset }, signal),
    initialPageParam: 0,
    getNextPageParam: (last, _, offset) => (last.rows.length === PAGE ? offset + PAGE : null),
    placeholderData: keepPreviousData,
  });
  const view = JSON.stringify([filter, sort]);
  useEffect(() => void scrollTo({ top: 0 }), [view]);

  const result = data && { ...data.pages[0]!, rows: data.pages.flatMap((page) => page.rows) };
  const busy = isPending || isPlaceholderData;
  const sorts = SORTS.filter(([, , field]) => facts.fields.includes(field)).map(
    ([value, label]) => [value, label] as const,
  );
  const more = (): void => void (hasNextPage && !isFetching && !error && fetchNextPage());

  return (
    <section
      aria-label="Reader"
      aria-busy={busy}
      className={`panel col-span-full w-full min-w-0 px-4 pt-3 pb-1 sm:px-5 ${asTable ? "" : "max-w-4xl"}`}
    >
      <div className="flex flex-wrap items-center gap-x-3 pb-3">
        <p className={`mr-auto text-muted ${total ? "max-sm:hidden" : ""}`}>
          {total === undefined
            ? ""
            : total === 0
              ? "No tweets match the filter."
              : `${plural(total, "tweet")} to read.`}
        </p>
        {sorts.length > 0 && (
          <Select label="Order" value={sort} options={sorts} onChange={(chosen) => set({ sort: chosen })} />
        )}
        <div className="-mr-2 flex max-sm:ml-auto">
          <TableToggle pressed={asTable} onChange={setAsTable} />
          <CardMenu
            title={`First ${formatCount(result?.rows.length ?? 0)} tweets`}
            analysis={tweets}
            result={busy ? undefined : result}
          />
        </div>
      </div>
      {error && <Notice>{error.message}</Notice>}
      <div className={busy ? "stale" : ""}>
        {result &&
          (asTable ? (
            <DataTable label="Tweets" {...result} />
          ) : (
            <VirtualList rows={result.rows} filter={filter} onNearEnd={more} />
          ))}
        {asTable && hasNextPage && (
          <button className="button my-3" onClick={more}>
            Load {PAGE} more
          </button>
        )}
      </div>
    </section>
  );
}
