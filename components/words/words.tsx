"use client";

import type { ReactNode } from "react";
import { topEmoji } from "@/lib/analyses/terms/top-emoji";
import { topPhrases } from "@/lib/analyses/terms/top-phrases";
import { topWords } from "@/lib/analyses/terms/top-words";
import { useCard } from "../card/use-card";
import { useComputedCard } from "../card/use-computed-card";
import { useChosenTerm } from "./chosen-term";
import { useHiddenWords } from "./hidden-words";
import { TermSection } from "./term-section";
import { TopEmojiCard } from "./top-emoji-card";
import { TopPhrasesCard } from "./top-phrases-card";
import { TOP_TERMS, TopWordsCard, useAwaitsLanguages } from "./top-words-card";

/** The cards of the Words page. The slower ones start when the quicker ones are drawn. */
export function Words(): ReactNode {
  const hide = useHiddenWords();
  const ready = !useAwaitsLanguages();
  // This is the first query of the card below, so it is asked only once.
  const words = useCard(topWords, { defaults: { top: TOP_TERMS }, fixed: { hide, skipAuthors: true }, ready });
  const phrases = useComputedCard(topPhrases, {
    defaults: { top: TOP_TERMS, mergeOverlaps: true },
    fixed: { hide },
    ready: ready && !words.busy,
  });
  const emoji = useComputedCard(topEmoji, { defaults: { top: 20 }, ready: !phrases.busy });
  const leader = phrases.answer || !phrases.busy ? words.answer?.rows[0]?.word : undefined;
  const term = useChosenTerm() ?? leader;
  return (
    <>
      <TopWordsCard holdAuthors={phrases.busy} />
      <TopPhrasesCard card={phrases} />
      <TopEmojiCard card={emoji} />
      <TermSection term={term} />
    </>
  );
}
