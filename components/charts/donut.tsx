import type { ReactNode } from "react";
import { Pie, PieChart, Tooltip } from "recharts";
import type { ColumnType } from "@/lib/analyses/analysis";
import { ACCENT } from "../view/colours";
import { sumOf } from "../findings/findings";
import { formatCompact, formatCount, formatShare, labelOf } from "../view/format";
import { changeFilter, filterFor } from "../view/url-state";
import { TOOLTIP, TooltipBox, memoByValue } from "./chart-parts";
import { Swatch } from "./legend";
import type { Bar } from "./ranking";
import { ValueLabel } from "./value-label";

interface DonutProps {
  type: ColumnType;
  bars: readonly Bar[];
  unit: string;
  /** The size of the whole. What the bars leave of it becomes one slice. */
  total?: number;
}

function Ring({ type, bars, unit, total = sumOf(bars, ({ size }) => size) }: DonutProps): ReactNode {
  const rest = total - sumOf(bars, ({ size }) => size);
  const slices = [
    ...bars.map(({ value, size, colour = ACCENT }) => ({ name: labelOf(type, value), size, fill: colour })),
    ...(rest > 0 ? [{ name: "All others", size: rest, fill: "var(--line)" }] : []),
  ];
  const picks = bars.map(({ pick, value }) => pick ?? filterFor(type, value));
  const pick = (_: unknown, index: number): void => changeFilter(picks[index] ?? {});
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
      <div className="flex flex-col items-center justify-center gap-x-10 gap-y-4 @xl:flex-row">
        <div className="relative size-56 shrink-0 @3xl:size-72" aria-hidden>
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
        <ol className="w-full max-w-sm min-w-0 text-[13px]">
          {slices.map(({ name, size, fill }, index) => (
            <li key={index} className="flex min-h-6 items-center gap-2">
              <Swatch colour={fill} />
              <span className="mr-auto wrap-anywhere">
                {bars[index] ? (
                  <ValueLabel type={type} value={bars[index].value} label={name} pick={picks[index] ?? null} />
                ) : (
                  name
                )}
              </span>{" "}
              <span className="tabular-nums">{formatShare(size / total)}</span>
            </li>
          ))}
        </ol>
      </div>
    </div>
  );
}

/** A donut chart with its legend. */
export const Donut = memoByValue(Ring);
