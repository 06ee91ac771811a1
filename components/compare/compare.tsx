"use client";

import type { ReactNode } from "react";
import { summary } from "@/lib/analyses/activity/summary";
import { TERM_KINDS } from "@/lib/analyses/compare/compare";
import { compareTimeline, compareTone, compareVolume } from "@/lib/analyses/compare/compare-sides";
import { writeSide } from "@/lib/analyses/compare/sides";
import { NO_FILTER } from "@/lib/query/filter/filter";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { FigureBar, FigureTable, figure } from "../charts/figure-table";
import { TimeChart, describePeriod } from "../charts/time-chart";
import { ModelCredit } from "../labelling/model-credit";
import { MAX_AUTO_LABEL_TWEETS, WithLabels } from "../labelling/with-labels";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { isolated, largest } from "../view/findings";
import { formatCount, formatDay, formatShare, labelOf, plural, taskName } from "../view/format";
import { useControls, useFilter } from "../view/url-state";
import { useAnalysis } from "../view/use-analysis";
import { SIDE_COLOURS, SideEditor, type Sides, sideName, usualSides } from "./sides";
import { TermsCard } from "./terms-card";

const BOTH = ["a", "b"] as const;

function VolumeCard({ sides }: { sides: Sides }): ReactNode {
  const card = useCard(compareVolume, { fixed: sides });
  const { facts } = useDataset();
  return (
    <Card
      card={card}
      finding={({ rows: [a, b], params }) =>
        `A (${isolated(sideName(params.a, facts))}) has ${plural(a!.tweets, "tweet")}, and B (${isolated(sideName(params.b, facts))}) ${formatCount(b!.tweets)}.`
      }
    >
      {({ rows, filter }) => {
        type Side = (typeof rows)[number];
        const share = (name: "retweets" | "replies" | "quotes" | "with_media") => (side: Side) =>
          side[name] === null || side.tweets === 0 ? null : formatShare(side[name] / side.tweets);
        const lines: [string, (side: Side) => string | null][] = [
          ["Tweets", ({ tweets }) => formatCount(tweets)],
          ["Authors", ({ authors }) => (authors === null ? null : formatCount(authors))],
          ["Retweets", share("retweets")],
          ["Replies", share("replies")],
          ["Quotes", share("quotes")],
          ["With media", share("with_media")],
          ["First", ({ first }) => first && formatDay(first, filter.tz)],
          ["Last", ({ last }) => last && formatDay(last, filter.tz)],
        ];
        const known = lines.filter(([, cell]) => rows.some((side) => cell(side) !== null));
        return (
          <FigureTable
            label="Sides"
            sortable={false}
            headings={["Figure", "A", "B"]}
            rows={known.map(([name, cell]) => [name, ...rows.map((side) => cell(side) ?? "–")])}
          />
        );
      }}
    </Card>
  );
}

function TimelineCard({ sides }: { sides: Sides }): ReactNode {
  const card = useCard(compareTimeline, { fixed: sides });
  const { facts } = useDataset();
  return (
    <Card
      card={card}
      controls={facts.fields.includes("time") && <UnitSelect card={card} />}
      finding={({ rows }) =>
        BOTH.map((side) => {
          const peak = largest(rows, (row) => row[side])!;
          return `${side.toUpperCase()} ${peak[side] > 0 ? `peaks at ${formatCount(peak[side])} (${describePeriod(peak.unit, peak.period)})` : "has no dated tweets"}.`;
        }).join(" ")
      }
    >
      {({ rows, params }) => (
        <TimeChart
          unit={rows[0]!.unit}
          periods={rows.map(({ period }) => period)}
          series={BOTH.map((side) => ({
            label: `${side.toUpperCase()}: ${sideName(params[side], facts)}`,
            colour: SIDE_COLOURS[side],
            values: rows.map((row) => row[side]),
          }))}
        />
      )}
    </Card>
  );
}

function ToneCard({ sides }: { sides: Sides }): ReactNode {
  const card = useCard(compareTone, { fixed: sides });
  const { labellings } = useDataset().facts;
  const labelling = labellings.find(({ task }) => task === card.answer?.params.task);
  return (
    <Card
      card={card}
      wide
      credit={labelling && <ModelCredit labelling={labelling} brief />}
      controls={
        <Select
          label="Task"
          value={card.params.task}
          options={labellings.map(({ task }) => [task, taskName(task)])}
          onChange={(task) => card.set({ task })}
        />
      }
      finding={({ rows }) => {
        const { label, a_share, b_share } = largest(rows, (row) => Math.abs((row.a_share ?? 0) - (row.b_share ?? 0)))!;
        if (a_share === null || b_share === null) return "One side has no scored tweets.";
        return a_share === b_share
          ? "The sides do not differ."
          : `They differ most in “${isolated(labelOf("tone", label))}”: ${formatShare(a_share)} of A, and ${formatShare(b_share)} of B.`;
      }}
    >
      {({ rows }) => (
        <FigureTable
          label="Tone"
          headings={["Label", "A", "B"]}
          rows={rows.map((row) => [
            labelOf("tone", row.label),
            ...BOTH.map((side) =>
              figure(row[`${side}_share`], (share) => (
                <FigureBar value={share} colour={SIDE_COLOURS[side]}>
                  <span className="w-11">{formatShare(share)}</span>
                </FigureBar>
              )),
            ),
          ])}
        />
      )}
    </Card>
  );
}

export function Compare(): ReactNode {
  const { facts } = useDataset();
  const usual = usualSides(facts, useFilter().filter.tz);
  const { answer, error } = useAnalysis(summary, {}, { filter: NO_FILTER, ready: !usual });
  const retweets = answer?.rows[0]?.retweets ? writeSide({ type: ["retweet"] }) : "";
  const [sides, set] = useControls("compare", compareVolume.params, usual ?? { a: retweets, b: "" });
  if (!usual && !answer && !error) return <div aria-busy className="panel col-span-full h-72" />;
  return (
    <>
      {BOTH.map((side) => (
        <SideEditor key={side} side={side} value={sides[side]} onChange={(value) => set({ ...sides, [side]: value })} />
      ))}
      {sides.a === "" && sides.b === "" ? (
        <p className="col-span-full py-8 text-center text-muted">Give a side a filter, to compare it with the other.</p>
      ) : (
        <>
          <VolumeCard sides={sides} />
          <TimelineCard sides={sides} />
          {TERM_KINDS.map((kind) => (
            <TermsCard key={kind} kind={kind} sides={sides} />
          ))}
          <WithLabels eager={facts.tweets <= MAX_AUTO_LABEL_TWEETS}>
            <ToneCard sides={sides} />
          </WithLabels>
        </>
      )}
    </>
  );
}
