import Link from "next/link";
import { usePathname } from "next/navigation";
import type { MouseEvent, ReactNode } from "react";
import { applyChange } from "../view/url-change";
import { useUrlParams } from "../view/url-params";
import { refOf, tweetParams, useOpenTweet } from "./open-tweet";

interface TweetLinkProps {
  tweet: { id: string | null; tweet_key: number };
  /** Its place in a list that the keyboard moves through. */
  index?: number;
  label?: string;
  className?: string;
  children: ReactNode;
}

/** A click on a tweet that neither used one of its controls nor ended a selection of text. */
export function isPlainClick({ target }: MouseEvent): boolean {
  return !(target as Element).closest("a, button") && getSelection()?.isCollapsed !== false;
}

/** Opens a tweet's panel. It is a real link, so it can also be copied or opened in another tab. */
export function TweetLink({ tweet, index, label, className = "link", children }: TweetLinkProps): ReactNode {
  const open = useOpenTweet();
  const href = `${usePathname()}?${applyChange(useUrlParams(), tweetParams(refOf(tweet)))}`;
  return (
    <Link
      prefetch={false}
      href={href}
      aria-label={label}
      data-tweet-index={index}
      data-snapshot="skip"
      className={className}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return;
        event.preventDefault();
        open(refOf(tweet));
      }}
    >
      {children}
    </Link>
  );
}
