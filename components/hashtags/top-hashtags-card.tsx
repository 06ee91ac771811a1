"use client";

import type { ReactNode } from "react";
import { topHashtags } from "@/lib/analyses/terms/top-hashtags";
import { BreakdownPicker, TopSelect } from "../card/card-controls";
import { RankingCard } from "../card/ranking-card";
import { useRanking } from "../card/use-ranking";
import { Checkbox } from "../ui/controls";
import type { AnalysisOptions } from "../view/use-analysis";

interface TopHashtagsProps extends AnalysisOptions {
  /** Shows a half-width top ten. The value is the prefix of the card's URL parameters. */
  brief?: string;
  title?: string;
  controls?: ReactNode;
  footer?: ReactNode;
}

export function TopHashtagsCard({ brief, title, controls, footer, ...options }: TopHashtagsProps): ReactNode {
  const card = useRanking(topHashtags, { id: brief, defaults: { top: brief ? 10 : 15 }, ...options });
  return (
    <RankingCard
      card={card}
      title={title}
      wide={!brief}
      ranks={!brief}
      empty="None of these tweets has a hashtag."
      footer={footer}
      controls={
        brief || card.answer?.rows.length === 0 ? (
          controls
        ) : (
          <>
            <TopSelect card={card} />
            <BreakdownPicker card={card} />
            <Checkbox
              label="Match case"
              checked={card.params.matchCase}
              onChange={(matchCase) => card.set({ matchCase })}
            />
          </>
        )
      }
      type="hashtag"
      reader={{
        name: ({ hashtag }) => `#${hashtag}`,
        uses: ({ uses }) => uses,
        tweets: ({ tweets }) => tweets,
        unit: "use",
      }}
      bar={({ hashtag }) => ({ value: hashtag })}
    />
  );
}
