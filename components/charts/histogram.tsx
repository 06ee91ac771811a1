import type { ReactNode } from "react";
import { Bar, BarChart, CartesianGrid, Tooltip, XAxis, YAxis } from "recharts";
import { sumOf } from "../findings/findings";
import { formatCompact, formatNumber } from "../view/format";
import { AXIS, GRID, TOOLTIP, TooltipBox, roundTicks } from "./chart-parts";
import { Legend, type LegendItem } from "./legend";

interface HistogramProps {
  /** What the bins are of. */
  axis: string;
  bins: readonly string[];
  /** Several are stacked. Each has a value for each bin. */
  series: readonly (LegendItem & { values: readonly (number | null)[] })[];
  onPick(bin: number): void;
}

/** Columns that touch, one for each bin of a number. */
export function Histogram({ axis, bins, series, onPick }: HistogramProps): ReactNode {
  const data = bins.map((bin, index) => ({ bin, ...series.map(({ values }) => values[index]) }));
  const heights = bins.map((_, index) => sumOf(series, ({ values }) => values[index] ?? 0));
  const ticks = roundTicks(Math.min(0, ...heights), Math.max(0, ...heights), heights.every(Number.isInteger));
  const tooltip = ({ label }: { label?: string | number }): ReactNode => {
    const index = bins.indexOf(String(label));
    const lines = series.flatMap(({ label, colour, values }) =>
      typeof values[index] === "number" ? [{ label, colour, figure: formatNumber(values[index]) }] : [],
    );
    return index >= 0 && <TooltipBox title={`${axis}: ${label}`} lines={lines} />;
  };
  return (
    <>
      <BarChart
        responsive
        className="h-72 w-full select-none"
        style={{ cursor: "pointer" }}
        data={data}
        margin={{ top: 8, right: 12, bottom: 0, left: 0 }}
        barCategoryGap={1}
      >
        <CartesianGrid {...GRID} />
        <XAxis {...AXIS} dataKey="bin" interval="equidistantPreserveStart" minTickGap={14} />
        <YAxis
          {...AXIS}
          axisLine={false}
          width={48}
          ticks={ticks}
          interval={0}
          domain={[ticks[0]!, ticks.at(-1)!]}
          tickFormatter={formatCompact}
        />
        <Tooltip {...TOOLTIP} cursor={{ fill: "var(--raised)" }} content={tooltip} />
        {series.map(({ label, colour }, index) => (
          <Bar
            key={index}
            dataKey={String(index)}
            name={label}
            stackId="all"
            // A short column is hard to hit, so the space above it takes the click too.
            background={index === 0 && { fill: "transparent" }}
            onClick={({ payload }) => onPick(bins.indexOf(payload.bin))}
            fill={colour}
            isAnimationActive={false}
          />
        ))}
      </BarChart>
      <p className="text-center text-xs text-muted">
        <bdi>{axis}</bdi>
      </p>
      {series[0]?.onClick && <Legend items={series} />}
    </>
  );
}
