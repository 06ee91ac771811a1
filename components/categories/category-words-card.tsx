"use client";

import type { ReactNode } from "react";
import { type CategoryWordRow, categoryWords } from "@/lib/analyses/categories/category-words";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Swatch } from "../charts/legend";
import { Ranking } from "../charts/ranking";
import { ModelCredit } from "../labelling/model-credit";
import { Select } from "../ui/controls";
import { useColours } from "../view/colours";
import { formatCompact, formatDecimal, labelOf, plural } from "../view/format";
import { HiddenWords, useHiddenWords } from "../words/hidden-words";
import { useCategoryModel } from "./category-cards";
import { describeDistinctiveWord, describeSharedWord } from "./category-findings";

const RANKS = [
  ["distinctive", "Most distinctive"],
  ["frequent", "Most frequent"],
] as const;
const MAX_PANELS = 30;

function panelsOf(rows: readonly CategoryWordRow[]): CategoryWordRow[][] {
  return [...new Set(rows.map(({ category }) => category))].map((one) =>
    rows.filter(({ category }) => category === one),
  );
}

export function CategoryWordsCard(): ReactNode {
  const card = useCard(categoryWords, { defaults: { top: 5, rank: "distinctive" }, fixed: { hide: useHiddenWords() } });
  const colourOf = useColours();
  const model = useCategoryModel();
  const hidden = panelsOf(card.answer?.rows ?? []).length - MAX_PANELS;
  return (
    <Card
      card={card}
      wide
      credit={model && <ModelCredit labelling={model} />}
      empty="These tweets have no words to count."
      finding={({ rows, params }) =>
        params.rank === "distinctive" ? describeDistinctiveWord(rows) : describeSharedWord(rows)
      }
      footer={
        <p className="text-xs text-muted">
          {card.params.rank === "distinctive" &&
            "Bars show how clearly a category uses a word more than the others do (the z-score of its log-odds). Above 2 is unlikely to be chance. × gives its uses. "}
          {hidden > 0 && `The table has ${plural(hidden, "more category", "more categories")}.`}
        </p>
      }
      controls={
        <>
          <Select label="Words" value={card.params.rank} options={RANKS} onChange={(rank) => card.set({ rank })} />
          <TopSelect card={card} sizes={[1, 3, 5, 10, 20]} />
          <HiddenWords />
        </>
      }
    >
      {({ rows, params }) => (
        <div className="grid grid-cols-1 gap-x-9 gap-y-5 sm:grid-cols-2 xl:grid-cols-3">
          {panelsOf(rows)
            .slice(0, MAX_PANELS)
            .map((panel) => {
              const { category } = panel[0]!;
              const colour = colourOf("category", category);
              const bars = panel.map(({ word, uses, score }) => ({
                value: word,
                colour,
                pick: { word: [word], category: [category ?? ""] },
                ...(params.rank === "frequent"
                  ? { size: uses }
                  : { size: score, figure: formatDecimal(score), aside: `×${formatCompact(uses)}` }),
              }));
              return (
                <div key={category ?? ""}>
                  <h3 className="mb-1 flex items-center gap-2 text-[13px] font-semibold wrap-anywhere">
                    <Swatch colour={colour} />
                    <bdi>{labelOf("category", category)}</bdi>
                  </h3>
                  <Ranking type="word" bars={bars} />
                </div>
              );
            })}
        </div>
      )}
    </Card>
  );
}
