import { BadgeCheck, CalendarDays, Funnel, FunnelX, MapPin } from "lucide-react";
import type { ReactNode } from "react";
import type { DatasetFacts } from "@/lib/engine/engine";
import type { Result } from "@/lib/analyses/analysis";
import { type ProfileRow, profile } from "@/lib/analyses/profile/profile";
import { type Filter, treeOf } from "@/lib/query/filter/filter";
import { selectsEveryTweet } from "@/lib/query/filter/tree";
import { foldTag } from "@/lib/query/filter/values";
import { CardMenu } from "../card/card-menu";
import { Swatch } from "../charts/legend";
import { useColours } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { formatCount, formatDay, formatHandle } from "../view/format";
import { changeFilter, useFilter } from "../view/url-state";

/** Some formats name the account that a tweet replies to or quotes, and do not count that as a mention. */
function fieldOf({ has_tweets, mentions }: ProfileRow): "author" | "mention" | "toward" {
  return has_tweets ? "author" : mentions > 0 ? "mention" : "toward";
}

/** Selects an account's tweets or, if it has none, the tweets that name it. */
export const filterOf = (row: ProfileRow): Partial<Filter> => ({ [fieldOf(row)]: [row.author] });

function FilterButton({ row }: { row: ProfileRow }): ReactNode {
  const field = fieldOf(row);
  const chosen = useFilter().filter[field];
  return chosen.length === 1 && foldTag(chosen[0]!) === foldTag(row.author) ? (
    <button className="button" onClick={() => changeFilter({ [field]: [] })}>
      <FunnelX size={14} aria-hidden /> Stop filtering by this account
    </button>
  ) : (
    <button className="button" onClick={() => changeFilter(filterOf(row))}>
      <Funnel size={14} aria-hidden /> Filter the dashboard by this account
    </button>
  );
}

function explainNoTweets({ fields, hasAuthorsWithoutHandles }: DatasetFacts): string {
  if (fields.includes("author") && !hasAuthorsWithoutHandles)
    return "This account wrote none of the tweets in this dataset. It appears only where others name it.";
  const lack = fields.includes("author") ? "give the handles of all authors" : "say who wrote each tweet";
  return `The files do not ${lack}, so this profile shows the tweets that name the account.`;
}

interface AccountCardProps {
  result: Result<ProfileRow>;
  busy: boolean;
  canFilter: boolean;
}

export function AccountCard({ result, busy, canFilter }: AccountCardProps): ReactNode {
  const { filter } = useFilter();
  const { facts } = useDataset();
  const colourOf = useColours();
  const row = result.rows[0]!;
  const { author, name, description, location, verified, created, group, has_tweets } = row;
  const isFiltered = !selectsEveryTweet(treeOf({ ...filter, author: [] }));
  const figures = Object.entries({
    [isFiltered ? "Tweets selected" : "Tweets here"]: has_tweets ? row.tweets : null,
    [isFiltered ? "Mentions in all" : "Mentions here"]: row.mentions || null,
    Followers: row.followers,
    Following: row.following,
    "Lifetime tweets": row.lifetime_tweets,
  }).filter(([, count]) => count !== null);

  return (
    <section
      aria-label="Account"
      aria-busy={busy}
      className={`panel relative col-span-full flex flex-wrap justify-between gap-x-8 gap-y-3 p-4 pr-12 sm:pr-14 sm:pl-5 ${busy ? "stale" : ""}`}
    >
      <div className="grid min-w-0 flex-1 basis-80 content-start gap-1.5 wrap-anywhere">
        <div className="flex flex-wrap items-baseline gap-x-2">
          <h2 className="text-lg leading-snug font-semibold">
            <bdi>{name ?? formatHandle(author)}</bdi>{" "}
            {verified && <BadgeCheck size={17} className="inline text-accent" aria-label="Verified" />}
          </h2>
          {name && name !== author && <bdi className="text-muted">{formatHandle(author)}</bdi>}
        </div>
        {!has_tweets && <p className="text-muted">{explainNoTweets(facts)}</p>}
        {description && (
          <p>
            <bdi>{description}</bdi>
          </p>
        )}
        <p className="flex flex-wrap gap-x-4 gap-y-1 text-[13px] text-muted *:inline-flex *:items-center *:gap-1.5 empty:hidden">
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
      </div>
      <div className="grid content-start gap-2.5 xl:justify-items-end">
        <dl className="flex flex-wrap gap-x-6 gap-y-2 empty:hidden">
          {figures.map(([label, count]) => (
            <div key={label}>
              <dt className="text-xs text-muted">{label}</dt>
              <dd className="text-lg leading-snug font-semibold tabular-nums">{formatCount(count!)}</dd>
            </div>
          ))}
        </dl>
        {canFilter && (
          <div className="print:hidden">
            <FilterButton row={row} />
          </div>
        )}
      </div>
      <div className="absolute top-3 right-2 sm:right-3 print:hidden">
        <CardMenu title="Profile" analysis={profile} result={result} />
      </div>
    </section>
  );
}
