"use client";

import type { ReactNode } from "react";
import { topWords } from "@/lib/analyses/terms/top-words";
import { BreakdownPicker, MoreLink, TopSelect } from "../card/card-controls";
import { RankingCard } from "../card/ranking-card";
import { useRanking } from "../card/use-ranking";
import { InferenceCard, useInference } from "../labelling/inference";
import { useDataset } from "../view/dataset-context";
import { chooseTerm } from "./chosen-term";
import { HiddenWords, useHiddenWords } from "./hidden-words";

/** How many words, and phrases, the Words page lists at first. */
export const TOP_TERMS = 15;

/** Whether counts of words should wait, because the languages that decide the stop words are about to be inferred. */
export function useAwaitsLanguages(): boolean {
  const { needsLanguages } = useDataset().facts;
  return useInference("detected_language").coming && needsLanguages;
}

interface Props {
  /** Shows the short version for the Overview. */
  brief?: boolean;
  /** Other work needs the engine first. */
  holdAuthors?: boolean;
}

export function TopWordsCard(props: Props): ReactNode {
  return useAwaitsLanguages() ? (
    <InferenceCard name="detected_language" title={topWords.title} automatic>
      Each tweet’s language decides which stop words are left out.
    </InferenceCard>
  ) : (
    <CountedWords {...props} />
  );
}

function CountedWords({ brief, holdAuthors }: Props): ReactNode {
  const card = useRanking(topWords, {
    holdAuthors,
    id: brief ? "word-leaders" : undefined,
    defaults: { top: brief ? 10 : TOP_TERMS },
    fixed: { hide: useHiddenWords() },
  });
  return (
    <RankingCard
      card={card}
      ranks={!brief}
      empty="These tweets have no words to count."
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
      type="word"
      reader={{
        name: ({ word }) => `“${word}”`,
        uses: ({ uses }) => uses,
        tweets: ({ tweets }) => tweets,
        unit: "use",
      }}
      bar={({ word }) => ({ value: word, onChoose: brief ? undefined : () => chooseTerm(word) })}
    />
  );
}
