import type { ReactNode } from "react";
import { type CompareRow, type TermKind, compare } from "@/lib/analyses/compare/compare";
import { foldTag } from "@/lib/query/filter/values";
import { TopSelect } from "../card/card-controls";
import { Card } from "../card/card";
import { WordBars } from "../charts/word-bars";
import { joinSentences } from "../view/finding-rules";
import { labelOf } from "../view/format";
import { changeFilter } from "../view/url-state";
import { useHiddenWords } from "../words/hidden-words";
import { describeTerms, isTelling } from "./findings";
import { BOTH, type Comparison, SIDE_COLOURS, type Side, definingTerms, otherSide } from "./sides";
import { useSidesCard } from "./use-sides-card";
import { formatPart } from "./volume-cards";

const TITLES = { word: "Words", hashtag: "Hashtags", domain: "Domains", mention: "Mentions" };
/** Twitter's own shortener hides where a link leads. */
const SHORTENER = "t.co";

export function TermsCard({ kind, comparison }: { kind: TermKind; comparison: Comparison }): ReactNode {
  const { sides, names, sizes } = comparison;
  const hide = useHiddenWords();
  const card = useSidesCard(compare, comparison, { id: `compare-${kind}`, fixed: { kind, hide } });
  const nameOf = ({ term }: CompareRow): string => labelOf(kind === "mention" ? "account" : kind, term);

  const defining = definingTerms(sides);
  const known = card.answer?.rows.filter(({ term }) => kind !== "domain" || term !== SHORTENER) ?? [];
  const free = known.filter(({ term }) => !defining.includes(foldTag(term)));
  // Weak differences are listed only if there are no others, and the finding then says what they are.
  const listed = free.some(isTelling) ? free.filter(isTelling) : free;
  const note = joinSentences(
    "The figures are this side’s tweets with the term, then the other’s. A longer bar is a surer difference.",
    listed.length < free.length && "Differences that chance would explain are left out.",
    free.length < known.length && "The terms that define the sides are left out.",
  );
  const onlyShortened = known.length === 0 && card.answer?.rows.length === 1;
  const rowsOf = (side: Side): CompareRow[] =>
    side === "a"
      ? listed.filter(({ score }) => score > 0)
      : listed.filter(({ score }) => score < 0).sort((one, other) => one.score - other.score);

  return (
    <Card
      card={{ ...card, answer: card.answer && { ...card.answer, rows: listed, notes: [note] } }}
      title={`${TITLES[kind]} that set them apart`}
      finding={({ rows }) => describeTerms(rows, nameOf, comparison)}
      controls={<TopSelect card={card} sizes={[5, 10, 20, 50]} />}
      empty={
        onlyShortened
          ? `The links are shortened to ${SHORTENER}, so their domains are unknown.`
          : `No ${kind} sets the sides apart.`
      }
    >
      {({ rows }) => (
        <div className="grid grid-cols-1 gap-x-5 sm:grid-cols-2">
          {BOTH.map((side) => (
            <WordBars
              key={side}
              title={<bdi>{names[side]}</bdi>}
              colour={SIDE_COLOURS[side]}
              scale={Math.max(...rows.map(({ score }) => Math.abs(score)))}
              empty={`No ${kind} stands out.`}
              words={rowsOf(side).map((row) => ({
                word: nameOf(row),
                weight: Math.abs(row.score),
                figure: [side, otherSide(side)].map((one) => formatPart(row[one], sizes[one])).join(" vs "),
                onClick: () => changeFilter({ [kind]: [row.term] }),
              }))}
            />
          ))}
        </div>
      )}
    </Card>
  );
}
