"use client";

import type { ReactNode } from "react";
import { timeline } from "@/lib/analyses/activity/timeline";
import { weeklyRhythm } from "@/lib/analyses/activity/weekly-rhythm";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { HeatMap } from "../charts/heat-map";
import { usePeriodMarks } from "../charts/time/use-period-marks";
import { sumOf } from "../findings/findings";
import { WEEKDAYS, formatHour, plural } from "../view/format";
import { type AnalysisOptions, useAnalysis } from "../view/use-analysis";
import { type Day, describeRhythm, weekdayOf } from "./rhythm";

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const HEADINGS = HOURS.map((hour) => (hour % 6 === 0 ? formatHour(hour) : ""));

/** Every date from the first selected tweet to the last. */
function useDays(options: AnalysisOptions): { days: Day[]; busy: boolean } {
  const { answer, busy } = useAnalysis(timeline, { unit: "day" }, options);
  const marks = usePeriodMarks();
  const rows = answer?.rows.filter(({ period }) => period !== null) ?? [];
  const periods = rows.map(({ period }) => period!);
  const { states } = marks.mark("day", periods);
  return {
    days: rows.map(({ tweets }, at) => ({ period: periods[at]!, tweets, state: states[at]! })),
    busy: busy || marks.busy,
  };
}

export function RhythmCard(options: AnalysisOptions): ReactNode {
  const card = useCard(weeklyRhythm, options);
  const { days, busy } = useDays(options);
  const isOneDay = days.length === 1;
  // A weekday that the dates do not reach is unknown, not empty.
  const weekdays =
    days.length > 0 && days.length < 7 ? days.map(({ period }) => weekdayOf(period)) : [...WEEKDAYS.keys()];
  const answer = card.answer && isOneDay ? { ...card.answer, rows: [] } : card.answer;
  return (
    <Card
      card={{ ...card, answer: busy && days.length === 0 ? undefined : answer, busy: card.busy || busy }}
      empty={isOneDay ? "These tweets are all from one day." : "None of these tweets has a time."}
      finding={({ rows, filter }) => {
        const hours = HOURS.map((hour) => sumOf(rows, (row) => (row.hour === hour ? row.tweets : 0)));
        return describeRhythm(days, hours, filter.tz);
      }}
    >
      {({ rows }) => {
        const countAt = (row: number, hour: number): number => rows[weekdays[row]! * 24 + hour]!.tweets;
        return (
          <HeatMap
            rows={weekdays.map((day, row) => ({
              label: WEEKDAYS[day]!.slice(0, 3),
              counts: HOURS.map((hour) => countAt(row, hour)),
            }))}
            columns={HEADINGS}
            describe={(row, hour) =>
              `${WEEKDAYS[weekdays[row]!]} ${formatHour(hour)}: ${plural(countAt(row, hour), "tweet")}`
            }
          />
        );
      }}
    </Card>
  );
}
