import type { ReactNode } from "react";
import type { PhraseRow, topPhrases } from "@/lib/analyses/terms/top-phrases";
import { withTerm } from "@/lib/query/filter/choices";
import { TopSelect } from "../card/card-controls";
import { RankingCard } from "../card/ranking-card";
import type { CardState } from "../card/use-card";
import { Checkbox } from "../ui/controls";
import { useFilter } from "../view/url-state";
import { chooseTerm } from "./chosen-term";

export function TopPhrasesCard({
  card,
}: {
  card: CardState<typeof topPhrases.params, PhraseRow> & { status: ReactNode };
}): ReactNode {
  const { filter } = useFilter();
  return (
    <RankingCard
      card={card}
      status={card.status}
      empty="No phrase occurs in two of these tweets."
      type="text"
      reader={{
        name: ({ phrase }) => `“${phrase}”`,
        uses: ({ uses }) => uses,
        tweets: ({ tweets }) => tweets,
        unit: "use",
      }}
      bar={({ phrase }) => ({ value: phrase, pick: withTerm(filter, phrase), onChoose: () => chooseTerm(phrase) })}
      controls={
        <>
          <TopSelect card={card} />
          <Checkbox
            label="Merge overlapping phrases"
            checked={card.params.mergeOverlaps}
            onChange={(mergeOverlaps) => card.set({ mergeOverlaps })}
          />
        </>
      }
    />
  );
}
