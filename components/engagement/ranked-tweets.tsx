import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import type { TopTweetRow } from "@/lib/analyses/engagement/top-tweets";
import { refOf, useOpenTweet } from "../tweets/open-tweet";
import { Handle } from "../ui/handle";
import { OutsideLink } from "../ui/outside-link";
import { ACCENT } from "../view/colours";
import { formatCount, formatDay } from "../view/format";

interface RankedTweetsProps {
  rows: readonly TopTweetRow[];
  zone: string;
  /** Further facts, in grey under a tweet's text. */
  factsOf(row: TopTweetRow): string[];
  wide?: boolean;
}

const MAX_LENGTH = 240;

/** The panel has the whole text. */
function excerpt(text: string): string {
  const characters = [...text.replace(/\s+/g, " ")];
  return characters.length > MAX_LENGTH
    ? `${characters.slice(0, MAX_LENGTH).join("").trimEnd()}…`
    : characters.join("");
}

export function RankedTweets({ rows, zone, factsOf, wide }: RankedTweetsProps): ReactNode {
  const open = useOpenTweet();
  const most = rows[0]!.value;
  return (
    <ol className={`-mt-1 gap-x-10 text-[13px] ${wide ? "xl:columns-2" : ""}`}>
      {rows.map((row) => {
        const { id, tweet_key, retweet_key, author, time, url, value } = row;
        return (
          <li key={retweet_key ?? tweet_key} className="flex break-inside-avoid gap-3 border-t py-2.5">
            <div className="w-[4.5rem] shrink-0">
              <p className="font-semibold tabular-nums">{formatCount(value)}</p>
              <div
                className="mt-1 h-1.5 rounded-[2px]"
                style={{ width: `max(2px, ${(value / most) * 100}%)`, background: ACCENT }}
              />
            </div>
            <div className="min-w-0 flex-1">
              <button
                dir="auto"
                className="block min-h-6 w-full text-start text-sm wrap-anywhere hover:underline"
                title={tweet_key === null ? "Show one of its retweets" : "Show this tweet"}
                onClick={() => open(tweet_key === null ? { key: retweet_key! } : refOf({ id, tweet_key }))}
              >
                {excerpt(row.text) || <span className="text-muted italic">No text</span>}
              </button>
              <p className="flex flex-wrap items-center gap-x-3 text-xs leading-6 wrap-anywhere text-muted">
                {author && <Handle account={author} />}
                {time && <time dateTime={time}>{formatDay(time, zone)}</time>}
                {url && (
                  <span data-snapshot="skip">
                    <OutsideLink url={url} className="link inline-flex items-center gap-1">
                      Open the post <ExternalLink size={12} aria-hidden />
                    </OutsideLink>
                  </span>
                )}
                {factsOf(row).map((fact) => (
                  <span key={fact}>{fact}</span>
                ))}
              </p>
            </div>
          </li>
        );
      })}
    </ol>
  );
}
