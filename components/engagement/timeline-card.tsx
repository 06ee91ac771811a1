import type { ReactNode } from "react";
import type { Count } from "@/lib/analyses/engagement/counts";
import { type PeriodRow, engagementTimeline } from "@/lib/analyses/engagement/medians";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { TimeChart, describePeriod } from "../charts/time-chart";
import { ACCENT, NO_COLOUR } from "../view/colours";
import { largest } from "../view/findings";
import { formatShare, plural } from "../view/format";
import { amountOf, areMediansFlat, atLeastOne, flatMediansNote, noTweetsWith } from "./wording";

/** The highest of many small periods is mostly chance. */
const MIN_PEAK_TWEETS = 20;

const largeEnough = (rows: readonly PeriodRow[]): PeriodRow[] => rows.filter((row) => !row.too_few);

function finding(rows: readonly PeriodRow[], count: Count, minTweets: number): string {
  const compared = largeEnough(rows);
  if (compared.length === 0)
    return `No ${rows[0]!.unit} has ${minTweets} tweets, which a median needs. Choose a longer unit.`;
  const flat = areMediansFlat(compared);
  const large = compared.filter(({ tweets }) => tweets >= MIN_PEAK_TWEETS);
  const among = large.length > 1 && large.length < compared.length ? large : compared;
  const opening = among === compared ? "The" : `Among ${rows[0]!.unit}s with ${MIN_PEAK_TWEETS} tweets or more, the`;
  const best = largest(among, (row) => (flat ? row.share_above_zero! : row.median!))!;
  const when = describePeriod(best.unit, best.period);
  const tweets = plural(best.tweets, "tweet");
  return flat
    ? `${opening} share with ${atLeastOne(count)} is highest for ${when}: ${formatShare(best.share_above_zero!)} of ${tweets}.`
    : `${opening} median is highest for ${when}: ${amountOf(best.median!, count)}, from ${tweets}.`;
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
      compared.length < rows.length &&
      `The line has a gap for each ${unit} with fewer than ${minTweets} tweets.`,
  ].filter(Boolean);
  return (
    <>
      {compared.length > 0 && (
        <>
          <p className="text-xs font-medium text-muted">{label}</p>
          <TimeChart
            measured
            shares={flat}
            unit={unit}
            periods={periods}
            series={[{ label, colour: ACCENT, values }]}
          />
        </>
      )}
      <p className="mt-2 text-xs font-medium text-muted">Tweets behind each {unit}</p>
      <TimeChart
        short
        unit={unit}
        periods={periods}
        series={[{ label: "Tweets", colour: NO_COLOUR, kind: "bars", values: rows.map(({ tweets }) => tweets) }]}
      />
      {notes.length > 0 && <p className="mt-3 text-xs text-muted">{notes.join(" ")}</p>}
    </>
  );
}

export function EngagementTimelineCard({ count }: { count: Count }): ReactNode {
  const card = useCard(engagementTimeline, { fixed: { count } });
  return (
    <Card
      card={card}
      wide
      finding={({ rows, params }) => finding(rows, params.count, params.minTweets)}
      controls={<UnitSelect card={card} />}
      empty={noTweetsWith(count)}
    >
      {({ rows, params }) => <Charts rows={rows} count={params.count} minTweets={params.minTweets} />}
    </Card>
  );
}
