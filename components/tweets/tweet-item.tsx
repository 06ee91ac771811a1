import {
  BadgeCheck,
  Bookmark,
  CircleUser,
  ExternalLink,
  Eye,
  Heart,
  Image as Picture,
  Languages,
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
import type { ListedTweet } from "@/lib/analyses/reader/tweets";
import { domainOf } from "@/lib/tweet/links";
import { Swatch } from "../charts/legend";
import { Handle } from "../ui/handle";
import { OutsideLink } from "../ui/outside-link";
import { useColours } from "../view/colours";
import { formatCompact, formatValue, humanise, labelOf, plural } from "../view/format";
import { changeFilter } from "../view/url-state";
import { refOf, useOpenTweet } from "./open-tweet";
import { TweetColumns } from "./tweet-columns";
import { TweetLabels } from "./tweet-labels";
import { TweetLink, isPlainClick } from "./tweet-link";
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

type Count = [icon: LucideIcon, label: string, count: number | null | undefined];

function listOriginalCounts(tweet: TweetRow): Count[] {
  return [
    [Heart, "Original’s likes", tweet.original_likes],
    [Repeat2, "Original’s retweets", tweet.original_retweets],
    [MessageCircle, "Original’s replies", tweet.original_replies],
    [Quote, "Original’s quotes", tweet.original_quotes],
    [Eye, "Original’s views", tweet.original_views],
  ];
}

function Counts({ counts }: { counts: readonly Count[] }): ReactNode {
  return counts.map(([icon, label, count]) =>
    count ? (
      <Fact key={label} icon={icon} label={label}>
        {formatCompact(count)}
      </Fact>
    ) : null,
  );
}

/** Links to a tweet's media. Nothing is loaded from them. */
function Media({ tweet: { media_kinds: kinds, media_urls: urls } }: { tweet: TweetRow }): ReactNode {
  const label = kinds?.map((kind) => (kind === "gif" ? "GIF" : humanise(kind))).join(", ") ?? "Media";
  return (
    <Fact icon={Picture}>
      {urls?.length === 1 ? <OutsideLink url={urls[0]!}>{label}</OutsideLink> : label}
      {urls &&
        urls.length > 1 &&
        urls.map((url, at) => (
          <OutsideLink key={url} url={url} className="link min-h-6 min-w-6 text-center leading-6">
            {at + 1}
          </OutsideLink>
        ))}
    </Fact>
  );
}

interface TweetItemProps {
  tweet: ListedTweet;
  filter: Filter;
  /** Its place in the reader's list. */
  index?: number;
  /** It heads its own panel, which lists its fields and has its links. */
  inPanel?: boolean;
  allLabels?: boolean;
  className?: string;
}

export function TweetItem({
  tweet,
  filter,
  index,
  inPanel,
  allLabels = false,
  className = "",
}: TweetItemProps): ReactNode {
  const open = useOpenTweet();
  const colourOf = useColours();
  const { author, name, toward, category, place, country } = tweet;
  const relation = RELATIONS[tweet.type];
  // A retweet's own counts are zero or a copy, so those of its original are shown.
  const counts =
    tweet.type === "retweet"
      ? listOriginalCounts(tweet)
      : ([
          [Heart, "Likes", tweet.likes],
          [Repeat2, "Retweets", tweet.retweets],
          [MessageCircle, "Replies", tweet.replies],
          [Quote, "Quotes", tweet.quotes],
          [Eye, "Views", tweet.views],
          [Bookmark, "Bookmarks", tweet.bookmarks],
        ] satisfies Count[]);
  const text = tweet.expanded_text ?? tweet.text;
  const links = tweet.links?.split(" ").filter((url) => !text.includes(url)) ?? [];

  return (
    <article
      className={`grid grid-cols-1 gap-1 ${className}`}
      onClick={(event) => !inPanel && isPlainClick(event) && open(refOf(tweet))}
    >
      <div className="flex flex-wrap items-center gap-x-1.5 text-[13px] wrap-anywhere text-muted">
        {name && name !== author && <bdi className="font-semibold text-ink">{name}</bdi>}
        {tweet.verified && <BadgeCheck size={14} className="text-accent" aria-label="Verified" />}
        {author && <Handle account={author} className="mr-2" />}
        {relation && (
          <Fact icon={relation[0]}>
            {relation[toward ? 2 : 1]} {toward && <Handle account={toward} />}
          </Fact>
        )}
        {(tweet.same_text ?? 1) > 1 && (
          <span className="rounded-md bg-raised px-1.5 text-xs leading-5 text-ink">
            {plural(tweet.same_text!, "tweet")} with this text
          </span>
        )}
        <span className="ml-auto flex items-center gap-x-3">
          {tweet.time && (
            <time dateTime={tweet.time} className="tabular-nums">
              {formatValue("instant", tweet.time, filter.tz)}
            </time>
          )}
          {tweet.post_url && !inPanel && (
            <OutsideLink
              url={tweet.post_url}
              className="relative -mx-1.5 grid size-6 place-items-center hover:text-accent"
            >
              <span title="Open the post">
                <ExternalLink size={13} aria-hidden />
              </span>
              <span className="sr-only">Open the post</span>
            </OutsideLink>
          )}
          {!inPanel && (
            <TweetLink tweet={tweet} index={index} className="link leading-6">
              Details
            </TweetLink>
          )}
        </span>
      </div>
      <TweetText text={text} filter={filter} />
      {tweet.quoted_text && !inPanel && (
        <blockquote className="my-1 grid grid-cols-1 gap-1 border-l-2 pl-3 text-[13px] text-muted">
          <p dir="auto" className="line-clamp-4 wrap-anywhere whitespace-pre-line">
            {tweet.quoted_text}
          </p>
          {tweet.type === "quote" && (
            <p className="flex flex-wrap gap-x-3.5 text-xs empty:hidden">
              <Counts counts={listOriginalCounts(tweet)} />
            </p>
          )}
        </blockquote>
      )}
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
        <Counts counts={counts} />
        {tweet.has_media && <Media tweet={tweet} />}
        {(place ?? country) && <Fact icon={MapPin}>{place ?? labelOf("country", country)}</Fact>}
        {!place && typeof tweet.latitude === "number" && (
          <Fact icon={MapPin} label="Coordinates">
            {tweet.latitude.toFixed(3)}, {tweet.longitude?.toFixed(3)}
          </Fact>
        )}
        {tweet.inferred_country && (
          <Fact icon={CircleUser}>{labelOf("country", tweet.inferred_country)} (inferred from the profile)</Fact>
        )}
        {tweet.inferred_language && (
          <Fact icon={Languages}>{labelOf("language", tweet.inferred_language)} (inferred)</Fact>
        )}
        {links.map((url) => (
          <Fact key={url} icon={Link2}>
            <OutsideLink url={url}>{domainOf(url)}</OutsideLink>
          </Fact>
        ))}
        {tweet.truncated && <span className="text-caution">Truncated</span>}
        {tweet.promoted && <span className="text-caution">Promoted</span>}
      </div>
      {!inPanel && <TweetLabels tweet={tweet} filter={filter} all={allLabels} />}
      {!inPanel && <TweetColumns tweet={tweet} zone={filter.tz} />}
    </article>
  );
}
