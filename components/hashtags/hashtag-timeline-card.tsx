"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import { MAX_PER_PERIOD, type Unit } from "@/lib/query/periods";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { hashtagTimeline } from "@/lib/analyses/terms/hashtag-timeline";
import { topHashtags } from "@/lib/analyses/terms/top-hashtags";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { TimeChart, pivot } from "../charts/time-chart";
import { describeHighestPeak } from "../charts/time/findings";
import { type MarkPeriods, usePeriodMarks } from "../charts/time/use-period-marks";
import { Checkbox } from "../ui/controls";
import { ValuePicker } from "../ui/value-picker";
import { seriesColour } from "../view/colours";
import { changeFilter, useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

const VIEW = z.object({ together: z.boolean().default(false) });

/** As many as share one chart. */
const DEFAULT_LINES = 4;
const USES_PER_PERIOD = 5;

type Row = { period: string; hashtag: string | null; uses: number; unit: Unit };

function finding(rows: readonly Row[], mark: MarkPeriods): string {
  if (rows.every(({ uses }) => uses === 0))
    return rows[0]!.hashtag === null
      ? "These tweets have no hashtags."
      : "These tweets use none of the chosen hashtags.";
  const { periods, lines } = pivot(rows, ({ hashtag }) => hashtag);
  const named = lines.map(([hashtag, line]) => ({ name: `#${hashtag}`, counts: line.map(({ uses }) => uses) }));
  return describeHighestPeak(mark(rows[0]!.unit, periods), named, "use");
}

export function HashtagTimelineCard(): ReactNode {
  const [{ together }, setView] = useControls(hashtagTimeline.name, VIEW, {});
  const leaders = useAnalysis(topHashtags, { top: DEFAULT_LINES, skipAuthors: true });
  const selected = useAnalysis(tweetCount);
  // Few tweets have any one hashtag, so the unit follows the uses of the smallest line.
  const rarest = together ? undefined : leaders.answer?.rows.at(-1);
  const tweetsPerUse = rarest ? (selected.answer?.rows[0]?.tweets ?? 0) / rarest.uses : 1;
  const perPeriod = Math.min(Math.max(Math.ceil(USES_PER_PERIOD * tweetsPerUse), 1), MAX_PER_PERIOD);
  const card = useCard(hashtagTimeline, {
    defaults: { perPeriod, series: leaders.answer?.rows.map(({ hashtag }) => hashtag) },
    fixed: together ? { series: [] } : {},
    ready: !leaders.busy && !selected.busy,
  });
  const { mark } = usePeriodMarks();

  return (
    <Card
      card={{ ...card, busy: card.busy || leaders.busy || selected.busy }}
      wide
      finding={({ rows }) => finding(rows, mark)}
      controls={
        !card.answer?.missing.length && (
          <>
            <UnitSelect card={card} />
            {!together && (
              <ValuePicker
                field="hashtag"
                label="Hashtags"
                chosen={card.params.series}
                onChange={(series) => card.set({ series })}
              />
            )}
            <Checkbox
              label="All hashtags together"
              checked={together}
              onChange={(checked) => setView({ together: checked || undefined })}
            />
          </>
        )
      }
    >
      {({ rows }) => {
        if (rows.every(({ uses }) => uses === 0)) return null;
        const { periods, lines } = pivot(rows, ({ hashtag }) => hashtag);
        const series = lines.map(([hashtag, line], index) => ({
          label: hashtag === null ? "All hashtags" : `#${hashtag}`,
          colour: seriesColour(index),
          values: line.map(({ uses }) => uses),
          onClick: hashtag === null ? undefined : () => changeFilter({ hashtag: [hashtag] }),
        }));
        return <TimeChart unit={rows[0]!.unit} periods={periods} series={series} />;
      }}
    </Card>
  );
}
