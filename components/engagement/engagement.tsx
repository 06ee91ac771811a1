"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { summary } from "@/lib/analyses/activity/summary";
import { COUNTS, type Count, STREAMED } from "@/lib/analyses/engagement/counts";
import { engagement } from "@/lib/analyses/engagement/totals";
import { Select } from "../ui/controls";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { humanise } from "../view/format";
import { CLEARED, useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { ComparisonCards } from "./comparison-cards";
import { EngagementTimelineCard } from "./timeline-card";
import { OriginalsCard, TopTweetsCard } from "./top-tweet-cards";
import { TotalsCard } from "./totals-card";

const VIEW = z.object({ count: z.enum(COUNTS).optional() });
const WHOLE_DATASET = { filter: CLEARED };

function CountCards({ counts, hasRetweets }: { counts: readonly Count[]; hasRetweets: boolean }): ReactNode {
  const { fields } = useDataset().facts;
  const [view, setView] = useControls("engagement", VIEW, {});
  const count = view.count && counts.includes(view.count) ? view.count : counts[0]!;
  return (
    <>
      <TotalsCard
        count={count}
        controls={
          counts.length > 1 && (
            <Select<Count>
              label="Measure this page by"
              value={count}
              options={counts.map((one) => [one, humanise(one)])}
              onChange={(chosen) => setView({ count: chosen })}
            />
          )
        }
      />
      <TopTweetsCard count={count} wide={!hasRetweets} />
      {hasRetweets && <OriginalsCard />}
      {fields.includes("time") && <EngagementTimelineCard count={count} />}
      <ComparisonCards count={count} />
    </>
  );
}

/** The whole dataset decides which cards there are, so that a filter does not rearrange the page. */
export function Engagement(): ReactNode {
  const totals = useAnalysis(engagement, {}, WHOLE_DATASET);
  const types = useAnalysis(summary, {}, WHOLE_DATASET);
  const error = totals.error ?? types.error;
  if (error) return <Notice>{error.message}</Notice>;
  if (!totals.answer || !types.answer) return <div aria-busy className="panel col-span-full h-72" />;

  const { rows } = totals.answer;
  const { retweets, tweets } = types.answer.rows[0]!;
  if (rows.some((row) => !row.nearly_all_zero)) {
    const counts = rows
      .filter(({ highest }) => highest > 0)
      .toSorted((a, b) => Number(a.nearly_all_zero) - Number(b.nearly_all_zero));
    return <CountCards counts={counts.map(({ count }) => count)} hasRetweets={retweets > 0} />;
  }
  return (
    <>
      <div className="col-span-full">
        {rows.length > 0 ? (
          <Notice caution>
            {STREAMED}{" "}
            {retweets > 0
              ? "The retweets in the dataset still show what spread."
              : "Collect the same tweets again later to get their counts."}
          </Notice>
        ) : (
          <p className="text-muted">
            {retweets === tweets
              ? "Every tweet here is a retweet, and a retweet’s counts belong to its original."
              : "These files state no likes, retweets, replies or views for their own tweets. To compare tweets by them, import a file with a column such as like_count."}
          </p>
        )}
      </div>
      {retweets > 0 && <OriginalsCard wide />}
    </>
  );
}
