import { useWindowVirtualizer } from "@tanstack/react-virtual";
import { type ReactNode, useCallback, useEffect, useState } from "react";
import type { ListedTweet } from "@/lib/analyses/reader/tweets";
import type { Filter } from "@/lib/query/filter/filter";
import { useKeyboardMovement } from "./keyboard";
import { TweetItem } from "./tweet-item";

interface TweetListProps {
  rows: readonly ListedTweet[];
  filter: Filter;
  allLabels: boolean;
  onNearEnd(): void;
}

const ROWS_AHEAD = 25;
/** Keeps a tweet that is scrolled to clear of the sticky header. */
const HEADER_HEIGHT = 170;

/** Renders only the tweets that are in view. */
export function TweetList({ rows, filter, allLabels, onNearEnd }: TweetListProps): ReactNode {
  const [list, setList] = useState<HTMLElement | null>(null);
  const scrollMargin = list?.offsetTop ?? 0;
  const virtualizer = useWindowVirtualizer({
    count: rows.length,
    estimateSize: () => 110,
    overscan: 5,
    scrollMargin,
    scrollPaddingStart: HEADER_HEIGHT,
    scrollPaddingEnd: 40,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();
  const nearEnd = (items.at(-1)?.index ?? 0) > rows.length - ROWS_AHEAD;
  useEffect(() => {
    if (nearEnd) onNearEnd();
  });
  useKeyboardMovement({
    tweets: rows,
    reveal: useCallback((index) => virtualizer.scrollToIndex(index), [virtualizer]),
  });
  return (
    <div ref={setList} className="relative" style={{ height: virtualizer.getTotalSize() }}>
      {items.map(({ index, start }) => (
        <div
          key={index}
          ref={virtualizer.measureElement}
          data-index={index}
          className="absolute -inset-x-4 px-4 hover:bg-page has-focus-visible:bg-page sm:-inset-x-5 sm:px-5"
          style={{ top: start - scrollMargin }}
        >
          <TweetItem
            tweet={rows[index]!}
            filter={filter}
            index={index}
            allLabels={allLabels}
            className="border-t py-3"
          />
        </div>
      ))}
    </div>
  );
}
