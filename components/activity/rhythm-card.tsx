"use client";

import type { ReactNode } from "react";
import { weeklyRhythm } from "@/lib/analyses/activity/weekly-rhythm";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { HeatMap } from "../charts/heat-map";
import { largest, sumOf } from "../view/findings";
import { WEEKDAYS, formatHour, formatShare, plural } from "../view/format";
import type { AnalysisOptions } from "../view/use-analysis";

const HOURS = Array.from({ length: 24 }, (_, hour) => (hour % 6 === 0 ? formatHour(hour) : ""));

type Cells = readonly { weekday: number; hour: number; tweets: number }[];

function byWeekday(cells: Cells): { label: string; counts: number[] }[] {
  return WEEKDAYS.map((name, day) => ({
    label: name.slice(0, 3),
    counts: cells.slice(day * 24, day * 24 + 24).map(({ tweets }) => tweets),
  }));
}

function finding(cells: Cells, zone: string): string {
  const totals = byWeekday(cells).map(({ counts }) => sumOf(counts, (count) => count));
  const maxTotal = Math.max(...totals);
  const peak = largest(cells, ({ tweets }) => tweets)!;
  const share = formatShare(maxTotal / sumOf(totals, (total) => total));
  return `${WEEKDAYS[totals.indexOf(maxTotal)]}s have ${share} of tweets; the peak is ${WEEKDAYS[peak.weekday - 1]} at ${formatHour(peak.hour)} ${zone.replaceAll("_", " ")}.`;
}

export function RhythmCard(options: AnalysisOptions): ReactNode {
  return (
    <Card card={useCard(weeklyRhythm, options)} finding={({ rows, filter }) => finding(rows, filter.tz)}>
      {({ rows }) => (
        <HeatMap
          rows={byWeekday(rows)}
          columns={HOURS}
          describe={(day, hour) =>
            `${WEEKDAYS[day]} ${formatHour(hour)}: ${plural(rows[day * 24 + hour]!.tweets, "tweet")}`
          }
        />
      )}
    </Card>
  );
}
