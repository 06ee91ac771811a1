import type { ReactNode } from "react";
import { associatedWords } from "@/lib/analyses/terms/associated-words";
import { narrowToValue, withTerm } from "@/lib/query/filter/choices";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { Ranking } from "../charts/ranking";
import { MIN_BASE_TWEETS, MIN_LEADER_TWEETS } from "../findings/finding-rules";
import { isolated } from "../findings/findings";
import { formatShare } from "../view/format";
import { chooseTerm } from "./chosen-term";
import { useHiddenWords } from "./hidden-words";

/** `name` is the term as a sentence names it. */
export function AssociatedWordsCard({ term, name }: { term: string; name: string }): ReactNode {
  const card = useCard(associatedWords, { fixed: { term, hide: useHiddenWords() } });
  return (
    <Card
      card={card}
      title={`Words that go with ${name}`}
      empty={card.answer?.notes[0] ?? "No word is clearly more common with this term than without it."}
      finding={({ rows: [first] }) =>
        first!.tweets < MIN_LEADER_TWEETS || first!.tweets / first!.share < MIN_BASE_TWEETS
          ? ""
          : `“${isolated(first!.word)}” is in ${formatShare(first!.share)} of the tweets with the term, and in ${first!.other_share === 0 ? "none" : formatShare(first!.other_share)} of the others.`
      }
      controls={<TopSelect card={card} />}
    >
      {({ rows, filter, params }) => (
        <>
          <Ranking
            type="word"
            bars={rows.map(({ word, share, other_share }) => ({
              value: word,
              size: share,
              figure: formatShare(share),
              aside: `${formatShare(other_share)} elsewhere`,
              pick: { ...withTerm(filter, params.term), ...narrowToValue(filter, "word", word, true) },
              onChoose: () => chooseTerm(word),
            }))}
          />
          <p className="mt-3 text-xs text-muted">
            A bar is the share of the term’s tweets that also have the word. The clearest differences from the other
            tweets come first. Retweets and copies count, so the words of one viral text can lead.
          </p>
        </>
      )}
    </Card>
  );
}
