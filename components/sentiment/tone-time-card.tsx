import type { ReactNode } from "react";
import { z } from "zod";
import { type ToneRow, tone } from "@/lib/analyses/tone/tone";
import type { Labelling } from "@/lib/dataset/labellings";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { TimeChart, describePeriod, pivot } from "../charts/time-chart";
import { ModelCredit } from "../labelling/model-credit";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { isolated, largest, sumOf } from "../view/findings";
import { formatShare, labelOf, plural, taskName } from "../view/format";
import { labelColour, pickLabel } from "../view/labels";
import { changeFilter, useControls } from "../view/url-state";
import { NONE_SCORED, headline } from "./tone-card";

const VIEW = z.object({ show: z.enum(["share", "tweets"]).default("share") });
const MAX_LINES = 6;
/** A share of fewer tweets than this is mostly chance, so it is never reported as the peak. */
const MIN_FOR_PEAK = 20;

/** Each label's rows, with their total, largest first. */
function linesOf(rows: readonly ToneRow[]): { periods: string[]; lines: (ToneRow & { line: ToneRow[] })[] } {
  const labelled = rows.filter(({ label }) => label !== null) as (ToneRow & { period: string | null })[];
  const { periods, lines } = pivot(labelled, ({ label }) => label);
  const totals = lines.map(([, line]) => ({ ...line[0]!, line, tweets: sumOf(line, ({ tweets }) => tweets) }));
  return { periods, lines: totals.sort((a, b) => b.tweets - a.tweets) };
}

function finding(labelling: Labelling, rows: readonly ToneRow[], show: "share" | "tweets"): string {
  const { lines } = linesOf(rows);
  if (lines.length === 0) return "None of these tweets has a time.";
  if (rows.every(({ scored }) => scored === 0)) return NONE_SCORED;
  const wanted = labelling.task === "sentiment" ? "negative" : headline(labelling, lines)!.label;
  const { line, label, tweets } = lines.find((one) => one.label === wanted) ?? lines[0]!;
  const name = isolated(labelOf("tone", label));
  if (tweets === 0) return `No tweet with a time is labelled “${name}”.`;
  const reliable = show === "share" ? line.filter(({ scored }) => scored >= MIN_FOR_PEAK) : [];
  const byShare = largest(reliable, (row) => row.scored_share!);
  const peak = byShare?.tweets ? byShare : largest(line, (row) => row.tweets)!;
  const when = describePeriod(peak.unit!, peak.period!);
  return peak === byShare
    ? `“${name}” peaks at ${formatShare(peak.scored_share!)} (${when}), among ${peak.unit}s with ${MIN_FOR_PEAK} or more scored tweets.`
    : `“${name}” peaks at ${plural(peak.tweets, "tweet")} (${when}).`;
}

export function ToneTimeCard({ labelling, wide }: { labelling: Labelling; wide: boolean }): ReactNode {
  const card = useCard(tone, { id: "tone-lines", fixed: { task: labelling.task, by: "time" } });
  const [{ show }, set] = useControls("tone-lines", VIEW, {});
  const timed = useDataset().facts.fields.includes("time");
  return (
    <Card
      card={card}
      wide={wide}
      title={`${taskName(labelling.task)} over time`}
      credit={<ModelCredit labelling={labelling} brief />}
      finding={({ rows }) => finding(labelling, rows, show)}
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
            {labelling.labels.length > MAX_LINES + 1 && (
              <span className="text-xs text-muted">
                The {MAX_LINES} most common labels; the table lists all of them.
              </span>
            )}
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
        return (
          <TimeChart
            key={String(filter.label)}
            unit={rows[0]!.unit!}
            periods={periods}
            series={series}
            shares={show === "share"}
          />
        );
      }}
    </Card>
  );
}
