import type { ReactNode } from "react";
import { type ListedTweet, tweets } from "@/lib/analyses/reader/tweets";
import { Card } from "../card/card";
import { MoreLink } from "../card/card-controls";
import { Quotes } from "../charts/quotes";
import { Handle } from "../ui/handle";
import { useDataset } from "../view/dataset-context";
import { formatDay, plural } from "../view/format";
import { useAnalysis } from "../view/use-analysis";

const SHOWN = 3;
/** Enough to find a few that are neither retweets nor repeats. */
const FETCHED = 30;

const isRetweet = ({ type }: ListedTweet): boolean => type === "retweet";

/** Own words before retweets, each text once, and if the list has several authors, each of those once. */
function chooseSample(rows: readonly ListedTweet[]): ListedTweet[] {
  const byAuthor = rows.length > SHOWN && new Set(rows.map(({ author }) => author)).size >= SHOWN;
  const isSame = (a: ListedTweet, b: ListedTweet): boolean => a.text === b.text || (byAuthor && a.author === b.author);
  return rows
    .toSorted((a, b) => Number(isRetweet(a)) - Number(isRetweet(b)))
    .filter((tweet, at, sorted) => sorted.findIndex((other) => isSame(other, tweet)) === at)
    .slice(0, SHOWN);
}

function Aside({ tweet, zone }: { tweet: ListedTweet; zone: string }): ReactNode {
  const { time, toward, likes } = tweet;
  const kind = isRetweet(tweet) ? "Retweet" : likes && plural(likes, "like");
  return (
    <>
      {[time && formatDay(time, zone), kind].filter(Boolean).join(" · ")}
      {isRetweet(tweet) && toward && (
        <>
          {" of "}
          <Handle account={toward} className="underline" />
        </>
      )}
    </>
  );
}

/** A few of the selected tweets: the most liked, or the latest if the files have no likes. */
export function SampleTweetsCard({ title, withAuthors }: { title: string; withAuthors?: boolean }): ReactNode {
  const { fields } = useDataset().facts;
  const sort = fields.includes("likes") ? "likes" : "time";
  const card = useAnalysis(tweets, { sort, top: FETCHED });
  const found = card.answer?.rows ?? [];
  const rows = chooseSample(found);
  const liked = rows.every((tweet) => !isRetweet(tweet) && tweet.likes);
  const dated = rows.every(({ time }) => time);
  const order = sort === "likes" ? liked && "Some of the most liked." : dated && "Some of the latest.";
  return (
    <Card
      wide
      card={{ ...card, analysis: tweets, answer: card.answer && { ...card.answer, rows } }}
      title={title}
      finding={() => (found.length > SHOWN && order) || ""}
      footer={found.length > rows.length && <MoreLink route="/tweets">Read them all</MoreLink>}
    >
      {({ filter }) => (
        <div
          className={`grid grid-cols-1 gap-x-8 ${rows.length > 1 ? "lg:auto-cols-fr lg:grid-flow-col lg:grid-cols-none" : ""}`}
        >
          {rows.map((tweet) => (
            <Quotes
              key={tweet.tweet_key}
              quotes={[
                {
                  ...tweet,
                  author: withAuthors ? tweet.author : null,
                  aside: <Aside tweet={tweet} zone={filter.tz} />,
                },
              ]}
            />
          ))}
        </div>
      )}
    </Card>
  );
}
