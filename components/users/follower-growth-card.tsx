"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { CartesianGrid, Scatter, ScatterChart, Tooltip, XAxis, YAxis } from "recharts";
import { type GrowthRow, followerGrowth } from "@/lib/analyses/users/follower-growth";
import { Card } from "../card/card";
import { TopSelect } from "../card/card-controls";
import { useCard } from "../card/use-card";
import { AXIS, GRID, TOOLTIP, TooltipBox } from "../charts/chart-parts";
import { Legend } from "../charts/legend";
import { Ranking } from "../charts/ranking";
import { useProfileHref } from "../profile/profile-link";
import { Select } from "../ui/controls";
import { ACCENT, seriesColour } from "../view/colours";
import { useDataset } from "../view/dataset-context";
import { describeHighest, joinSentences } from "../findings/finding-rules";
import { formatCompact, formatCount, formatHandle, plural } from "../view/format";

const KINDS = [
  { active: true, label: "Among the 100 most active", colour: ACCENT },
  { active: false, label: "Other authors", colour: seriesColour(1) },
];

const RANKS = {
  growth: {
    option: "Growth: last minus first",
    axis: "Followers gained",
    none: "No author has more followers at their last tweet than at their first.",
    leaders: "that grew most",
    amount: ({ growth }: GrowthRow) => `${plural(growth, "follower")} gained`,
  },
  swing: {
    option: "Swing: highest minus lowest",
    axis: "Swing in followers",
    none: "No author’s follower count changes between their tweets.",
    leaders: "with the widest swing",
    amount: ({ swing }: GrowthRow) => `a swing of ${plural(swing, "follower")}`,
  },
};
type Rank = keyof typeof RANKS;

const changed = (rows: readonly GrowthRow[], rank: Rank): GrowthRow[] => rows.filter((row) => row[rank] > 0);
const signed = (count: number): string => `${count < 0 ? "−" : "+"}${formatCount(Math.abs(count))}`;

const MIN_POINTS = 5;
/** A change of fewer followers makes no leader. */
const MIN_CHANGE = 5;

function finding(rows: readonly GrowthRow[], rank: Rank): string {
  const grown = changed(rows, rank);
  if (grown.length === 0) return RANKS[rank].none;
  if (grown[0]![rank] < MIN_CHANGE) return `No author’s ${rank} exceeds ${plural(grown[0]![rank], "follower")}.`;
  const active = grown.filter((row) => row.among_most_active).length;
  return joinSentences(
    describeHighest(grown, {
      name: ({ author }) => formatHandle(author),
      value: (row) => row[rank],
      amount: RANKS[rank].amount,
    }),
    grown.length >= MIN_POINTS &&
      rows.some((row) => !row.among_most_active) &&
      `Of the ${formatCount(grown.length)} ${RANKS[rank].leaders}, ${active === 0 ? "none" : formatCount(active)} ${active > 1 ? "are" : "is"} among the 100 most active.`,
  );
}

/** A scatter plot says something only if the authors differ in how much they tweet. */
function isSpread(rows: readonly GrowthRow[]): boolean {
  const tweets = rows.map((row) => row.tweets);
  return rows.length >= MIN_POINTS && Math.max(...tweets) >= 3 * Math.min(...tweets);
}

/** A logarithmic axis from one power of ten to another. */
function logAxis(values: readonly number[]): { scale: "log"; domain: [number, number]; ticks: number[] } {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(Math.ceil(Math.log10(Math.max(...values))), low + 1);
  const ticks = Array.from({ length: high - low + 1 }, (_, step) => 10 ** (low + step));
  return { scale: "log", domain: [ticks[0]!, ticks.at(-1)!], ticks };
}

