import type { ReactNode } from "react";
import { TweetLink } from "../tweets/tweet-link";
import { Handle } from "../ui/handle";

export interface Quote {
  text: string;
  author?: string | null;
  aside?: ReactNode;
  /** With a key, the quote links to its tweet's panel. */
  tweet_key?: number;
  id?: string | null;
}

/** A few tweets, as evidence beside a chart. */
export function Quotes({ quotes }: { quotes: readonly Quote[] }): ReactNode {
  return (
    <ul className="text-[13px]">
      {quotes.map(({ text, author, aside, tweet_key, id = null }, index) => (
        <li key={index} className="border-t py-2 first:border-0">
          <p dir="auto" className="line-clamp-6 wrap-anywhere">
            {text}
          </p>
          <p className="mt-0.5 flex flex-wrap gap-x-2 text-xs wrap-anywhere text-muted tabular-nums empty:hidden">
            {aside && <span>{aside}</span>}
            {author && <Handle account={author} />}
            {tweet_key !== undefined && <TweetLink tweet={{ id, tweet_key }}>Details</TweetLink>}
          </p>
        </li>
      ))}
    </ul>
  );
}
