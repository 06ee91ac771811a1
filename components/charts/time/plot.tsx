import { type ReactNode, useState } from "react";
import {
  Area,
  Bar,
  type BarShapeProps,
  CartesianGrid,
  ComposedChart,
  Line,
  Rectangle,
  ReferenceArea,
  Tooltip,
  XAxis,
  YAxis,
} from "recharts";
import { MIN_BASE_TWEETS } from "../../findings/finding-rules";
import { formatCompact, formatCount, formatDecimal, formatNumber, formatShare } from "../../view/format";
import { pickPeriods } from "../../view/picks";
import { updateFilter } from "../../view/url-state";
import { AXIS, GRID, TOOLTIP, TooltipBox } from "../chart-parts";
import { TimeAxis } from "./axis";
import { type LinePoint, linePaths } from "./line-paths";
import { AXIS_HEIGHT, type Frame, type PlotSize, type Series } from "./series";
import { describePeriod } from "./wording";

/** Beyond this, bars would be thinner than a pixel or two, and are drawn as an area. */
const MAX_BARS = 300;
export const RIGHT_MARGIN = 8;

export const axisWidthOf = ({ format }: Frame): number => (format === "levels" ? 76 : 44);

const STATE_NOTES = { complete: "", partial: "Only partly covered", gap: "Probably a break in collection" };

function PeriodTooltip({ frame, series, at }: { frame: Frame; series: readonly Series[]; at: number }): ReactNode {
  const { unit, periods, format, states, thin } = frame;
  const figureOf = (value: number): string => {
    if (format === "shares") return formatShare(value);
    return format === "measured" || Number.isInteger(value) ? formatNumber(value) : formatDecimal(value);
  };
  const lines = series.flatMap(({ label, colour, values }) => {
    const value = values[at] ?? null;
    return value === null ? [] : [{ label, colour, value, figure: figureOf(value) }];
  });
  return (
    <TooltipBox
      title={describePeriod(unit, periods[at]!).replace(/^the w/, "W")}
      lines={lines.sort((a, b) => b.value - a.value)}
      note={STATE_NOTES[states[at]!] || (thin[at] ? `Fewer than ${MIN_BASE_TWEETS} tweets` : "")}
    />
  );
}

function LineShape({
  frame,
  colour,
  points,
}: {
  frame: Frame;
  colour: string;
  points: readonly LinePoint[];
}): ReactNode {
  const { solid, dashed, dots, faintDots } = linePaths(points, frame);
  return (
    <g fill="none" stroke={colour} strokeWidth={2} strokeLinejoin="round" strokeLinecap="round">
      {solid && <path d={solid} />}
      {dashed && <path d={dashed} strokeDasharray="2 5" />}
      {dots && <path d={dots} strokeWidth={5} />}
      {faintDots && <path d={faintDots} strokeWidth={4} strokeOpacity={0.4} />}
    </g>
  );
}

function markOf(frame: Frame, { colour, kind, label }: Series, index: number): ReactNode {
  const { periods, states } = frame;
  const shared = { dataKey: String(index), name: label, isAnimationActive: false };
  if (kind !== "bars")
    return (
      <Line
        key={index}
        {...shared}
        stroke={colour}
        // Recharts draws no shape for a single point.
        dot={periods.length === 1 && { fill: colour, r: 3 }}
        shape={({ points = [] }) => <LineShape frame={frame} colour={colour} points={points} />}
      />
    );
  if (periods.length > MAX_BARS)
    return <Area key={index} {...shared} type="step" stroke="none" fill={colour} fillOpacity={1} />;
  const shape = (bar: BarShapeProps): ReactNode => (
    <Rectangle {...bar} fillOpacity={states[bar.originalDataIndex] === "complete" ? 1 : 0.45} />
  );
  return (
    <Bar
      key={index}
      {...shared}
      fill={colour}
      maxBarSize={96}
      radius={periods.length < 80 ? [2, 2, 0, 0] : 0}
      shape={states.some((state) => state !== "complete") ? shape : undefined}
    />
  );
}

interface PlotProps {
  frame: Frame;
  series: readonly Series[];
  size: PlotSize;
  /** Labels only the ends of the value axis. */
  brief?: boolean;
}

/** Series on one pair of axes. Clicking a period, or dragging over several, filters by them. */
export function Plot({ frame, series, size, brief }: PlotProps): ReactNode {
  const { unit, periods, ticks, format, field, thin } = frame;
  const [drag, setDrag] = useState<{ from: string; to: string } | null>(null);
  const domain: [number, number] = [ticks[0]!, ticks.at(-1)!];
  // The scale is that of the firm values, so a thin one can lie beyond it.
  const drawn = (value: number | null, at: number): number | null => (thin[at] && value! > domain[1] ? null : value);
  const data = periods.map((period, at) => ({ period, ...series.map(({ values }) => drawn(values[at] ?? null, at)) }));
  const finishDrag = (): void => {
    const [first, last] = drag ? [drag.from, drag.to].sort() : [];
    if (first && last) updateFilter((filter) => pickPeriods(filter, field, unit, first, last));
    setDrag(null);
  };
  const tooltip = ({ label }: { label?: string | number }): ReactNode => {
    const at = periods.indexOf(String(label));
    return at >= 0 && <PeriodTooltip frame={frame} series={series} at={at} />;
  };
  const formatTick = (tick: number): string =>
    format === "shares"
      ? `${Number((tick * 100).toPrecision(6))}%`
      : (format === "levels" ? formatCount : formatCompact)(tick);

  return (
    <ComposedChart
      responsive
      className="w-full select-none"
      style={{ cursor: "crosshair", height: size.height }}
      data={data}
      margin={{ top: size.top, right: RIGHT_MARGIN, bottom: 0, left: 0 }}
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
      <XAxis {...AXIS} dataKey="period" scale="band" tick={false} height={AXIS_HEIGHT} />
      <YAxis
        {...AXIS}
        axisLine={false}
        tickSize={2}
        width={axisWidthOf(frame)}
        ticks={brief ? domain : [...ticks]}
        interval={0}
        domain={domain}
        tickFormatter={formatTick}
      />
      <TimeAxis unit={unit} periods={periods} gaps={frame.gaps} />
      <Tooltip {...TOOLTIP} cursor={{ stroke: "var(--muted)", strokeDasharray: "3 3" }} content={tooltip} />
      {series.map((one, index) => markOf(frame, one, index))}
      {drag && <ReferenceArea x1={drag.from} x2={drag.to} fill="var(--accent)" fillOpacity={0.15} />}
    </ComposedChart>
  );
}
