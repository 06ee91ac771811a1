import type { ReactNode } from "react";
import { z } from "zod";
import { summary } from "@/lib/analyses/activity/summary";
import type { Count } from "@/lib/analyses/engagement/counts";
import { type OriginalsBy, type TopTweetRow, topTweets } from "@/lib/analyses/engagement/top-tweets";
import { engagement } from "@/lib/analyses/engagement/totals";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { MIN_LEADER_TWEETS } from "../findings/finding-rules";
import { isolated, largest, sumOf } from "../findings/findings";
import { formatCount, formatHandle, formatShare, plural } from "../view/format";
import { useControls } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { RankedTweets } from "./ranked-tweets";
import { amountOf, noTweetsWith } from "./wording";

const SIZES = [5, 10, 20, 50, 100];

const aboveZero = (rows: readonly TopTweetRow[]): TopTweetRow[] => rows.filter(({ value }) => value > 0);

function otherCounts(row: TopTweetRow, except: string): string[] {
  return (["likes", "retweets", "replies", "views"] as const).flatMap((count) =>
    count !== except && row[count] ? [amountOf(row[count], count)] : [],
  );
}

/** Names an account that wrote a third of the list or more. */
function dominantAuthor(rows: readonly TopTweetRow[]): string {
  const tweetsBy = ({ author }: TopTweetRow): number => rows.filter((row) => author && row.author === author).length;
  const first = largest(rows, tweetsBy)!;
  const tweets = tweetsBy(first);
  if (tweets < 2 || tweets < rows.length / 3) return "";
  return ` ${isolated(formatHandle(first.author!))} wrote ${tweets === rows.length ? "all" : formatCount(tweets)} of the ${formatCount(rows.length)}.`;
}

function topFinding(
  rows: readonly TopTweetRow[],
  count: Count,
  total: number | undefined,
  hasAuthors: boolean,
): string {
  if (rows.length === 0) return `No selected tweet has any ${count}.`;
  if (!total) return "";
  const share = formatShare(Math.min(sumOf(rows, ({ value }) => value) / total, 1));
  const these = rows.length === 1 ? "This tweet has" : `These ${formatCount(rows.length)} tweets have`;
  return `${these} ${share} of all ${count}.${hasAuthors ? dominantAuthor(rows) : ""}`;
}

export function TopTweetsCard({ count, wide }: { count: Count; wide: boolean }): ReactNode {
  const card = useCard(topTweets, { defaults: { top: wide ? 10 : 5 }, fixed: { by: count } });
  const totals = useAnalysis(engagement).answer?.rows;
  const authors = useAnalysis(summary).answer?.rows[0]?.authors ?? 0;
  const shown = (card.answer?.params.by ?? count) as Count;
  return (
    <Card
      card={card}
      title={`Top tweets by ${shown}`}
      wide={wide}
      finding={({ rows }) =>
        topFinding(aboveZero(rows), shown, totals?.find((row) => row.count === shown)?.total, authors > 1)
      }
      controls={<TopSelect card={card} sizes={SIZES} />}
      empty={noTweetsWith(shown)}
    >
      {({ rows, filter }) =>
        rows[0]!.value > 0 && (
          <RankedTweets
            rows={aboveZero(rows)}
            zone={filter.tz}
            wide={wide}
            factsOf={(row) => otherCounts(row, shown)}
          />
        )
      }
    </Card>
  );
}

const RANKS: Record<OriginalsBy, { label: string; title: string; count?: Count }> = {
  "retweets-here": { label: "Retweets in this dataset", title: "Most retweeted in this dataset" },
  "original-likes": { label: "Likes on the platform", title: "Originals with the most likes", count: "likes" },
  "original-retweets": {
    label: "Retweets on the platform",
    title: "Originals with the most retweets",
    count: "retweets",
  },
};
const RANK_NAMES = Object.keys(RANKS) as OriginalsBy[];
const VIEW = z.object({ rank: z.enum(RANK_NAMES).default("retweets-here") });

function originalsFinding(rows: readonly TopTweetRow[], by: OriginalsBy): string {
  if (rows.length === 0) return `No retweet states any ${RANKS[by].count} for its original.`;
  const most = rows[0]!.value;
  if (by === "retweets-here" && most < MIN_LEADER_TWEETS)
    return `No original is retweeted more than ${["once", "twice"][most - 1] ?? `${most} times`} here.`;
  const present = rows.filter(({ tweet_key }) => tweet_key !== null).length;
  const where =
    present === rows.length
      ? "All are in the dataset themselves."
      : present === 0
        ? "The dataset has only their retweets."
        : `The dataset has ${formatCount(present)} of the originals themselves.`;
  const these = rows.length === 1 ? "This original has" : `These ${formatCount(rows.length)} originals have`;
  const total = `${these} ${plural(
    sumOf(rows, (row) => row.retweets_here!),
    "retweet",
  )} here.`;
  return rows.length === 1 ? total : `${total}${dominantAuthor(rows)} ${where}`;
}

function originalFacts(row: TopTweetRow, by: OriginalsBy): string[] {
  const { retweets_here = 0, retweeters } = row;
  const stated = otherCounts(row, RANKS[by].count ?? "");
  return [
    ...(by === "retweets-here" ? [] : [`${plural(retweets_here, "retweet")} here`]),
    ...(retweeters && retweeters < retweets_here ? [`Retweeted by ${plural(retweeters, "account")}`] : []),
    ...(stated.length > 0 ? [`On the platform: ${stated.join(", ")}`] : []),
  ];
}

/** The originals of the selected retweets. Their figures are real even where the tweets' own counts are zero. */
export function OriginalsCard({ wide = false }: { wide?: boolean }): ReactNode {
  const { fields } = useDataset().facts;
  const [{ rank }, setView] = useControls("originals", VIEW, {});
  const card = useCard(topTweets, { id: "originals", defaults: { top: wide ? 10 : 5 }, fixed: { by: rank } });
  const shown = (card.answer?.params.by ?? rank) as OriginalsBy;
  const offered = RANK_NAMES.filter((name) => !RANKS[name].count || fields.includes(`original_${RANKS[name].count}`));
  // A long list in which every original has one retweet is in no meaningful order.
  const { rows = [] } = card.answer ?? {};
  const isFlat = shown === "retweets-here" && rows.length >= card.params.top && rows[0]!.value === 1;
  const listed = isFlat ? { ...card, answer: { ...card.answer!, rows: [] } } : card;
  const none = isFlat ? "No original is retweeted more than once here." : "The filter selects no retweets.";
  return (
    <Card
      card={listed}
      title={RANKS[shown].title}
      wide={wide}
      finding={({ rows }) => originalsFinding(aboveZero(rows), shown)}
      empty={shown === "retweets-here" ? none : "No selected retweet states this count."}
      controls={
        <>
          {offered.length > 1 && (
            <Select
              label="Rank by"
              value={rank}
              options={offered.map((name) => [name, RANKS[name].label])}
              onChange={(chosen) => setView({ rank: chosen })}
            />
          )}
          <TopSelect card={listed} sizes={SIZES} />
        </>
      }
    >
      {({ rows, filter }) =>
        rows[0]!.value > 0 && (
          <RankedTweets
            rows={aboveZero(rows)}
            zone={filter.tz}
            wide={wide}
            factsOf={(row) => originalFacts(row, shown)}
          />
        )
      }
    </Card>
  );
}