function GrowthScatter({ rows, rank }: { rows: readonly GrowthRow[]; rank: Rank }): ReactNode {
  const router = useRouter();
  const profileHref = useProfileHref();
  const label = { fill: "var(--muted)", fontSize: 12 };
  const tooltip = ({ payload }: { payload?: readonly { payload?: GrowthRow }[] }): ReactNode => {
    const row = payload?.[0]?.payload;
    const figures = row && {
      Tweets: row.tweets,
      "Followers at first tweet": row.first_followers,
      "Followers at last tweet": row.last_followers,
      Swing: row.swing,
    };
    return (
      row && (
        <TooltipBox
          title={formatHandle(row.author)}
          lines={Object.entries(figures!).map(([name, count]) => ({ label: name, figure: formatCount(count) }))}
        />
      )
    );
  };
  return (
    <ScatterChart responsive className="h-72 w-full" margin={{ top: 8, right: 16, bottom: 16, left: 4 }}>
      <CartesianGrid {...GRID} vertical />
      <XAxis
        {...AXIS}
        {...logAxis(rows.map(({ tweets }) => tweets))}
        type="number"
        dataKey="tweets"
        tickFormatter={formatCompact}
        label={{ ...label, value: "Tweets", position: "bottom", offset: 0 }}
      />
      <YAxis
        {...AXIS}
        {...logAxis(rows.map((row) => row[rank]))}
        type="number"
        dataKey={rank}
        tickFormatter={formatCompact}
        label={{ ...label, value: RANKS[rank].axis, angle: -90, position: "insideLeft", textAnchor: "middle" }}
      />
      <Tooltip {...TOOLTIP} cursor={false} content={tooltip} />
      {KINDS.map(({ active, colour }) => {
        const points = rows.filter((row) => row.among_most_active === active);
        const open = (_: unknown, index: number): void => router.push(profileHref(points[index]!.author));
        return (
          <Scatter
            key={colour}
            data={points}
            fill={colour}
            fillOpacity={0.8}
            isAnimationActive={false}
            className="cursor-pointer"
            onClick={open}
          />
        );
      })}
    </ScatterChart>
  );
}

function GrowthCharts({ rows, rank }: { rows: readonly GrowthRow[]; rank: Rank }): ReactNode {
  const kinds = KINDS.filter(({ active }) => rows.some((row) => row.among_most_active === active));
  return (
    <>
      <div className={`grid grid-cols-1 gap-x-8 gap-y-4 ${isSpread(rows) ? "lg:grid-cols-[2fr_3fr]" : ""}`}>
        <div>
          <Ranking
            type="author"
            bars={rows.slice(0, 10).map(({ author, growth, swing, among_most_active }) => ({
              value: author,
              size: rank === "swing" ? swing : growth,
              figure: rank === "swing" ? formatCount(swing) : signed(growth),
              aside: rank === "swing" ? `net ${signed(growth)}` : undefined,
              colour: KINDS[among_most_active ? 0 : 1]!.colour,
            }))}
          />
        </div>
        {isSpread(rows) && (
          <div className="min-w-0">
            <GrowthScatter rank={rank} rows={rows} />
          </div>
        )}
      </div>
      {kinds.length > 1 && <Legend items={kinds} />}
    </>
  );
}

const NAMESAKES = "The files give display names only, so namesakes count as one author and can look like growth.";

export function FollowerGrowthCard(): ReactNode {
  const card = useCard(followerGrowth, { defaults: { top: 100 } });
  const { fields, hasAuthorsWithoutHandles } = useDataset().facts;
  const byName = hasAuthorsWithoutHandles && !fields.includes("author_id");
  // If counts only fell, the card stays, so that the user can rank by swing.
  const changes = card.answer?.rows.some(({ swing }) => swing > 0);
  const shown: typeof card = {
    ...card,
    answer: card.answer && { ...card.answer, rows: changes ? card.answer.rows : [] },
  };
  return (
    <Card
      card={shown}
      wide
      empty={RANKS[(card.answer ?? card).params.rank].none}
      finding={({ rows, params }) => (byName ? NAMESAKES : finding(rows, params.rank))}
      controls={
        changes && (
          <>
            <Select<Rank>
              label="Rank by"
              value={card.params.rank}
              options={[
                ["growth", RANKS.growth.option],
                ["swing", RANKS.swing.option],
              ]}
              onChange={(rank) => card.set({ rank })}
            />
            <TopSelect card={card} sizes={[10, 20, 50, 100, 500]} />
          </>
        )
      }
    >
      {({ rows, params: { rank } }) => <GrowthCharts rank={rank} rows={changed(rows, rank)} />}
    </Card>
  );
}
