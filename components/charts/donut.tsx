import type { ReactNode } from "react";
import { Pie, PieChart, Tooltip } from "recharts";
import type { ColumnType } from "@/lib/analyses/analysis";
import { ACCENT } from "../view/colours";
import { sumOf } from "../view/findings";
import { formatCompact, formatCount, formatShare, labelOf } from "../view/format";
import { changeFilter, filterFor } from "../view/url-state";
import { TOOLTIP, TooltipBox, memoByValue } from "./chart-parts";
import { type Bar, Ranking } from "./ranking";

function RingAndBars({ type, bars, unit }: { type: ColumnType; bars: readonly Bar[]; unit: string }): ReactNode {
  const total = sumOf(bars, ({ size }) => size);
  const slices = bars.map(({ value, size, colour = ACCENT }) => ({ name: labelOf(type, value), size, fill: colour }));
  const pick = (_: unknown, index: number): void =>
    changeFilter(bars[index]!.pick ?? filterFor(type, bars[index]!.value) ?? {});
  const tooltip = ({ payload }: { payload?: readonly { payload?: (typeof slices)[number] }[] }): ReactNode => {
    const slice = payload?.[0]?.payload;
    return (
      slice && (
        <TooltipBox
          title={slice.name}
          lines={[{ label: formatShare(slice.size / total), figure: formatCount(slice.size) }]}
        />
      )
    );
  };

  return (
    <div className="@container grid h-full content-center">
      <div className="flex flex-col items-center gap-x-7 gap-y-4 @md:flex-row">
        <div className={`relative size-40 shrink-0 ${bars.length > 6 ? "@3xl:size-64" : ""}`} aria-hidden>
          <PieChart
            responsive
            className="size-full"
            accessibilityLayer={false}
            margin={{ top: 0, right: 0, bottom: 0, left: 0 }}
          >
            <Pie
              data={slices}
              dataKey="size"
              innerRadius="66%"
              outerRadius="100%"
              startAngle={90}
              endAngle={-270}
              stroke={slices.length > 1 ? "var(--surface)" : "none"}
              strokeWidth={1.5}
              isAnimationActive={false}
              rootTabIndex={-1}
              className="cursor-pointer"
              onClick={pick}
            />
            <Tooltip {...TOOLTIP} content={tooltip} />
          </PieChart>
          <div className="pointer-events-none absolute inset-0 flex flex-col items-center justify-center">
            <span className="text-xl font-semibold tabular-nums">{formatCompact(total)}</span>
            <span className="text-xs text-muted">{unit}</span>
          </div>
        </div>
        <div className="w-full min-w-0">
          <Ranking type={type} bars={bars.map((bar) => ({ aside: formatShare(bar.size / total), ...bar }))} />
        </div>
      </div>
    </div>
  );
}

/** A donut chart, with the same values beside it as bars that serve as its legend. */
export const Donut = memoByValue(RingAndBars);
