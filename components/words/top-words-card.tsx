"use client";

import type { ReactNode } from "react";
import { topWords } from "@/lib/analyses/terms/top-words";
import { Card } from "../card/card";
import { BreakdownPicker, MoreLink, TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { BreakdownRanking } from "../charts/breakdown-ranking";
import { InferenceCard, useInference } from "../labelling/inference";
import { useDataset } from "../view/dataset-context";
import { leader } from "../view/findings";
import { plural } from "../view/format";
import { HiddenWords, useHiddenWords } from "./hidden-words";

/** With `brief`, shows the short version for the Overview. */
export function TopWordsCard({ brief }: { brief?: boolean }): ReactNode {
  const { needsLanguages } = useDataset().facts;
  const { coming } = useInference("detected_language");
  return needsLanguages && coming ? (
    <InferenceCard name="detected_language" title={topWords.title} wide={!brief} automatic>
      Each tweet’s language decides which stop words are left out.
    </InferenceCard>
  ) : (
    <CountedWords brief={brief} />
  );
}

function CountedWords({ brief }: { brief?: boolean }): ReactNode {
  const card = useCard(topWords, {
    id: brief ? "word-leaders" : undefined,
    defaults: { top: brief ? 10 : 20 },
    fixed: { hide: useHiddenWords() },
  });
  return (
    <Card
      card={card}
      wide={!brief}
      empty="These tweets have no words to count."
      finding={({ rows }) =>
        leader(
          rows,
          ({ word }) => `“${word}”`,
          ({ uses }) => uses,
          ({ uses }) => plural(uses, "use"),
        )
      }
      footer={brief && <MoreLink route="/words">More on words</MoreLink>}
      controls={
        !brief && (
          <>
            <TopSelect card={card} />
            <BreakdownPicker card={card} />
            <HiddenWords />
          </>
        )
      }
    >
      {({ rows, columns }) => (
        <BreakdownRanking
          type="word"
          rows={rows}
          columns={columns}
          bar={({ word, uses }) => ({ value: word, size: uses })}
        />
      )}
    </Card>
  );
}
