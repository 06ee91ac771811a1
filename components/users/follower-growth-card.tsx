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
import { Select } from "../ui/controls";
import { seriesColour } from "../view/colours";
import { leader } from "../view/findings";
import { formatCompact, formatCount, formatHandle, plural } from "../view/format";
import { useHref } from "../view/url-state";

const KINDS = [
  { active: true, label: "Among the 100 most active", colour: seriesColour(1) },
  { active: false, label: "Other authors", colour: seriesColour(0) },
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
    none: "No author's follower count changes between their tweets.",
    leaders: "with the widest swing",
    amount: ({ swing }: GrowthRow) => `a swing of ${plural(swing, "follower")}`,
  },
};
type Rank = keyof typeof RANKS;

const changed = (rows: readonly GrowthRow[], rank: Rank): GrowthRow[] => rows.filter((row) => row[rank] > 0);
const signed = (count: number): string => `${count < 0 ? "−" : "+"}${formatCount(Math.abs(count))}`;

function finding(rows: readonly GrowthRow[], rank: Rank): string {
  const grown = changed(rows, rank);
  if (grown.length === 0) return RANKS[rank].none;
  const first = leader(
    grown,
    ({ author }) => formatHandle(author),
    (row) => row[rank],
    RANKS[rank].amount,
  );
  const active = grown.filter((row) => row.among_most_active).length;
  if (rows.every((row) => row.among_most_active)) return first;
  return `${first} Of the ${formatCount(grown.length)} ${RANKS[rank].leaders}, ${formatCount(active)} ${active === 1 ? "is" : "are"} among the 100 most active.`;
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
  const href = useHref();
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
        const open = (_: unknown, index: number): void =>
          router.push(href("/profile", { author: [points[index]!.author] }));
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

export function FollowerGrowthCard(): ReactNode {
  const card = useCard(followerGrowth, { defaults: { top: 100 } });
  return (
    <Card
      card={card}
      wide
      finding={({ rows, params }) => finding(rows, params.rank)}
      controls={
        !card.answer?.missing.length && (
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
      {({ rows, params: { rank } }) =>
        changed(rows, rank).length > 0 && (
          <>
            <div className="grid grid-cols-1 gap-x-8 gap-y-4 lg:grid-cols-[3fr_2fr]">
              <div className="min-w-0">
                <GrowthScatter rank={rank} rows={changed(rows, rank)} />
              </div>
              <div>
                <Ranking
                  type="author"
                  bars={changed(rows, rank)
                    .slice(0, 10)
                    .map(({ author, growth, swing, among_most_active }) => ({
                      value: author,
                      size: rank === "swing" ? swing : growth,
                      figure: rank === "swing" ? formatCount(swing) : signed(growth),
                      aside: rank === "swing" ? `net ${signed(growth)}` : undefined,
                      colour: KINDS[among_most_active ? 0 : 1]!.colour,
                    }))}
                />
              </div>
            </div>
            <Legend
              items={KINDS.filter(({ active }) => changed(rows, rank).some((row) => row.among_most_active === active))}
            />
          </>
        )
      }
    </Card>
  );
}
