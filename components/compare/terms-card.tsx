import type { ReactNode } from "react";
import { type CompareRow, type TermKind, compare } from "@/lib/analyses/compare/compare";
import { TopSelect } from "../card/card-controls";
import { Card } from "../card/card";
import { useCard } from "../card/use-card";
import { WordBars } from "../charts/word-bars";
import { isolated } from "../view/findings";
import { formatShare, labelOf } from "../view/format";
import { changeFilter } from "../view/url-state";
import { useHiddenWords } from "../words/hidden-words";
import { SIDE_COLOURS, type Sides } from "./sides";

const TITLES = { word: "Words", hashtag: "Hashtags", domain: "Domains", mention: "Mentions" };
/** Among the thousands of terms that are looked at, scores up to this come by chance. */
const CHANCE = 3;

export function TermsCard({ kind, sides }: { kind: TermKind; sides: Sides }): ReactNode {
  const card = useCard(compare, { id: `compare-${kind}`, fixed: { ...sides, kind, hide: useHiddenWords() } });
  const nameOf = ({ term }: CompareRow): string => labelOf(kind === "mention" ? "account" : kind, term);
  const split = (rows: readonly CompareRow[]): Record<keyof Sides, CompareRow[]> => ({
    a: rows.filter(({ score }) => score > 0),
    b: rows.filter(({ score }) => score < 0).sort((one, other) => one.score - other.score),
  });
  const finding = (rows: readonly CompareRow[]): string => {
    const marks = Object.entries(split(rows)).flatMap(([side, [first]]) =>
      first && Math.abs(first.score) >= CHANCE
        ? [`“${isolated(nameOf(first))}” is most typical of ${side.toUpperCase()}`]
        : [],
    );
    return marks.length > 0 ? `${marks.join(", and ")}.` : "No difference is larger than chance would explain.";
  };
  const answer = card.answer && {
    ...card.answer,
    notes: ["Bars show the score. The figures are the share of this side’s tweets, then of the other’s."],
  };
  return (
    <Card
      card={{ ...card, answer }}
      title={`${TITLES[kind]} that set them apart`}
      finding={({ rows }) => finding(rows)}
      controls={<TopSelect card={card} sizes={[5, 10, 20, 50]} />}
      empty={card.answer?.notes[0]?.startsWith("Side") ? card.answer.notes[0] : `No ${kind} sets the sides apart.`}
    >
      {({ rows }) => (
        <div className="grid grid-cols-1 gap-x-5 sm:grid-cols-2">
          {(["a", "b"] as const).map((side) => (
            <WordBars
              key={side}
              title={`More in ${side.toUpperCase()}`}
              colour={SIDE_COLOURS[side]}
              scale={Math.max(...rows.map(({ score }) => Math.abs(score)))}
              words={split(rows)[side].map((row) => ({
                word: nameOf(row),
                weight: Math.abs(row.score),
                figure: (side === "a" ? [row.a_share, row.b_share] : [row.b_share, row.a_share])
                  .map(formatShare)
                  .join(" vs "),
                onClick: () => changeFilter({ [kind]: [row.term] }),
              }))}
            />
          ))}
        </div>
      )}
    </Card>
  );
}
