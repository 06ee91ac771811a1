"use client";

import type { ReactNode } from "react";
import { topHashtags } from "@/lib/analyses/terms/top-hashtags";
import { Card } from "../card/card";
import { BreakdownPicker, TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { BreakdownRanking } from "../charts/breakdown-ranking";
import { Checkbox } from "../ui/controls";
import { leader } from "../view/findings";
import { plural } from "../view/format";
import type { AnalysisOptions } from "../view/use-analysis";

interface TopHashtagsProps extends AnalysisOptions {
  /** Shows a half-width top ten. The value is the prefix of the card's URL parameters. */
  brief?: string;
  title?: string;
  controls?: ReactNode;
  footer?: ReactNode;
}

export function TopHashtagsCard({ brief, title, controls, footer, ...options }: TopHashtagsProps): ReactNode {
  const card = useCard(topHashtags, { id: brief, defaults: { top: brief ? 10 : 15 }, ...options });
  return (
    <Card
      card={card}
      title={title}
      wide={!brief}
      empty="None of these tweets has a hashtag."
      finding={({ rows }) =>
        leader(
          rows,
          ({ hashtag }) => `#${hashtag}`,
          ({ uses }) => uses,
          ({ uses }) => plural(uses, "use"),
        )
      }
      footer={footer}
      controls={
        brief ? (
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
    >
      {({ rows, columns }) => (
        <BreakdownRanking
          type="hashtag"
          rows={rows}
          columns={columns}
          bar={({ hashtag, uses }) => ({ value: hashtag, size: uses })}
        />
      )}
    </Card>
  );
}
