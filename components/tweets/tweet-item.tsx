import {
  BadgeCheck,
  Heart,
  Image as Picture,
  Link2,
  type LucideIcon,
  MapPin,
  MessageCircle,
  Quote,
  Repeat2,
  Reply,
} from "lucide-react";
import type { ReactNode } from "react";
import type { Filter } from "@/lib/query/filter/filter";
import type { TweetRow } from "@/lib/analyses/reader/tweets-at";
import { domainOf } from "@/lib/tweet/links";
import { Swatch } from "../charts/legend";
import { Handle } from "../ui/handle";
import { OutsideLink } from "../ui/outside-link";
import { useColours } from "../view/colours";
import { formatCompact, formatValue, labelOf } from "../view/format";
import { changeFilter } from "../view/url-state";
import { TweetLabels } from "./tweet-labels";
import { TweetText } from "./tweet-text";

const RELATIONS: Record<string, [LucideIcon, alone: string, before: string]> = {
  retweet: [Repeat2, "Retweet", "Retweet of"],
  quote: [Quote, "Quote", "Quoting"],
  reply: [Reply, "Reply", "Reply to"],
};

function Fact({ icon: Icon, label, children }: { icon: LucideIcon; label?: string; children: ReactNode }): ReactNode {
  return (
    <span className="inline-flex min-w-0 items-center gap-1 wrap-anywhere" title={label}>
      <Icon size={13} className="shrink-0" aria-label={label} aria-hidden={!label} />
      {children}
    </span>
  );
}

export function TweetItem({ tweet, filter }: { tweet: TweetRow; filter: Filter }): ReactNode {
  const colourOf = useColours();
  const { author, name, toward, category, place, country } = tweet;
  const relation = RELATIONS[tweet.type];
  const counts = [
    [Heart, "Likes", tweet.likes],
    [Repeat2, "Retweets", tweet.retweets],
    [MessageCircle, "Replies", tweet.replies],
  ] as const;
  const links = tweet.links?.split(" ").filter((url) => !tweet.text.includes(url)) ?? [];

  return (
    <article className="grid grid-cols-1 gap-1 border-t py-3.5">
      <div className="flex flex-wrap items-center gap-x-1.5 text-[13px] wrap-anywhere text-muted">
        {name && name !== author && <bdi className="font-semibold text-ink">{name}</bdi>}
        {tweet.verified && <BadgeCheck size={14} className="text-accent" aria-label="Verified" />}
        {author && <Handle account={author} className="mr-2" />}
        {relation && (
          <Fact icon={relation[0]}>
            {relation[toward ? 2 : 1]} {toward && <Handle account={toward} />}
          </Fact>
        )}
        {tweet.time && (
          <time dateTime={tweet.time} className={`tabular-nums ${author || relation ? "sm:ml-auto" : ""}`}>
            {formatValue("instant", tweet.time, filter.tz)}
          </time>
        )}
      </div>
      <TweetText text={tweet.text} sought={[filter.search ?? "", ...filter.word].filter(Boolean)} />
      <div className="mt-0.5 flex flex-wrap items-center gap-x-3.5 gap-y-1 text-xs text-muted empty:hidden">
        {category && (
          <button
            className="inline-flex items-center gap-1.5 text-left wrap-anywhere hover:underline"
            onClick={() => changeFilter({ category: [category] })}
          >
            <Swatch colour={colourOf("category", category)} />
            {labelOf("category", category)}
          </button>
        )}
        {tweet.type !== "retweet" &&
          counts.map(([icon, label, count]) =>
            count ? (
              <Fact key={label} icon={icon} label={label}>
                {formatCompact(count)}
              </Fact>
            ) : null,
          )}
        {tweet.has_media && <Fact icon={Picture}>Media</Fact>}
        {(place ?? country) && <Fact icon={MapPin}>{place ?? labelOf("country", country)}</Fact>}
        {links.map((url) => (
          <Fact key={url} icon={Link2}>
            <OutsideLink url={url}>{domainOf(url)}</OutsideLink>
          </Fact>
        ))}
        <TweetLabels tweet={tweet} filter={filter} />
        {tweet.truncated && <span className="text-caution">Truncated</span>}
        {tweet.promoted && <span className="text-caution">Promoted</span>}
      </div>
    </article>
  );
}
