import type { ReactNode } from "react";
import { z } from "zod";
import { compareTimeline, compareVolume } from "@/lib/analyses/compare/compare-sides";
import { Card } from "../card/card";
import { UnitSelect } from "../card/card-controls";
import { FigureTable } from "../charts/figure-table";
import { TimeChart } from "../charts/time-chart";
import { describeWhen } from "../charts/time/wording";
import { Select } from "../ui/controls";
import { useDataset } from "../view/dataset-context";
import { MIN_BASE_TWEETS } from "../findings/finding-rules";
import { formatCount, formatDay, formatShare } from "../view/format";
import { useControls } from "../view/url-state";
import { describePeaks, describeVolume } from "./findings";
import { BOTH, type Comparison, SIDE_COLOURS, type Side, definingFields } from "./sides";
import { useSidesCard } from "./use-sides-card";

const TYPE_FIELDS = ["type", "toward", "original_author", "target_id"];
/** Each count of the summary, with the fields that would fix it if a side were defined by one. */
const TRAITS = [
  { column: "retweets", name: "Retweets", fixedBy: TYPE_FIELDS },
  { column: "replies", name: "Replies", fixedBy: TYPE_FIELDS },
  { column: "quotes", name: "Quotes", fixedBy: TYPE_FIELDS },
  { column: "with_media", name: "Tweets with media", fixedBy: ["has_media", "media_kinds"] },
] as const;

/** "12%", or "3 of 7" where a percentage would rest on too few tweets. */
export function formatPart(part: number, whole: number): string {
  return whole < MIN_BASE_TWEETS ? `${part} of ${whole}` : formatShare(part / whole);
}

export function VolumeCard({ comparison }: { comparison: Comparison }): ReactNode {
  const card = useSidesCard(compareVolume, comparison);
  const defining = definingFields(comparison.sides);
  return (
    <Card
      card={card}
      finding={({ rows: [a, b] }) => {
        const free = TRAITS.filter(({ fixedBy }) => !fixedBy.some((field) => defining.includes(field)));
        const traits = free.map(({ column, name }) => ({ name, a: a![column] ?? 0, b: b![column] ?? 0 }));
        return describeVolume(traits, comparison);
      }}
    >
      {({ rows, filter }) => {
        type Line = [name: string, cell: (side: (typeof rows)[number]) => string | null];
        const lines: Line[] = [
          ["Tweets", ({ tweets }) => formatCount(tweets)],
          ["Authors", ({ authors }) => (authors === null ? null : formatCount(authors))],
          ...TRAITS.filter(({ column }) => rows.some((side) => side[column])).map(({ column, name }): Line => [
            name,
            (side) => formatPart(side[column]!, side.tweets),
          ]),
          ["First tweet", ({ first }) => first && formatDay(first, filter.tz)],
          ["Last tweet", ({ last }) => last && formatDay(last, filter.tz)],
        ];
        const known = lines.filter(([, cell]) => rows.some((side) => cell(side) !== null));
        return (
          <FigureTable
            label="Sides"
            sortable={false}
            headings={["Figure", comparison.names.a, comparison.names.b]}
            rows={known.map(([name, cell]) => [name, ...rows.map((side) => cell(side) ?? "Unknown")])}
          />
        );
      }}
    </Card>
  );
}

const VIEW = z.object({ scale: z.enum(["tweets", "share"]).default("tweets") });
const SCALES = [
  ["tweets", "Tweets"],
  ["share", "Share of the side’s tweets"],
] as const;
/** If one side is this many times the other, the smaller one's line would lie flat on a scale of tweets. */
const UNEQUAL = 5;
/** With fewer tweets in a typical period, two lines are a tangle. */
const PER_PERIOD = 10;

export function TimelineCard({ comparison }: { comparison: Comparison }): ReactNode {
  const { sides, names, sizes } = comparison;
  const card = useSidesCard(compareTimeline, comparison, { defaults: { perPeriod: PER_PERIOD } });
  const { fields } = useDataset().facts;
  const isUnequal = Math.max(sizes.a, sizes.b) >= UNEQUAL * Math.min(sizes.a, sizes.b);
  const canShare = Math.min(sizes.a, sizes.b) >= MIN_BASE_TWEETS;
  const [{ scale }, set] = useControls(compareTimeline.name, VIEW, { scale: isUnequal ? "share" : "tweets" });
  const shares = canShare && scale === "share";
  const dividedByTime = definingFields(sides).includes("time");
  // A period that the sides' dates cut in two cannot be compared with the whole ones.
  const isCut = (rows: readonly Record<Side, number>[]): boolean =>
    dividedByTime && rows.some(({ a, b }) => a > 0 && b > 0);
  const notes = shares ? ["Each line shows how that side’s own tweets are spread over time."] : [];
  return (
    <Card
      card={{ ...card, answer: card.answer && { ...card.answer, notes: [...card.answer.notes, ...notes] } }}
      controls={
        fields.includes("time") && (
          <>
            <UnitSelect card={card} />
            {canShare && <Select label="Show" value={scale} options={SCALES} onChange={(one) => set({ scale: one })} />}
          </>
        )
      }
      finding={({ rows }) =>
        isCut(rows) ? "" : describePeaks(rows, names, ({ unit, period }) => describeWhen(unit, period))
      }
    >
      {({ rows }) => {
        const valuesOf = (side: Side): (number | null)[] => {
          const first = rows.findIndex((row) => row[side] > 0);
          const last = rows.findLastIndex((row) => row[side] > 0);
          // A side that is limited to some dates has no value outside them, which is not a fall to zero.
          const isOutside = (at: number): boolean => dividedByTime && (at < first || at > last);
          return rows.map((row, at) => (isOutside(at) ? null : shares ? row[side] / sizes[side] : row[side]));
        };
        return (
          <TimeChart
            unit={rows[0]!.unit}
            periods={rows.map(({ period }) => period)}
            shares={shares}
            series={BOTH.map((side) => ({ label: names[side], colour: SIDE_COLOURS[side], values: valuesOf(side) }))}
          />
        );
      }}
    </Card>
  );
}
