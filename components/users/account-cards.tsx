"use client";

import type { ReactNode } from "react";
import { tweetCount } from "@/lib/analyses/activity/summary";
import { influentialAuthors } from "@/lib/analyses/users/influential-authors";
import { topAuthors } from "@/lib/analyses/users/top-authors";
import { topMentions } from "@/lib/analyses/users/top-mentions";
import { Card } from "../card/card";
import { BreakdownPicker, TopSelect } from "../card/card-controls";
import { RankingCard } from "../card/ranking-card";
import { useCard } from "../card/use-card";
import { useRanking } from "../card/use-ranking";
import { BreakdownRanking } from "../charts/breakdown-ranking";
import { DataTable } from "../charts/data-table";
import { Ranking } from "../charts/ranking";
import { Checkbox } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS, describeHighest, describeLeader, joinSentences } from "../findings/finding-rules";
import { sumOf } from "../findings/findings";
import { formatHandle, formatMention, formatShare, plural } from "../view/format";
import { type AnalysisOptions, useAnalysis } from "../view/use-analysis";

interface TopAuthorsProps extends AnalysisOptions {
  /** Shows a plain top ten. The value is the prefix of the card's URL parameters. */
  brief?: string;
  title?: string;
  footer?: ReactNode;
}

/** The leader, and how much of the selection the listed authors wrote. */
function describeAuthors(rows: readonly { author: string; tweets: number }[], total: number | undefined): string {
  const listed = sumOf(rows, ({ tweets }) => tweets);
  return joinSentences(
    describeLeader(rows, { name: ({ author }) => formatHandle(author), count: ({ tweets }) => tweets }),
    total !== undefined &&
      total >= MIN_BASE_TWEETS &&
      rows.length > 1 &&
      listed < total &&
      `These ${rows.length} wrote ${formatShare(listed / total)} of the tweets.`,
  );
}

export function TopAuthorsCard({ brief, title, footer, ...options }: TopAuthorsProps): ReactNode {
  const card = useCard(topAuthors, { id: brief, fixed: { plain: Boolean(brief) }, ...options });
  const count = useAnalysis(tweetCount, {}, options);
  const total = card.busy || count.busy ? undefined : count.answer?.rows[0]?.tweets;
  return (
    <Card
      card={card}
      title={title}
      footer={footer}
      empty={total === 0 ? undefined : "The files do not name the authors of these tweets."}
      finding={({ rows }) => describeAuthors(rows, total)}
      controls={
        !brief &&
        card.answer?.rows.length !== 0 && (
          <>
            <TopSelect card={card} />
            <BreakdownPicker card={card} />
          </>
        )
      }
    >
      {({ rows, columns }) =>
        brief ? (
          <Ranking
            type="author"
            bars={rows.map(({ author, tweets }) => ({
              value: author,
              size: tweets,
              pick: { ...options.filter, author: [author] },
            }))}
          />
        ) : (
          <BreakdownRanking
            type="author"
            rows={rows}
            columns={columns}
            bar={({ author, name, tweets }) => ({ value: author, size: tweets, detail: name === author ? null : name })}
          />
        )
      }
    </Card>
  );
}

export function TopMentionsCard(): ReactNode {
  const card = useRanking(topMentions);
  return (
    <RankingCard
      card={card}
      empty="None of these tweets mentions an account."
      controls={
        card.answer?.rows.length !== 0 && (
          <>
            <TopSelect card={card} />
            <BreakdownPicker card={card} />
          </>
        )
      }
      type="account"
      reader={{
        name: ({ account }) => formatMention(account),
        uses: ({ mentions }) => mentions,
        tweets: ({ mentions }) => mentions,
        unit: "mention",
      }}
      bar={({ account, name }) => ({ value: account, detail: name })}
    />
  );
}

/** Verified authors by followers; or all authors, if none of them is verified. */
export function InfluentialAuthorsCard(): ReactNode {
  const hasMarks = useDataset().facts.fields.includes("verified");
  const card = useCard(influentialAuthors, { fixed: hasMarks ? {} : { includeUnverified: true } });
  const noneVerified = card.answer?.rows.length === 0 && !card.answer.params.includeUnverified;
  const everyone = useAnalysis(
    influentialAuthors,
    { ...card.params, includeUnverified: true },
    { ready: noneVerified },
  );
  const shown = noneVerified ? { ...card, ...everyone } : card;
  return (
    <Card
      card={shown}
      wide
      empty="None of these tweets has a follower count."
      finding={({ rows }) =>
        joinSentences(
          describeHighest(rows, {
            name: ({ author }) => formatHandle(author),
            value: ({ followers }) => followers,
            amount: ({ followers }) => plural(followers, "follower"),
          }),
          noneVerified && "None of these authors is marked as verified.",
        )
      }
      controls={
        shown.answer?.rows.length !== 0 && (
          <>
            <TopSelect card={card} />
            {hasMarks && !noneVerified && (
              <Checkbox
                label="Include unverified accounts"
                checked={card.params.includeUnverified}
                onChange={(includeUnverified) => card.set({ includeUnverified })}
              />
            )}
          </>
        )
      }
    >
      {({ rows, columns }) => {
        const isUseful: Record<string, boolean> = {
          name: rows.some(({ name, author }) => name !== null && name !== author),
          lifetime_tweets: rows.some(({ lifetime_tweets }) => lifetime_tweets !== null),
          verified: new Set(rows.map(({ verified }) => verified)).size > 1,
        };
        return (
          <DataTable
            label="Influential authors"
            rows={rows}
            columns={columns.filter(({ name }) => isUseful[name] ?? true)}
          />
        );
      }}
    </Card>
  );
}
