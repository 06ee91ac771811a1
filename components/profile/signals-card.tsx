import type { ReactNode } from "react";
import { MIN_ACCOUNTS, type SignalRow, automationSignals } from "@/lib/analyses/profile/automation-signals";
import { BREAK_HOURS, MIN_TWEETS, type Signal } from "@/lib/analyses/profile/signal-values";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { formatAverage, joinSentences } from "../findings/finding-rules";
import { formatDecimal, formatNumber, formatShare, plural } from "../view/format";

const formatRate = (rate: number): string => (rate >= 1 ? formatAverage(rate) : formatNumber(rate));
const formatHours = (hours: number): string => `${formatAverage(hours)} h`;
const formatAge = (days: number): string =>
  days < 730 ? plural(Math.round(days), "day") : `${formatDecimal(days / 365.25)} years`;

const SIGNALS: Record<Signal, { name: string; about: string; format(value: number): string }> = {
  tweets_per_active_day: { name: "Tweets per day", about: "On the days when it tweeted here", format: formatRate },
  regular_intervals: {
    name: "Regular intervals",
    about: "Gaps between tweets within 10% of the gap before",
    format: formatShare,
  },
  hours_without_break: {
    name: "Hours without sleep",
    about: `Its longest run of tweets with no ${BREAK_HOURS}-hour pause`,
    format: formatHours,
  },
  copies: {
    name: "Copies",
    about: "Own tweets with exactly the words of another tweet here",
    format: formatShare,
  },
  account_age_days: { name: "Account age", about: "At its first tweet here", format: formatAge },
  lifetime_tweets_per_day: {
    name: "Lifetime tweets per day",
    about: "The count on its profile, over its age",
    format: formatRate,
  },
};

const measured = (rows: readonly SignalRow[]): SignalRow[] => rows.filter(({ value }) => value !== null);

function finding(rows: readonly SignalRow[]): string {
  const given = measured(rows);
  if (given.length === 0) return "";
  if (given.every(({ typical }) => typical === null))
    return `Typical values need ${MIN_ACCOUNTS} accounts with ${MIN_TWEETS} tweets each, and this selection has fewer.`;
  const unusual = given.filter(({ value, low, high }) => low !== null && (value! < low || value! > high!));
  if (unusual.length === 0) return "Each signal that can be compared is within the middle 80% of accounts here.";
  const names = unusual.map(
    ({ signal, value, low }) => `${SIGNALS[signal].name.toLowerCase()} (${value! < low! ? "low" : "high"})`,
  );
  return `Outside the middle 80% of accounts here: ${names.join(", ")}.`;
}

/** One sentence for each reason. */
function omissions(rows: readonly SignalRow[]): string {
  const reasons = new Set(rows.flatMap(({ reason }) => reason ?? []));
  return Array.from(reasons, (reason) => {
    const names = rows.filter((row) => row.reason === reason).map(({ signal }) => SIGNALS[signal].name.toLowerCase());
    return `Not given, because ${reason}: ${names.join(", ")}.`;
  }).join(" ");
}

function Tile({ row }: { row: SignalRow }): ReactNode {
  const { name, about, format } = SIGNALS[row.signal];
  const { value, typical, low, high, accounts, tweets } = row;
  return (
    <div className="border-t pt-3">
      <dt className="text-[13px] font-medium">{name}</dt>
      <dd className="text-xs text-muted">{about}</dd>
      <dd className="mt-1 flex flex-wrap items-baseline gap-x-3 tabular-nums">
        <span className="text-2xl font-semibold tracking-tight">{format(value!)}</span>{" "}
        {typical !== null && <span className="text-muted">typical: {format(typical)}</span>}
      </dd>
      <dd className="text-xs text-muted">
        {tweets !== null && `From ${plural(tweets, "tweet")}. `}
        {typical !== null && `Middle 80% of ${plural(accounts, "account")}: ${format(low!)} to ${format(high!)}.`}
      </dd>
    </div>
  );
}

export function SignalsCard(): ReactNode {
  const card = useCard(automationSignals);
  const { answer, busy, error } = card;
  if (answer && !error && answer.rows.length > 0 && measured(answer.rows).length === 0)
    return (
      <p aria-busy={busy} className="col-span-full text-[13px] text-muted">
        No signal of automation can be measured for this account. {omissions(answer.rows)}
      </p>
    );
  return (
    <Card card={card} wide finding={({ rows }) => finding(rows)}>
      {({ rows }) => (
        <>
          <dl className="grid grid-cols-1 gap-x-8 gap-y-4 sm:grid-cols-2 xl:grid-cols-3">
            {measured(rows).map((row) => (
              <Tile key={row.signal} row={row} />
            ))}
          </dl>
          <p className="mt-4 text-xs text-muted empty:hidden">
            {joinSentences(
              rows.some(({ typical }) => typical !== null) &&
                `Typical is the median of the accounts here with enough tweets for the signal, and needs ${MIN_ACCOUNTS} of them.`,
              omissions(rows),
            )}
          </p>
        </>
      )}
    </Card>
  );
}
