import { type ReactNode, useRef } from "react";
import { summary } from "@/lib/analyses/activity/summary";
import { engagement } from "@/lib/analyses/engagement/totals";
import { CardMenu } from "../card/card-menu";
import { Notice } from "../ui/notice";
import { MIN_BASE_TWEETS, formatAverage } from "../findings/finding-rules";
import { formatCount, formatDay, formatShare, plural, wallTime } from "../view/format";
import { useAnalysis } from "../view/use-analysis";

type Summary = Awaited<ReturnType<typeof summary.run>>["rows"][number];
type Figure = [label: string, figure: string, detail: string];

const MINUTE = 60_000;
const DAY_MINUTES = 24 * 60;

/** The length of a span in the largest unit of which it has a few. Days are those of the calendar, with both ends. */
function describeLength(first: string, last: string, zone: string): string {
  const minutes = (Date.parse(last) - Date.parse(first)) / MINUTE;
  if (minutes < 120) return plural(Math.max(1, Math.round(minutes)), "minute");
  if (minutes < 2 * DAY_MINUTES) return plural(Math.round(minutes / 60), "hour");
  const dayOf = (instant: string): number => Date.parse(wallTime(instant, zone).slice(0, 10)) / MINUTE / DAY_MINUTES;
  const days = dayOf(last) - dayOf(first) + 1;
  if (days < 100) return plural(days, "day");
  return days < 730 ? plural(Math.round(days / 30.44), "month") : `${formatAverage(days / 365.25)} years`;
}

function describeSpan(first: string, last: string, zone: string): string {
  const from = formatDay(first, zone);
  const to = formatDay(last, zone);
  if (from === to) return `${from}, ${wallTime(first, zone).slice(11)}–${wallTime(last, zone).slice(11)}`;
  return `${from.slice(-4) === to.slice(-4) ? from.slice(0, -5) : from} – ${to}`;
}

/** Only the figures that the files give. A count of 0 is left out too, because many files do not mark these types. */
function figuresOf(row: Summary, zone: string): Figure[] {
  const { tweets, authors, first, last } = row;
  const figures: Figure[] = [["Tweets", formatCount(tweets), authors === 1 ? "by one account" : ""]];
  if (first && last && first !== last)
    figures.push(["Period", describeLength(first, last, zone), describeSpan(first, last, zone)]);
  else if (first) figures.push(["Date", formatDay(first, zone), ""]);
  if (authors && authors > 1) figures.push(["Authors", formatCount(authors), ""]);
  const parts = { Retweets: row.retweets, Replies: row.replies, Quotes: row.quotes, "With media": row.with_media };
  for (const [label, count] of Object.entries(parts))
    if (count)
      figures.push([
        label,
        formatCount(count),
        tweets < MIN_BASE_TWEETS ? "" : `${formatShare(count / tweets)} of tweets`,
      ]);
  return figures;
}

/** With `personal`, the tweets are one account's, so the likes that they got are added. */
export function SummaryFigures({ personal }: { personal: boolean }): ReactNode {
  const { answer, error, busy, query } = useAnalysis(summary);
  const totals = useAnalysis(engagement, {}, { ready: personal }).answer?.rows;
  const element = useRef<HTMLElement>(null);
  const row = answer?.rows[0];
  const likes = personal && totals?.find(({ count }) => count === "likes")?.total;
  const figures: Figure[] = row ? figuresOf(row, answer.filter.tz) : [["Tweets", "\u00a0", ""]];
  if (likes) figures.push(["Likes received", formatCount(likes), "retweets left out"]);

  return (
    <section ref={element} aria-label="Summary" aria-busy={busy} className="panel relative col-span-full p-4 sm:p-5">
      {error ? (
        <Notice>{error.message}</Notice>
      ) : (
        <dl
          className={`grid grid-cols-2 gap-x-4 gap-y-3 md:flex md:flex-wrap md:gap-x-8 md:pr-6 ${busy ? "stale" : ""}`}
        >
          {figures.map(([label, figure, detail]) => (
            <div key={label} className="md:max-w-56 md:grow">
              <dt className="text-[13px] text-muted">{label}</dt>
              <dd className="text-2xl font-semibold tracking-tight tabular-nums">{figure}</dd>
              <dd className="min-h-4 text-xs text-muted">{detail}</dd>
            </div>
          ))}
        </dl>
      )}
      <div className="absolute top-3 right-2 sm:top-4 sm:right-3" data-snapshot="skip">
        <CardMenu
          title="Summary"
          analysis={summary}
          result={busy ? undefined : answer}
          query={query}
          element={element}
        />
      </div>
    </section>
  );
}
