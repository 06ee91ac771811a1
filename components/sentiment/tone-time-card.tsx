import type { ReactNode } from "react";
import { z } from "zod";
import { type ToneRow, tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { PER_PERIOD } from "@/lib/query/periods";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { TimeChart, pivot } from "../charts/time-chart";
import { describeHighestPeak, describeSharePeak } from "../charts/time/findings";
import { type MarkPeriods, usePeriodMarks } from "../charts/time/use-period-marks";
import { ModelCredit } from "../labelling/model-credit";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { isolated, sumOf } from "../findings/findings";
import { labelOf, taskName } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";
import { changeFilter, useControls } from "../view/url-state";
import { NONE_SCORED, headline } from "./tone-findings";

const VIEW = z.object({ show: z.enum(["share", "tweets"]).default("share") });
const MAX_LINES = 6;

/** Each label's rows, with their total, largest first. */
function linesOf(rows: readonly ToneRow[]): { periods: string[]; lines: (ToneRow & { line: ToneRow[] })[] } {
  const labelled = rows.filter(({ label }) => label !== null) as (ToneRow & { period: string | null })[];
  const { periods, lines } = pivot(labelled, ({ label }) => label);
  const totals = lines.map(([, line]) => ({ ...line[0]!, line, tweets: sumOf(line, ({ tweets }) => tweets) }));
  return { periods, lines: totals.sort((a, b) => b.tweets - a.tweets) };
}

function finding(labelling: Labelling, rows: readonly ToneRow[], show: "share" | "tweets", mark: MarkPeriods): string {
  const { periods, lines } = linesOf(rows);
  if (lines.length === 0) return "None of these tweets has a time.";
  if (rows.every(({ scored }) => scored === 0)) return NONE_SCORED;
  const wanted = labelling.task === "sentiment" ? "negative" : headline(labelling, lines)?.label;
  const { line, label } = lines.find((one) => one.label === wanted) ?? lines[0]!;
  const name = `“${isolated(labelOf("tone", label))}”`;
  const timeline = mark(rows[0]!.unit!, periods);
  const parts = line.map(({ tweets }) => tweets);
  if (show === "share")
    return describeSharePeak(timeline, { parts, wholes: line.map(({ scored }) => scored) }, name, "scored tweet");
  const named = lines.map((one) => ({
    name: `“${labelOf("tone", one.label)}”`,
    counts: one.line.map(({ tweets }) => tweets),
  }));
  return describeHighestPeak(timeline, named);
}

export function ToneTimeCard({ labelling, wide }: { labelling: Labelling; wide: boolean }): ReactNode {
  const { facts } = useDataset();
  const [{ show }, set] = useControls("tone-lines", VIEW, {});
  // Only scored tweets are behind a share, so a period needs more in all where few are scored.
  const forShares = Math.round(PER_PERIOD.shares / Math.max(Math.min(labelling.scored / facts.tweets, 1), 0.01));
  const card = useCard(tone, {
    id: "tone-lines",
    defaults: { perPeriod: show === "share" ? forShares : PER_PERIOD.counts },
    fixed: { task: labelling.task, by: "time" },
  });
  const { mark } = usePeriodMarks();
  const timed = facts.fields.includes("time");
  return (
    <Card
      card={card}
      wide={wide}
      title={`${taskName(labelling.task)} over time`}
      credit={<ModelCredit labelling={labelling} />}
      finding={({ rows }) => finding(labelling, rows, show, mark)}
      controls={
        timed && (
          <>
            <UnitSelect card={card} />
            <Select
              label="Show"
              value={show}
              options={[
                ["share", "Share of scored tweets"],
                ["tweets", "Tweets"],
              ]}
              onChange={(chosen) => set({ show: chosen })}
            />
          </>
        )
      }
    >
      {({ rows, filter }) => {
        const { periods, lines } = linesOf(rows);
        const series = lines.slice(0, lines.length > MAX_LINES + 1 ? MAX_LINES : undefined).map(({ label, line }) => ({
          label: labelOf("tone", label),
          colour: labelColour(labelling, label),
          values: line.map((row) => (show === "share" ? row.scored_share : row.tweets)),
          onClick: () => changeFilter(pickLabel(filter, labelling, label)),
        }));
        if (lines.length === 0) return null;
        return (
          <>
            <TimeChart
              key={String(filter.label)}
              unit={rows[0]!.unit!}
              periods={periods}
              series={series}
              shares={show === "share"}
              bases={show === "share" ? lines[0]!.line.map(({ scored }) => scored) : undefined}
            />
            {series.length < lines.length && (
              <p className="mt-2 text-xs text-muted">
                The {MAX_LINES} most common labels; the table lists all of them.
              </p>
            )}
          </>
        );
      }}
    </Card>
  );
}
