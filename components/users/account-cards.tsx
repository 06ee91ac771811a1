"use client";

import type { ReactNode } from "react";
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
import { leader } from "../view/findings";
import { formatHandle, plural } from "../view/format";
import type { AnalysisOptions } from "../view/use-analysis";

interface TopAuthorsProps extends AnalysisOptions {
  /** Shows a plain top ten. The value is the prefix of the card's URL parameters. */
  brief?: string;
  title?: string;
  footer?: ReactNode;
}

export function TopAuthorsCard({ brief, title, footer, ...options }: TopAuthorsProps): ReactNode {
  const card = useCard(topAuthors, { id: brief, fixed: { plain: Boolean(brief) }, ...options });
  return (
    <Card
      card={card}
      title={title}
      footer={footer}
      empty="None of these tweets names its author."
      finding={({ rows }) =>
        leader(
          rows,
          ({ author }) => formatHandle(author),
          ({ tweets }) => tweets,
          ({ tweets }) => plural(tweets, "tweet"),
        )
      }
      controls={
        !brief &&
        !card.answer?.missing.length && (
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
        <>
          <TopSelect card={card} />
          <BreakdownPicker card={card} />
        </>
      }
      type="account"
      reader={{
        name: ({ account }) => formatHandle(account),
        uses: ({ mentions }) => mentions,
        tweets: ({ mentions }) => mentions,
        unit: "mention",
      }}
      bar={({ account, name }) => ({ value: account, detail: name })}
    />
  );
}

export function InfluentialAuthorsCard(): ReactNode {
  const { fields } = useDataset().facts;
  const card = useCard(influentialAuthors, { defaults: { includeUnverified: !fields.includes("verified") } });
  // The follower growth card above already says that this field is missing.
  if (!fields.includes("followers")) return null;
  return (
    <Card
      card={card}
      wide
      empty={
        card.params.includeUnverified
          ? "None of these tweets has a follower count."
          : "No verified account wrote any of these tweets."
      }
      finding={({ rows }) =>
        leader(
          rows,
          ({ author }) => formatHandle(author),
          ({ followers }) => followers,
          ({ followers }) => plural(followers, "follower"),
        )
      }
      controls={
        <>
          <TopSelect card={card} />
          <Checkbox
            label="Include unverified accounts"
            checked={card.params.includeUnverified}
            onChange={(includeUnverified) => card.set({ includeUnverified })}
          />
        </>
      }
    >
      {({ rows, columns, params }) => (
        <DataTable
          label="Influential authors"
          rows={rows}
          columns={columns.filter(({ name }) => name !== "verified" || params.includeUnverified)}
        />
      )}
    </Card>
  );
}
