import { type ReactNode, useMemo } from "react";
import type { Copy, Trace } from "@/lib/analyses/copies/trace";
import { markDifferences } from "@/lib/ml/copies/differences";
import { TweetLink } from "../tweets/tweet-link";
import { Handle } from "../ui/handle";
import { formatValue, plural } from "../view/format";
import { useFilter } from "../view/url-state";

/** "12 tweets by 3 accounts and 40 retweets", without the parts that are 0 or unknown. */
export function describeCounts({
  tweets,
  authors,
  retweets,
}: {
  tweets: number;
  authors: number | null;
  retweets: number;
}): string {
  const written = `${plural(tweets, "tweet")}${authors ? ` by ${plural(authors, "account")}` : ""}`;
  return [tweets > 0 && written, retweets > 0 && plural(retweets, "retweet")].filter(Boolean).join(" and ");
}

const ADDED = "rounded-sm bg-wash px-0.5 text-accent underline underline-offset-2";
const REMOVED = "mx-0.5 rounded-sm bg-danger/8 px-0.5 text-danger line-through";

export function MarksLegend(): ReactNode {
  return (
    <p className="mb-2 text-xs text-muted">
      Compared with the text above: <span className={ADDED}>added</span> and <span className={REMOVED}>missing</span>{" "}
      words.
    </p>
  );
}

/** A copy's text, with its differences from the text that was looked for. */
export function MarkedText({ sought, copy }: { sought: Trace["sought"]; copy: Copy }): ReactNode {
  const parts = useMemo(() => markDifferences(sought, copy), [sought, copy]);
  return (
    <p dir="auto" className="leading-relaxed wrap-anywhere">
      {parts.map(({ text, change }, at) =>
        change === "added" ? (
          <ins key={at} className={ADDED}>
            {text}
          </ins>
        ) : change === "removed" ? (
          <del key={at} className={REMOVED}>
            {text}
          </del>
        ) : (
          text
        ),
      )}
    </p>
  );
}

/** When and by whom a copy was posted, with a link that opens its panel. */
export function Byline({ copy, prefix }: { copy: Copy; prefix?: string }): ReactNode {
  const { tz } = useFilter().filter;
  const time = copy.time && formatValue("instant", copy.time, tz);
  const label = ["Open the tweet", copy.author && `by ${copy.author}`, time && `of ${time}`];
  return (
    <p className="flex flex-wrap items-center gap-x-2 text-xs wrap-anywhere text-muted tabular-nums">
      {time && <span>{prefix ? `${prefix} ${time}` : time}</span>}
      {copy.author && <Handle account={copy.author} />}
      {copy.type === "retweet" && <span>{copy.toward ? `retweeting @${copy.toward}` : "a retweet"}</span>}
      <TweetLink tweet={copy} label={label.filter(Boolean).join(" ")} className="link ml-auto leading-6">
        Open
      </TweetLink>
    </p>
  );
}

export function ShowMore({ onClick }: { onClick(): void }): ReactNode {
  return (
    <button className="link py-2 text-[13px]" data-snapshot="skip" onClick={onClick}>
      Show more
    </button>
  );
}
