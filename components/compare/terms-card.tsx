import type { ReactNode } from "react";
import { type CompareRow, type TermKind, compare } from "@/lib/analyses/compare/compare";
import { foldTag } from "@/lib/query/filter/values";
import { isShortener } from "@/lib/tweet/links";
import { TopSelect } from "../card/card-controls";
import { Card } from "../card/card";
import { WordBars } from "../charts/word-bars";
import { useDataset } from "../view/dataset-context";
import { joinSentences } from "../findings/finding-rules";
import { labelOf } from "../view/format";
import { changeFilter, useControls } from "../view/url-state";
import { useHiddenWords } from "../words/hidden-words";
import { NO_DIFFERENCE, describeTerms, hasBase, isTelling, leadingTerm } from "./findings";
import { BOTH, type Comparison, SIDE_COLOURS, type Side, definingTerms, otherSide } from "./sides";
import { useAuthorBehind } from "./use-author-behind";
import { useSidesCard } from "./use-sides-card";
import { formatPart } from "./volume-cards";

const TITLES = { word: "Words", hashtag: "Hashtags", domain: "Domains", mention: "Mentions" };
/** This many more terms are fetched, to take the place of those that are left out. */
const SPARE = 50;
const MAX_TOP = 100_000;

export function TermsCard({ kind, comparison }: { kind: TermKind; comparison: Comparison }): ReactNode {
  const { sides, names, sizes } = comparison;
  const { facts } = useDataset();
  const hide = useHiddenWords();
  const id = `compare-${kind}`;
  const [params, set] = useControls(id, compare.params, {});
  const top = Math.min(params.top, MAX_TOP);
  const card = useSidesCard(compare, comparison, { id, fixed: { kind, hide, top: top + SPARE } });
  const nameOf = ({ term }: CompareRow): string => labelOf(kind === "mention" ? "account" : kind, term);

  const defining = definingTerms(sides);
  const known = card.answer?.rows.filter(({ term }) => kind !== "domain" || !isShortener(term)) ?? [];
  const free = known.filter(({ term }) => !defining.includes(foldTag(term)));
  // A small side has no difference beyond chance. Its terms are listed all the same, and the finding says so.
  const kept = hasBase(sizes) ? free.filter(isTelling) : free;
  const rowsOf = (side: Side): CompareRow[] =>
    kept
      .filter(({ score }) => score > 0 === (side === "a"))
      .sort((one, other) => Math.abs(other.score) - Math.abs(one.score))
      .slice(0, top);
  const listed = BOTH.flatMap(rowsOf);
  // Where the sides are accounts, it is no news that one account is behind a term.
  const byAuthor = Object.values(sides).some((side) => /author|from(:|%3A)/.test(side));
  const termOf = (side: Side): string | undefined =>
    byAuthor || card.busy ? undefined : leadingTerm(listed, side)?.term;
  const behind = { a: useAuthorBehind(kind, termOf("a")), b: useAuthorBehind(kind, termOf("b")) };
  const note = joinSentences(
    "Each row gives this side’s tweets vs the other’s. A longer bar is a surer difference.",
    kept.length < free.length && listed.length < 2 * top && "Differences that chance would explain are left out.",
    free.length < known.length && "The terms that define the sides are left out.",
  );
  const onlyShortened = kind === "domain" && facts.hasOnlyShortLinks;

  return (
    <Card
      card={{ ...card, answer: card.answer && { ...card.answer, rows: listed, notes: [note] } }}
      title={`${TITLES[kind]} that set them apart`}
      finding={({ rows }) => describeTerms(rows, nameOf, comparison, behind)}
      controls={(listed.length > 0 || !card.answer) && <TopSelect card={{ params, set }} sizes={[5, 10, 20, 50]} />}
      empty={
        onlyShortened
          ? "All the links are shortened, so their domains are unknown."
          : free.length > 0
            ? NO_DIFFERENCE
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
