"use client";

import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import { type ReactNode, useEffect, useMemo, useRef } from "react";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { columnNameOf, listRequestedFields } from "@/lib/analyses/reader/row-columns";
import { tweets } from "@/lib/analyses/reader/tweets";
import { backendOf } from "@/lib/browser/backend/backend-of";
import { contentKey } from "@/lib/browser/engine/session";
import { CardMenu, TableToggle } from "../card/card-menu";
import { Checkbox } from "../ui/controls";
import { Notice } from "../ui/notice";
import { Popover } from "../ui/popover";
import { useDataset } from "../view/dataset-context";
import { useFields } from "../view/fields";
import { formatCount, plural } from "../view/format";
import { useControls, useFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { ColumnChooser } from "./column-chooser";
import { OrderControls } from "./order-controls";
import { useReaderView, useTableColumns } from "./reader-view";
import { TweetList } from "./tweet-list";
import { TweetTable } from "./tweet-table";

const PAGE = 100;

export function Reader(): ReactNode {
  const { entry, facts } = useDataset();
  const { filter } = useFilter();
  const [controls, set] = useControls(tweets.name, tweets.params, {});
  const [view, setView] = useReaderView();
  const fields = useFields();
  const columns = useTableColumns();
  const total = useAnalysis(tweetCount).answer?.rows[0]?.tweets;
  const requested = view.table ? listRequestedFields(facts, columns).map(({ name }) => name) : [];
  const params = { ...controls, with: requested, top: PAGE, offset: 0 };
  const { data, error, isPending, isPlaceholderData, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: ["reader", contentKey(entry), filter, params],
    queryFn: ({ pageParam: offset, signal }) => backendOf(entry).run(tweets, filter, { ...params, offset }, signal),
    initialPageParam: 0,
    getNextPageParam: (last, _, offset) => (last.rows.length === PAGE ? offset + PAGE : null),
    placeholderData: keepPreviousData,
  });
  const section = useRef<HTMLElement>(null);
  const listing = JSON.stringify([filter, controls]);
  useEffect(() => {
    scrollTo({ top: 0 });
    section.current?.querySelector("[role=region]")?.scrollTo({ top: 0 });
  }, [listing]);

  const result = useMemo(() => data && { ...data.pages[0]!, rows: data.pages.flatMap((page) => page.rows) }, [data]);
  const busy = !error && (isPending || isPlaceholderData);
  const more = (): void => void (hasNextPage && !isFetching && !error && fetchNextPage());
  const shownColumns = ["same_text", ...columns.map((field) => columnNameOf(facts, field))];
  const downloadable = result && {
    ...result,
    params: { ...params, top: result.rows.length || PAGE },
    filter,
    columns: view.table
      ? shownColumns.flatMap((name) => result.columns.filter((one) => one.name === name))
      : result.columns,
  };
  const counted = total === undefined ? "" : total === 0 ? "No tweets match the filter." : `${plural(total, "tweet")}.`;

  return (
    <section
      ref={section}
      aria-label="Reader"
      aria-busy={busy}
      className={`panel col-span-full w-full min-w-0 px-4 pt-3 pb-1 sm:px-5 ${view.table ? "" : "max-w-4xl"}`}
    >
      <div className="flex flex-wrap items-center gap-x-3 gap-y-1 pb-2">
        <OrderControls params={controls} onChange={set} />
        {!view.table && facts.labellings.length > 0 && (
          <Checkbox
            label="Model labels"
            checked={view.labels}
            onChange={(checked) => setView({ labels: checked || undefined })}
          />
        )}
        <div className="-mr-2 ml-auto flex items-center gap-1">
          {view.table && (
            <Popover label="Columns">
              <ColumnChooser
                fields={fields}
                chosen={columns.map(({ name }) => name)}
                onChange={(chosen) => setView({ column: chosen.length > 0 ? chosen : ["text"] })}
                onReset={() => setView({ column: [] })}
              />
            </Popover>
          )}
          <TableToggle pressed={view.table} onChange={(pressed) => setView({ table: pressed || undefined })} />
          <CardMenu
            title={`First ${formatCount(result?.rows.length ?? 0)} tweets`}
            analysis={tweets}
            result={busy ? undefined : downloadable}
          />
        </div>
      </div>
      <div className="flex min-h-6 justify-between gap-x-4 pb-2 text-xs text-muted">
        <p className="min-w-0 wrap-anywhere">{[counted, ...(busy ? [] : (result?.notes ?? []))].join(" ")}</p>
        {total !== 0 && <p className="shrink-0 max-md:hidden">J and K move between tweets, and Enter opens one.</p>}
      </div>
      {error && <Notice>{error.message}</Notice>}
      <div className={busy ? "stale" : ""}>
        {result &&
          (view.table ? (
            <TweetTable
              rows={result.rows}
              fields={columns}
              filter={filter}
              params={controls}
              onChange={set}
              onMore={hasNextPage ? more : undefined}
            />
          ) : (
            <TweetList rows={result.rows} filter={filter} allLabels={view.labels} onNearEnd={more} />
          ))}
      </div>
    </section>
  );
}
