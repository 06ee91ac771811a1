import { ExternalLink } from "lucide-react";
import type { ReactNode } from "react";
import { type DetailedTweet, tweet as tweetAnalysis } from "@/lib/analyses/reader/tweet";
import { type Filter, NO_FILTER } from "@/lib/query/filter/filter";
import { NearCopies } from "../../copies/near-copies";
import { Notice } from "../../ui/notice";
import { OutsideLink } from "../../ui/outside-link";
import { formatHandle } from "../../view/format";
import { CLEARED, useFilter } from "../../view/url-state";
import { useAnalysis } from "../../view/use-analysis";
import { type TweetRef, refOf, wantedTweet } from "../open-tweet";
import { TweetItem } from "../tweet-item";
import { TweetText } from "../tweet-text";
import { CopyButtons } from "./copy-buttons";
import { FieldsSection } from "./fields-section";
import { RetweetsSection } from "./retweets-section";
import { Section } from "./section";
import { ThreadSection } from "./thread-section";

interface OriginalProps {
  tweet: DetailedTweet;
  /** The tweet that it quotes or retweets, if that is a row of the dataset. */
  original: DetailedTweet | undefined;
  filter: Filter;
}

const BOX = "rounded-lg border px-3 py-2";

function OriginalSection({ tweet, original, filter }: OriginalProps): ReactNode {
  if (tweet.type !== "quote" && tweet.type !== "retweet") return null;
  const title = tweet.type === "quote" ? "Quoted tweet" : "Original";
  if (original) {
    return (
      <Section title={title}>
        <TweetItem tweet={original} filter={filter} className={BOX} />
      </Section>
    );
  }
  const url = tweet.original_url;
  const by = tweet.toward ? ` It is by ${formatHandle(tweet.toward)}.` : "";
  const about = tweet.target_id === null ? "The files do not give its id." : "It is not a row of this dataset.";
  return (
    <Section
      title={title}
      about={
        <>
          {about}
          {by}{" "}
          {url && (
            <OutsideLink url={url} className="link underline">
              Open it on its platform
            </OutsideLink>
          )}
        </>
      }
    >
      {tweet.quoted_text && (
        <blockquote className={BOX}>
          {tweet.type === "retweet" && <p className="text-xs text-muted">It quotes:</p>}
          <TweetText text={tweet.quoted_text} filter={NO_FILTER} />
        </blockquote>
      )}
    </Section>
  );
}

/** Everything in the panel below its heading. */
export function TweetDetails({ opened }: { opened: TweetRef }): ReactNode {
  const { filter } = useFilter();
  const { answer, error } = useAnalysis(tweetAnalysis, wantedTweet(opened), { filter: CLEARED });
  const [tweet, original] = answer?.rows ?? [];
  if (error)
    return (
      <div className="p-4 sm:p-5">
        <Notice>{error.message}</Notice>
      </div>
    );
  if (!tweet)
    return (
      <p aria-busy className="p-4 text-muted sm:p-5">
        Loading…
      </p>
    );

  return (
    <div className="px-4 pb-6 sm:px-5">
      <div className="grid grid-cols-1 gap-3 py-4">
        {tweet.role === "retweet" && (
          <Notice caution>The dataset has this tweet only as retweets. This is the earliest of them.</Notice>
        )}
        <TweetItem inPanel tweet={tweet} filter={filter} />
        <CopyButtons tweet={tweet}>
          {tweet.post_url && (
            <OutsideLink url={tweet.post_url} className="button">
              <ExternalLink size={14} aria-hidden /> Open the post
            </OutsideLink>
          )}
        </CopyButtons>
      </div>
      <OriginalSection tweet={tweet} original={original} filter={filter} />
      {tweet.type !== "retweet" && <ThreadSection tweet={tweet} />}
      <RetweetsSection wanted={wantedTweet(refOf(tweet))} ofOriginal={tweet.type === "retweet"} />
      <NearCopies text={tweet.text} tweetKey={tweet.tweet_key} />
      <FieldsSection tweet={tweet} />
    </div>
  );
}
