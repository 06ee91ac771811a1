import type { ReactNode } from "react";
import type { Count } from "@/lib/analyses/engagement/counts";
import { type PeriodRow, engagementTimeline } from "@/lib/analyses/engagement/medians";
import { PER_PERIOD } from "@/lib/query/periods";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { TimeChart } from "../charts/time-chart";
import { describeSharePeak } from "../charts/time/findings";
import { type MarkPeriods, usePeriodMarks } from "../charts/time/use-period-marks";
import { describeWhen } from "../charts/time/wording";
import { ACCENT, NO_COLOUR } from "../view/colours";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { largest } from "../findings/findings";
import { plural } from "../view/format";
import { amountOf, areMediansFlat, atLeastOne, flatMediansNote, noTweetsWith } from "./wording";

const largeEnough = (rows: readonly PeriodRow[]): PeriodRow[] => rows.filter((row) => !row.too_few);

function finding(rows: readonly PeriodRow[], count: Count, minTweets: number, mark: MarkPeriods): string {
  const { unit } = rows[0]!;
  const compared = largeEnough(rows);
  if (compared.length === 0) return `No ${unit} has ${minTweets} tweets, which a median needs. Choose a longer unit.`;
  const timeline = mark(
    unit,
    rows.map(({ period }) => period),
  );
  if (areMediansFlat(compared)) {
    const parts = rows.map(({ tweets, share_above_zero }) => Math.round(tweets * (share_above_zero ?? 0)));
    return describeSharePeak(
      timeline,
      { parts, wholes: rows.map(({ tweets }) => tweets) },
      `The share with ${atLeastOne(count)}`,
    );
  }
  const firm = rows.filter(
    (row, at) => !row.too_few && row.tweets >= MIN_BASE_TWEETS && timeline.states[at] === "complete",
  );
  const best = largest(firm, (row) => row.median!);
  if (!best || firm.length < 2) return "";
  const tied = firm.filter((row) => row.median === best.median).length;
  const amount = amountOf(best.median!, count);
  if (tied === firm.length) return "";
  const opening =
    firm.length < compared.length ? `Of the complete ${unit}s with ${MIN_BASE_TWEETS} or more tweets, the` : "The";
  return tied > 1
    ? `${opening} highest median is ${amount}, which ${plural(tied, unit)} share.`
    : `${opening} median is highest ${describeWhen(unit, best.period)}: ${amount}, from ${plural(best.tweets, "tweet")}.`;
}

function Charts({
  rows,
  count,
  minTweets,
}: {
  rows: readonly PeriodRow[];
  count: Count;
  minTweets: number;
}): ReactNode {
  const { unit } = rows[0]!;
  const periods = rows.map(({ period }) => period);
  const compared = largeEnough(rows);
  const flat = areMediansFlat(compared);
  const label = flat ? `Share with ${atLeastOne(count)}` : `Median ${count}`;
  const values = rows.map((row) => (row.too_few ? null : flat ? row.share_above_zero : row.median));
  const notes = [
    compared.length > 0 && flat && flatMediansNote(compared, count, `${unit}s`),
    compared.length > 0 &&
      rows.some(({ tweets, too_few }) => tweets > 0 && too_few) &&
      `No value is drawn for ${unit}s with fewer than ${minTweets} tweets.`,
  ].filter(Boolean);
  return (
    <>
      {compared.length > 0 && (
        <>
          <p className="text-xs font-medium text-muted">{label}</p>
          <TimeChart
            measured
            shares={flat}
            bases={rows.map(({ tweets }) => tweets)}
            unit={unit}
            periods={periods}
            series={[{ label, colour: ACCENT, values }]}
          />
        </>
      )}
      <p className="mt-2 text-xs font-medium text-muted">Tweets behind each {unit}</p>
      <TimeChart
        height={112}
        withoutNote={compared.length > 0}
        unit={unit}
        periods={periods}
        series={[{ label: "Tweets", colour: NO_COLOUR, kind: "bars", values: rows.map(({ tweets }) => tweets) }]}
      />
      {notes.length > 0 && <p className="mt-3 text-xs text-muted">{notes.join(" ")}</p>}
    </>
  );
}

export function EngagementTimelineCard({ count }: { count: Count }): ReactNode {
  const card = useCard(engagementTimeline, { defaults: { perPeriod: PER_PERIOD.shares }, fixed: { count } });
  const { mark } = usePeriodMarks();
  return (
    <Card
      card={card}
      wide
      finding={({ rows, params }) => finding(rows, params.count, params.minTweets, mark)}
      controls={<UnitSelect card={card} />}
      empty={noTweetsWith(count)}
    >
      {({ rows, params }) => <Charts rows={rows} count={params.count} minTweets={params.minTweets} />}
    </Card>
  );
}
