// Styles and parts shared by the Recharts charts.
import { type ReactNode, memo } from "react";
import { Swatch } from "./legend";

export const AXIS = { tickLine: false, stroke: "var(--line)", tick: { fill: "var(--muted)", fontSize: 12 } } as const;
export const GRID = { stroke: "var(--line)", vertical: false } as const;
export const TOOLTIP = { isAnimationActive: false, wrapperStyle: { zIndex: 5 } } as const;

/** Re-renders a chart only when its props differ by value. Without this, every URL change redraws every chart. */
export function memoByValue<Props extends object>(Chart: (props: Props) => ReactNode): (props: Props) => ReactNode {
  return memo(Chart, (before, after) => JSON.stringify(before) === JSON.stringify(after));
}

/** Up to six round steps that just cover the values. */
export function roundTicks(low: number, high: number, whole = true): number[] {
  const rough = Math.max((high - low) / 5, whole ? 1 : 0) || 1;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].find((multiple) => multiple * power >= rough)! * power;
  const first = Math.floor(low / step);
  const count = Math.max(Math.ceil(high / step) - first, 1) + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}

export function TooltipBox({
  title,
  lines,
  note,
}: {
  title: string;
  lines: readonly { label: string; figure: string; colour?: string }[];
  note?: string;
}): ReactNode {
  return (
    <div className="floating max-w-72 px-3 py-2 text-xs">
      <p className="mb-1 font-semibold">
        <bdi>{title}</bdi>
      </p>
      {lines.map(({ label, figure, colour }, index) => (
        <p key={index} className="flex items-center gap-1.5">
          {colour && <Swatch colour={colour} />}
          <bdi className="mr-auto pr-3 text-muted">{label}</bdi>
          <span className="tabular-nums">{figure}</span>
        </p>
      ))}
      {note && <p className="mt-1 text-muted">{note}</p>}
    </div>
  );
}
