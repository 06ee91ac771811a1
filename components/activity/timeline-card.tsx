"use client";

import type { ReactNode } from "react";
import type { z } from "zod";
import { type TimelineRow, timeline } from "@/lib/analyses/activity/timeline";
import { type FieldFacts, findField } from "@/lib/dataset/fields";
import { PER_PERIOD } from "@/lib/query/periods";
import { Card } from "../card/card";
import { SmoothSelect, UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import type { PeakNote } from "../charts/peak-notes";
import { type Series, TimeChart, describePeriod, pivot } from "../charts/time-chart";
import { usePeaks } from "../topics/peak-notes";
import { FieldSelect } from "../ui/field-select";
import { ValuePicker } from "../ui/value-picker";
import { ACCENT } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { useFieldColours } from "../view/field-colours";
import { useField, useFields, valueLabel } from "../view/fields";
import { isolated, largest } from "../view/findings";
import { formatDecimal, plural } from "../view/format";
import { pickValue } from "../view/picks";
import { updateFilter } from "../view/url-state";
import type { AnalysisOptions, Answer } from "../view/use-analysis";

type Params = z.output<typeof timeline.params>;
type Timeline = Answer<typeof timeline.params, TimelineRow>;

const PICKER_LABELS = new Map(
  Object.entries({
    category: "Categories",
    type: "Types",
    language: "Languages",
    country: "Countries",
    detected_language: "Languages",
    profile_country: "Countries",
  }),
);
/** More lines than this are a tangle, unless the user asks for them. */
const DEFAULT_LINES = 6;

function finding({ rows, params: { by, smooth } }: Timeline, facts: FieldFacts): string {
  // Split lines show the averages, so the sentence speaks of those.
  const averaged = by !== undefined && smooth > 1;
  const peak = largest(
    rows.filter(({ period }) => period !== null),
    ({ tweets, average }) => (averaged ? average! : tweets),
  );
  if (!peak) return "None of these tweets has a time.";
  const when = describePeriod(peak.unit, peak.period!);
  const count = averaged
    ? `a ${smooth}-${peak.unit} average of ${formatDecimal(peak.average!)} tweets`
    : plural(peak.tweets, "tweet");
  const field = by && findField(facts, by);
  return field
    ? `The highest peak is ${isolated(field.origin === "file" ? `“${valueLabel(field, peak.series)}”` : valueLabel(field, peak.series))}, with ${count} (${when}).`
    : `The busiest ${peak.unit} was ${when}, with ${count}.`;
}

function Chart({ rows, params: { by, smooth }, notes }: Omit<Timeline, "notes"> & { notes?: PeakNote[] }): ReactNode {
  const field = useField(by);
  const colourOf = useFieldColours(field);
  const { periods, lines } = pivot(rows, ({ series }) => series);
  const { unit } = rows[0]!;
  const series = lines.flatMap(([value, line], place): Series[] => {
    const tweets = line.map((row) => row.tweets);
    const averages = line.map((row) => row.average);
    if (field)
      return [
        {
          label: valueLabel(field, value),
          colour: colourOf(value, place),
          values: averages,
          onClick: () => updateFilter((filter) => pickValue(filter, field, value)),
        },
      ];
    if (smooth === 1) return [{ label: "Tweets", colour: ACCENT, values: tweets, kind: "bars" }];
    return [
      { label: "Tweets", colour: `color-mix(in srgb, ${ACCENT} 35%, var(--surface))`, values: tweets, kind: "bars" },
      { label: `${smooth}-${unit} average`, colour: ACCENT, values: averages },
    ];
  });
  return <TimeChart unit={unit} periods={periods} series={series} notes={by ? undefined : notes} />;
}

interface TimelineCardProps extends AnalysisOptions {
  id: string;
  title?: string;
  /** Always split by this. Otherwise the user chooses. */
  by?: Params["by"];
  defaults?: Partial<Params>;
  /** Takes half the page, and offers only the unit. */
  compact?: boolean;
  /** Writes on its peaks what they were about. */
  explained?: boolean;
}

export function TimelineCard({
  id,
  title,
  by: fixedBy,
  defaults,
  compact,
  explained,
  ...options
}: TimelineCardProps): ReactNode {
  const { facts } = useDataset();
  const { fields } = facts;
  const splits = useFields(["category", "list"]);
  const card = useCard(timeline, {
    id,
    defaults: { top: DEFAULT_LINES, perPeriod: PER_PERIOD.counts, ...defaults },
    fixed: fixedBy ? { by: fixedBy } : {},
    ...options,
  });
  const { by, series } = card.params;
  const { peaks } = usePeaks(card.params.unit, Boolean(explained) && !by && !card.busy);
  const notes = peaks.filter(({ terms }) => terms.length > 0);
  const choose = (chosen: string[]): void =>
    card.set({ series: chosen, top: chosen.length > DEFAULT_LINES ? chosen.length : undefined });
  const drawn = [...new Set(card.answer?.rows.map((row) => row.series ?? ""))];

  return (
    <Card
      card={card}
      title={title}
      wide={!compact}
      finding={(answer) => finding(answer, facts)}
      controls={
        fields.includes("time") &&
        (!fixedBy || splits.some(({ name }) => name === fixedBy)) && (
          <>
            <UnitSelect card={card} />
            {!fixedBy && !compact && (
              <FieldSelect
                label="Split by"
                value={by}
                fields={splits}
                others={[[undefined, "Nothing"]]}
                onChange={(split) => card.set({ by: split, series: [], top: undefined })}
              />
            )}
            {!compact && <SmoothSelect card={card} />}
            {by && (
              <ValuePicker
                field={by}
                label={PICKER_LABELS.get(by) ?? "Values"}
                chosen={series.length > 0 ? series : card.busy ? [] : drawn}
                onChange={choose}
              />
            )}
            {!compact && (
              <span className="ml-auto text-xs text-muted max-md:hidden">Click or drag on the chart to filter</span>
            )}
          </>
        )
      }
    >
      {(answer) => <Chart {...answer} notes={explained ? notes : undefined} />}
    </Card>
  );
}
