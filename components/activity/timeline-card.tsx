"use client";

import type { ReactNode } from "react";
import type { z } from "zod";
import { type TimelineRow, timeline } from "@/lib/analyses/activity/timeline";
import { type FieldFacts, findField } from "@/lib/dataset/fields";
import { PER_PERIOD } from "@/lib/query/periods";
import { Card } from "../card/card";
import { SmoothSelect, UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { type Series, TimeChart, pivot } from "../charts/time-chart";
import { describeBusiest, describeHighestPeak } from "../charts/time/findings";
import type { PeakNote } from "../charts/time/peak-labels";
import { type MarkPeriods, usePeriodMarks } from "../charts/time/use-period-marks";
import { usePeaks } from "../topics/peak-notes";
import { FieldSelect } from "../ui/field-select";
import { ValuePicker } from "../ui/value-picker";
import { ACCENT, NO_COLOUR } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { useFieldColours } from "../view/field-colours";
import { useField, useFields, valueLabel } from "../view/fields";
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
/** Further series are drawn only when the user chooses them. */
const DEFAULT_LINES = 6;

function finding({ rows, params: { by, smooth } }: Timeline, facts: FieldFacts, mark: MarkPeriods): string {
  const { periods, lines } = pivot(rows, ({ series }) => series);
  if (periods.length === 0) return "None of these tweets has a time.";
  const marked = mark(rows[0]!.unit, periods);
  const field = by && findField(facts, by);
  if (!field)
    return describeBusiest(
      marked,
      lines[0]![1].map(({ tweets }) => tweets),
    );
  const nameOf = (value: string): string =>
    field.origin === "file" ? `“${valueLabel(field, value)}”` : valueLabel(field, value);
  // Split lines show the averages, so the sentence speaks of those.
  const named = lines.map(([value, line]) => ({
    name: value === null ? null : nameOf(value),
    counts: line.map(({ average }) => average!),
  }));
  return describeHighestPeak(marked, named, "tweet", smooth);
}

function Chart({ rows, params: { by, smooth }, notes }: Omit<Timeline, "notes"> & { notes?: PeakNote[] }): ReactNode {
  const field = useField(by);
  const colourOf = useFieldColours(field);
  const { periods, lines } = pivot(rows, ({ series }) => series);
  if (periods.length === 0) return null;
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
      { label: "Tweets", colour: NO_COLOUR, values: tweets, kind: "bars" },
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
  const { mark } = usePeriodMarks();
  const choose = (chosen: string[]): void =>
    card.set({ series: chosen, top: chosen.length > DEFAULT_LINES ? chosen.length : undefined });
  const drawn = [...new Set(card.answer?.rows.map((row) => row.series ?? ""))];

  return (
    <Card
      card={card}
      title={title}
      wide={!compact}
      finding={(answer) => finding(answer, facts, mark)}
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
      {(answer) => <Chart {...answer} notes={explained ? peaks : undefined} />}
    </Card>
  );
}
