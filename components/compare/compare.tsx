"use client";

import type { ReactNode } from "react";
import { TERM_KINDS } from "@/lib/analyses/compare/compare";
import { compareVolume } from "@/lib/analyses/compare/compare-sides";
import { describeFilter } from "../filter/filter-parts";
import { MAX_AUTO_LABEL_TWEETS, WithLabels } from "../labelling/with-labels";
import { Notice } from "../ui/notice";
import { useDataset } from "../view/dataset-context";
import { isolated } from "../findings/findings";
import { useControls, useFilter, useUrlParams } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { SideEditor } from "./side-editor";
import { BOTH, type Comparison, type Sides, nameSides, quoted } from "./sides";
import { HALVES } from "./starters";
import { TermsCard } from "./terms-card";
import { ToneCard } from "./tone-card";
import { useStarters } from "./use-starters";
import { TimelineCard, VolumeCard } from "./volume-cards";

const NO_SIDES: Sides = { a: "", b: "" };
const PLACEHOLDER = <div aria-busy className="panel col-span-full h-72" />;

function Cards({ sides }: { sides: Sides }): ReactNode {
  const { facts } = useDataset();
  const { answer, error, busy } = useAnalysis(compareVolume, sides);
  if (error)
    return (
      <div className="col-span-full">
        <Notice>{error.message}</Notice>
      </div>
    );
  if (!answer) return PLACEHOLDER;

  // The cards follow the sides that were last counted, so that sizes and names always belong together.
  const names = nameSides(answer.params, facts);
  const sizes = { a: answer.rows[0]!.tweets, b: answer.rows[1]!.tweets };
  const comparison: Comparison = { sides: answer.params, names, sizes };
  const kinds = TERM_KINDS.filter((kind) => facts.fields.includes(kind));
  const empty = BOTH.filter((side) => sizes[side] === 0);
  if (empty.length > 0)
    return (
      <p aria-busy={busy} className="col-span-full text-muted">
        {empty.length === 2 ? "Neither side has any tweets" : `${quoted(names[empty[0]!])} has no tweets`}, so there is
        nothing to compare. Change a condition, or widen the filter.
      </p>
    );
  return (
    <div aria-busy={busy} className="fills-last-row contents">
      <VolumeCard comparison={comparison} />
      <TimelineCard comparison={comparison} />
      {kinds.map((kind) => (
        <TermsCard key={kind} kind={kind} comparison={comparison} />
      ))}
      <WithLabels eager={facts.tweets <= MAX_AUTO_LABEL_TWEETS}>
        <ToneCard comparison={comparison} />
      </WithLabels>
    </div>
  );
}

export function Compare(): ReactNode {
  const { facts } = useDataset();
  const shared = describeFilter(useFilter().filter, facts);
  const { starters, known } = useStarters();
  const params = useUrlParams();
  const [first] = starters;
  // A link that gives only the first side compares it with the rest, not with the later half.
  const usual = first?.label === HALVES && params.has("compare.a") ? NO_SIDES : (first?.sides ?? NO_SIDES);
  const [sides, set] = useControls("compare", compareVolume.params, usual);
  if (!known && !(params.has("compare.a") && params.has("compare.b"))) return PLACEHOLDER;

  const names = nameSides(sides, facts);
  const isBlank = sides.a === "" && sides.b === "";
  return (
    <>
      <section aria-label="Sides" className="panel col-span-full grid grid-cols-1 gap-4 p-4 sm:p-5">
        <div className="grid grid-cols-1 gap-x-14 gap-y-4 sm:grid-cols-2">
          {BOTH.map((side) => (
            <SideEditor
              key={side}
              side={side}
              name={names[side]}
              value={sides[side]}
              hint={isBlank ? "" : "The tweets that are not on the other side."}
              onChange={(value) => set({ ...sides, [side]: value })}
            />
          ))}
        </div>
        <p className="text-[13px] wrap-anywhere text-muted">
          {isBlank && "Give a side a condition, to compare it with everything else. "}
          {shared
            ? `The filter at the top applies to both sides (${isolated(shared)}).`
            : "Any filter at the top of the page applies to both sides."}
        </p>
        {starters.length > 0 && (
          <div
            role="group"
            aria-label="Suggested comparisons"
            className="flex flex-wrap items-center gap-1.5 border-t pt-4 print:hidden"
          >
            <span className="mr-1 text-[13px] text-muted">Start from</span>
            {starters.map((starter) => (
              <button
                key={starter.label}
                className="button"
                aria-pressed={BOTH.every((side) => sides[side] === starter.sides[side])}
                onClick={() => set(starter.sides)}
              >
                <bdi className="max-w-72 truncate">{starter.label}</bdi>
              </button>
            ))}
          </div>
        )}
      </section>
      {!isBlank && <Cards sides={sides} />}
    </>
  );
}
