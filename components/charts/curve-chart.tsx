import type { ReactNode } from "react";
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from "recharts";
import { AXIS, GRID, memoByValue } from "./chart-parts";
import { Legend, type LegendItem } from "./legend";

export interface Curve extends LegendItem {
  points: readonly (readonly [number, number])[];
  dashed?: boolean;
}

const UNIT = { ...AXIS, type: "number", domain: [0, 1], ticks: [0, 0.2, 0.4, 0.6, 0.8, 1] } as const;
const TITLE = { fill: "var(--muted)", fontSize: 12, textAnchor: "middle" } as const;

function Chart({ curves, x, y }: { curves: readonly Curve[]; x: string; y: string }): ReactNode {
  return (
    <>
      <LineChart
        responsive
        className="h-72 w-full"
        margin={{ top: 8, right: 12, bottom: 0, left: 0 }}
        accessibilityLayer={false}
      >
        <CartesianGrid {...GRID} />
        <XAxis {...UNIT} dataKey="0" height={44} label={{ ...TITLE, value: x, position: "insideBottom" }} />
        <YAxis {...UNIT} axisLine={false} width={52} label={{ ...TITLE, value: y, angle: -90, dx: -18 }} />
        {curves.map(({ label, colour, points, dashed }) => (
          <Line
            key={label}
            data={points.map((point) => ({ ...point }))}
            dataKey="1"
            stroke={colour}
            strokeWidth={dashed ? 1.5 : 2}
            strokeDasharray={dashed ? "4 4" : undefined}
            dot={false}
            activeDot={false}
            isAnimationActive={false}
          />
        ))}
      </LineChart>
      <Legend items={curves} />
    </>
  );
}

/** A line chart with both axes running from 0 to 1, as for ROC curves. */
export const CurveChart = memoByValue(Chart);
