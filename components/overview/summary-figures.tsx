"use client";

import { type ReactNode, useRef } from "react";
import { summary } from "@/lib/analyses/activity/summary";
import { CardMenu } from "../card/card-menu";
import { Notice } from "../ui/notice";
import { formatCount, formatDay, formatDecimal, formatShare, wallTime } from "../view/format";
import { useAnalysis } from "../view/use-analysis";

const NOT_STATED = "not in these files";

export function SummaryFigures(): ReactNode {
  const { answer, error, busy, query } = useAnalysis(summary);
  const element = useRef<HTMLElement>(null);
  const row = answer?.rows[0];
  const zone = answer?.filter.tz ?? "UTC";
  const share = (count: number | null | undefined): string | null =>
    row?.tweets && typeof count === "number" ? `${formatShare(count / row.tweets)} of tweets` : null;
  const span = (first: string, last: string): string => {
    const from = formatDay(first, zone);
    const to = formatDay(last, zone);
    if (from === to) return `${from}, ${wallTime(first, zone).slice(11)}–${wallTime(last, zone).slice(11)}`;
    return `${from.slice(-4) === to.slice(-4) ? from.slice(0, -5) : from} – ${to}`;
  };
  const figures: [string, number | null | undefined, string | null][] = [
    ["Tweets", row?.tweets, row?.first && row.last ? span(row.first, row.last) : null],
    ["Authors", row?.authors, row?.authors ? `${formatDecimal(row.tweets / row.authors)} tweets each` : null],
    ["Retweets", row?.retweets, share(row?.retweets)],
    ["Replies", row?.replies, share(row?.replies)],
    ["Quotes", row?.quotes, share(row?.quotes)],
    ["With media", row?.with_media, share(row?.with_media)],
  ];

  return (
    <section ref={element} aria-label="Summary" aria-busy={busy} className="panel relative col-span-full p-4 sm:p-5">
      {error ? (
        <Notice>{error.message}</Notice>
      ) : (
        <dl
          className={`grid grid-cols-2 gap-4 md:grid-cols-3 xl:grid-cols-[1.4fr_repeat(5,1fr)] ${busy ? "stale" : ""}`}
        >
          {figures.map(([label, count, detail]) => (
            <div key={label}>
              <dt className="text-[13px] text-muted">{label}</dt>
              <dd
                className={`text-2xl font-semibold tracking-tight tabular-nums ${typeof count === "number" ? "" : "text-muted"}`}
              >
                {typeof count === "number" ? formatCount(count) : "–"}
              </dd>
              <dd className="min-h-4 text-xs text-muted">{count === null ? NOT_STATED : detail}</dd>
            </div>
          ))}
        </dl>
      )}
      <div className="absolute top-3 right-2 sm:top-4 sm:right-3" data-snapshot="skip">
        <CardMenu
          title="Summary"
          analysis={summary}
          result={busy ? undefined : answer}
          query={query}
          element={element}
        />
      </div>
    </section>
  );
}
