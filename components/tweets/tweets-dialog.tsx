import { type ReactNode, useState } from "react";
import { Quotes } from "../charts/quotes";
import { Dialog } from "../ui/dialog";
import { ScrollList } from "../ui/scroll-list";
import { formatValue } from "../view/format";
import { useFilter } from "../view/url-state";
import { useTweetsAt } from "../view/use-tweets-at";

export interface TweetList {
  title: string;
  /** A sentence that gives the number of tweets and their order. */
  about: string;
  tweets: readonly { key: number; aside?: string }[];
}

const PAGE = 50;

/** Lists tweets that no filter can select, such as those in one cell of a confusion matrix. */
export function TweetsDialog({ title, about, tweets, onClose }: TweetList & { onClose(): void }): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const { tz } = useFilter().filter;
  const { data = [], error, isFetching } = useTweetsAt(tweets.slice(0, shown));
  const quotes = data.map(({ tweet, aside }) => ({
    ...tweet,
    aside: aside ?? (tweet.time && formatValue("instant", tweet.time, tz)),
  }));
  return (
    <Dialog wide title={title} onClose={onClose}>
      <p className="text-muted">{about}</p>
      <ScrollList label="Tweets" busy={isFetching} error={error}>
        <Quotes quotes={quotes} />
        {shown < tweets.length && (
          <button className="link py-2 text-[13px]" onClick={() => setShown(shown + PAGE)}>
            Show more
          </button>
        )}
      </ScrollList>
    </Dialog>
  );
}
