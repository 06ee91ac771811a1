import type { ReactNode } from "react";
import { weeklyRhythm } from "@/lib/analyses/activity/weekly-rhythm";
import { DAY } from "@/lib/tweet/zone";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS } from "../view/finding-rules";
import { sumOf } from "../view/findings";
import { WEEKDAYS, formatShare } from "../view/format";

interface WeekdayRow {
  weekday: number;
  tweets: number;
  share: number;
}

/** In a shorter dataset, the weekdays mostly show when it was collected. */
const MIN_SPAN = 28 * DAY;

const COLUMNS = [
  { name: "weekday", type: "weekday" },
  { name: "tweets", type: "count" },
  { name: "share", type: "share" },
] as const;

function byWeekday(cells: readonly { weekday: number; tweets: number }[]): WeekdayRow[] {
  const total = sumOf(cells, ({ tweets }) => tweets);
  if (total === 0) return [];
  return WEEKDAYS.map((_, day) => {
    const tweets = sumOf(cells, (cell) => (cell.weekday === day + 1 ? cell.tweets : 0));
    return { weekday: day + 1, tweets, share: tweets / total };
  });
}

/** The totals of the weekly rhythm, whose result it shares. */
export function WeekdayCard(): ReactNode {
  const { analysis, answer, error, busy } = useCard(weeklyRhythm);
  const { first, last } = useDataset().facts;
  const enough = sumOf(answer?.rows ?? [], ({ tweets }) => tweets) >= MIN_BASE_TWEETS;
  const totals = answer && { ...answer, rows: byWeekday(answer.rows), columns: [...COLUMNS] };
  return (
    <Card
      card={{ analysis, answer: totals, error, busy }}
      title="Tweets by weekday"
      finding={({ rows }) =>
        enough && last! - first! >= MIN_SPAN
          ? `Weekends have ${formatShare(rows[5]!.share + rows[6]!.share)} of tweets; an even spread would give them 29%.`
          : ""
      }
    >
      {({ rows }) => (
        <Ranking
          type="weekday"
          bars={rows.map(({ weekday, tweets, share }) => ({
            value: WEEKDAYS[weekday - 1]!,
            size: tweets,
            aside: enough ? formatShare(share) : undefined,
          }))}
        />
      )}
    </Card>
  );
}
