import { BadgeCheck, CalendarDays, MapPin } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import type { Result } from "@/lib/analyses/analysis";
import { type ProfileRow, profile } from "@/lib/analyses/profile/profile";
import { CardMenu } from "../card/card-menu";
import { Swatch } from "../charts/legend";
import { useColours } from "../view/colours";
import { formatCount, formatDay, formatHandle } from "../view/format";
import { useFilter, useHref } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";

/**
 * Requests the analysis itself, although its parent has it too, because analyses run in the order of their requests.
 */
export function AccountCard(): ReactNode {
  const { answer, busy } = useAnalysis(profile);
  return answer?.rows[0] && <Details result={answer} busy={busy} />;
}

function Details({ result, busy }: { result: Result<ProfileRow>; busy: boolean }): ReactNode {
  const { filter } = useFilter();
  const href = useHref();
  const colourOf = useColours();
  const { author, name, description, location, verified, created, group, has_tweets, ...counts } = result.rows[0]!;
  const figures = Object.entries({
    "Tweets here": has_tweets ? counts.tweets : null,
    "Mentions here": counts.mentions,
    Followers: counts.followers,
    Following: counts.following,
    "Lifetime tweets": counts.lifetime_tweets,
  }).filter(([, count]) => count !== null);

  return (
    <section
      aria-label="Account"
      aria-busy={busy}
      className={`panel flex min-w-0 flex-col gap-4 p-4 sm:p-5 ${busy ? "stale" : ""}`}
    >
      <div className="flex items-start gap-3.5">
        <span
          className="grid size-12 shrink-0 place-items-center rounded-full bg-wash text-lg font-semibold text-accent"
          aria-hidden
        >
          {/[\p{L}\p{N}]/u.exec(name ?? author)?.[0].toUpperCase() ?? "@"}
        </span>
        <div className="min-w-0 flex-1 wrap-anywhere">
          <h2 className="text-lg leading-snug font-semibold">
            <bdi>{name ?? formatHandle(author)}</bdi>{" "}
            {verified && <BadgeCheck size={17} className="inline text-accent" aria-label="Verified" />}
          </h2>
          {name && name !== author && <bdi className="text-muted">{formatHandle(author)}</bdi>}
        </div>
        <div className="-mt-1 -mr-2">
          <CardMenu title="Profile" analysis={profile} result={result} />
        </div>
      </div>
      {!has_tweets && (
        <p>
          This account wrote none of the tweets in this dataset. It appears only where others mention, reply to or
          retweet it.
        </p>
      )}
      {description && (
        <p dir="auto" className="leading-relaxed wrap-anywhere">
          {description}
        </p>
      )}
      <p className="flex flex-wrap gap-x-4 gap-y-1 text-[13px] wrap-anywhere text-muted *:inline-flex *:items-center *:gap-1.5 empty:hidden">
        {group && (
          <span>
            <Swatch colour={colourOf("group", group)} /> Group: <bdi>{group}</bdi>
          </span>
        )}
        {location && (
          <span>
            <MapPin size={14} className="shrink-0" aria-label="Location" /> <bdi>{location}</bdi>
          </span>
        )}
        {created && (
          <span>
            <CalendarDays size={14} aria-hidden /> Joined {formatDay(created, filter.tz)}
          </span>
        )}
      </p>
      <dl className="mt-auto flex flex-wrap gap-x-7 gap-y-3 border-t pt-4">
        {figures.map(([label, count]) => (
          <div key={label}>
            <dt className="text-xs text-muted">{label}</dt>
            <dd className="text-lg font-semibold tabular-nums">{formatCount(count!)}</dd>
          </div>
        ))}
      </dl>
      <Link className="link text-[13px]" href={href("/tweets", has_tweets ? {} : { author: [], mention: [author] })}>
        {has_tweets ? "Read its tweets" : "Read the tweets that mention it"} →
      </Link>
    </section>
  );
}
