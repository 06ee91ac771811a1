"use client";

import type { ReactNode } from "react";
import { z } from "zod";
import type { Unit } from "@/lib/query/periods";
import { hashtagTimeline } from "@/lib/analyses/terms/hashtag-timeline";
import { topHashtags } from "@/lib/analyses/terms/top-hashtags";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { TimeChart, describePeriod, pivot } from "../charts/time-chart";
import { Checkbox } from "../ui/controls";
import { ValuePicker } from "../ui/value-picker";
import { seriesColour } from "../view/colours";
import { isolated, largest } from "../view/findings";
import { plural } from "../view/format";
import { changeFilter, useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

const VIEW = z.object({ together: z.boolean().default(false) });

function finding(rows: readonly { period: string; hashtag: string | null; uses: number; unit: Unit }[]): string {
  const { period, hashtag, uses, unit } = largest(rows, (row) => row.uses)!;
  if (uses === 0) return "These tweets use none of the chosen hashtags.";
  return `The highest peak is ${hashtag === null ? "" : `${isolated(`#${hashtag}`)}, with `}${plural(uses, "use")} (${describePeriod(unit, period)}).`;
}

export function HashtagTimelineCard(): ReactNode {
  const [{ together }, setView] = useControls(hashtagTimeline.name, VIEW, {});
  const leaders = useAnalysis(topHashtags, { top: 5, skipAuthors: true });
  const card = useCard(hashtagTimeline, {
    defaults: { series: leaders.answer?.rows.map(({ hashtag }) => hashtag) },
    fixed: together ? { series: [] } : {},
    ready: !leaders.busy,
  });

  return (
    <Card
      card={{ ...card, busy: card.busy || leaders.busy }}
      wide
      finding={({ rows }) => finding(rows)}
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
