import { type ReactNode, useState } from "react";
import { Area, Bar, CartesianGrid, ComposedChart, Line, ReferenceArea, Tooltip, XAxis, YAxis } from "recharts";
import type { Unit } from "@/lib/query/periods";
import { formatCompact, formatCount, formatDecimal, formatNumber, formatPeriod, formatShare } from "../view/format";
import { pickPeriods } from "../view/picks";
import { updateFilter } from "../view/url-state";
import { AXIS, GRID, TOOLTIP, TooltipBox, memoByValue, roundTicks } from "./chart-parts";
import { Legend, type LegendItem } from "./legend";
import { type PeakNote, PeakNotes } from "./peak-notes";

export interface Series extends LegendItem {
  /** One for each period. */
  values: readonly (number | null)[];
  kind?: "bars" | "line";
}

interface TimeChartProps {
  /** Labels for peaks of the first series, most important first. */
  notes?: readonly PeakNote[];
  unit: Unit;
  periods: readonly string[];
  series: readonly Series[];
  /** The values are levels, such as follower counts, so the axis need not start at 0. */
  levels?: boolean;
  /** The values are shares from 0 to 1, shown as percentages. */
  shares?: boolean;
  /** The values are sums or averages of a field: of any size and sign, and with a gap where there is none. */
  measured?: boolean;
  /** The time field that a click filters by. */
  field?: string;
  /** A low strip, for the context of another chart. */
  short?: boolean;
}

/** Beyond this, bars would be thinner than a pixel or two, and are drawn as an area. */
const MAX_BARS = 300;
const MAX_TICKS = 40;

export function describePeriod(unit: Unit, period: string): string {
  return unit === "week" ? `the week of ${formatPeriod(period)}` : formatPeriod(period);
}

/** Evenly spaced periods to offer as ticks, so that Recharts does not measure a label for every period. */
function ticksOf(periods: readonly string[]): string[] {
  const step =
    [1, 2, 3, 6, 12, 24].find((one) => periods.length / one <= MAX_TICKS) ??
    Math.ceil(periods.length / MAX_TICKS / 24) * 24;
  const start = Math.max(
    periods.slice(0, step).findIndex((period) => period.endsWith("T00:00")),
    0,
  );
  return periods.filter((_, index) => index % step === start);
}

function Chart(props: TimeChartProps): ReactNode {
  const { unit, periods, series, levels, shares, measured, field = "time", notes, short } = props;
  const [drag, setDrag] = useState<{ from: string; to: string } | null>(null);
  const data = periods.map((period, index) => ({ period, ...series.map(({ values }) => values[index]) }));
  const values = series.flatMap((one) => one.values.filter((value) => value !== null));
  const highest = values.reduce((most, value) => Math.max(most, value), 0);
  const lowest = values.reduce((least, value) => Math.min(least, value), levels ? highest : 0);
  const ticks = shares
    ? roundTicks(0, highest * 100).map((tick) => tick / 100)
    : roundTicks(lowest, highest, !measured);
  const figureOf = (value: number): string =>
    shares ? formatShare(value) : measured || Number.isInteger(value) ? formatNumber(value) : formatDecimal(value);
  const withYear = periods[0]?.slice(0, 4) !== periods.at(-1)?.slice(0, 4);
  const finishDrag = (): void => {
    const [first, last] = drag ? [drag.from, drag.to].sort() : [];
    if (first && last) updateFilter((filter) => pickPeriods(filter, field, unit, first, last));
    setDrag(null);
  };

  const tooltip = ({ label }: { label?: string | number }): ReactNode => {
    const index = periods.indexOf(String(label));
    const lines = series.flatMap(({ label, colour, values }) => {
      const value = values[index] ?? null;
      return value === null ? [] : [{ label, colour, value, figure: figureOf(value) }];
    });
    return (
      index >= 0 && (
        <TooltipBox
          title={describePeriod(unit, periods[index]!).replace(/^the w/, "W")}
          lines={lines.sort((a, b) => b.value - a.value)}
        />
      )
    );
  };

  return (
    <>
      <ComposedChart
        responsive
        className={`w-full select-none ${short ? "h-24" : "h-64"}`}
        style={{ cursor: "crosshair" }}
        data={data}
        margin={{ top: notes ? 30 : 8, right: 12, bottom: 0, left: 0 }}
        barCategoryGap="12%"
        onMouseDown={({ activeLabel }) =>
          activeLabel !== undefined && setDrag({ from: String(activeLabel), to: String(activeLabel) })
        }
        onMouseMove={({ activeLabel }) =>
          drag && activeLabel !== undefined && setDrag({ ...drag, to: String(activeLabel) })
        }
        onMouseUp={finishDrag}
        onMouseLeave={finishDrag}
      >
        <CartesianGrid {...GRID} />
        <XAxis
          {...AXIS}
          dataKey="period"
          ticks={ticksOf(periods)}
          interval="equidistantPreserveStart"
          minTickGap={28}
          tickFormatter={(period: string) => formatPeriod(period, withYear)}
        />
        <YAxis
          {...AXIS}
          axisLine={false}
          width={levels ? 76 : 48}
          ticks={short ? [ticks[0]!, ticks.at(-1)!] : ticks}
          interval={0}
          domain={[ticks[0]!, ticks.at(-1)!]}
          tickFormatter={shares ? (tick: number) => `${Math.round(tick * 100)}%` : levels ? formatCount : formatCompact}
        />
        <Tooltip {...TOOLTIP} cursor={{ stroke: "var(--muted)", strokeDasharray: "3 3" }} content={tooltip} />
        {series.map(({ colour, kind, label, values }, index) => {
          const shared = { dataKey: String(index), name: label, isAnimationActive: false };
          const sparse = values.filter((value) => value !== null).length <= 3;
          if (kind !== "bars")
            return (
              <Line
                key={index}
                {...shared}
                stroke={colour}
                strokeWidth={series.length > 6 ? 1.5 : 2}
                dot={(sparse || (measured === true && values.includes(null))) && { fill: colour, r: sparse ? 3 : 1.5 }}
                connectNulls={!measured}
              />
            );
          if (periods.length > MAX_BARS)
            return <Area key={index} {...shared} type="step" stroke="none" fill={colour} fillOpacity={1} />;
          return (
            <Bar
              key={index}
              {...shared}
              fill={colour}
              maxBarSize={64}
              radius={periods.length < 80 ? [2, 2, 0, 0] : 0}
            />
          );
        })}
        {notes && <PeakNotes notes={notes} periods={periods} values={series[0]!.values} />}
        {drag && <ReferenceArea x1={drag.from} x2={drag.to} fill="var(--accent)" fillOpacity={0.15} />}
      </ComposedChart>
      {(series.length > 1 || series[0]?.onClick) && <Legend items={series} />}
    </>
  );
}

/** Bars or lines over time. Clicking a period, or dragging over several, filters by them. */
export const TimeChart = memoByValue(Chart);

/** Groups rows (one per period and series) by series, and lists the periods. Rows without a period are dropped. */
export function pivot<R extends { period: string | null }>(
  rows: readonly R[],
  seriesOf: (row: R) => string | null,
): { periods: string[]; lines: [string | null, R[]][] } {
  const dated = rows.filter(({ period }) => period !== null);
  const lines = new Map<string | null, R[]>();
  for (const row of dated) {
    if (!lines.has(seriesOf(row))) lines.set(seriesOf(row), []);
    lines.get(seriesOf(row))!.push(row);
  }
  return { periods: [...new Set(dated.map(({ period }) => period!))], lines: [...lines] };
}
