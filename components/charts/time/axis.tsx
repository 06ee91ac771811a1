import type { ReactNode } from "react";
import { DefaultZIndexes, ZIndexLayer, usePlotArea } from "recharts";
import type { Frame } from "./series";
import { timeScale, timeTicks } from "./ticks";

const HALF_LABEL = 20;

/** The ticks of the time axis, and a shaded band for each break in collection. */
export function TimeAxis({ unit, periods, gaps }: Pick<Frame, "unit" | "periods" | "gaps">): ReactNode {
  const area = usePlotArea();
  if (!area || area.width <= 0) return null;
  const bottom = area.y + area.height;
  const xOf = (position: number): number => area.x + position * area.width;
  const positionOf = timeScale(unit, periods);
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.grid}>
      <g className="time-gaps" fill="var(--unknown)" fillOpacity={0.28}>
        {gaps.map(({ start, end }) => (
          <rect
            key={start}
            x={xOf(positionOf(start))}
            y={area.y}
            width={Math.max((positionOf(end) - positionOf(start)) * area.width, 1)}
            height={area.height}
          />
        ))}
      </g>
      <g className="time-ticks" fontSize={12} fill="var(--muted)" textAnchor="middle">
        {timeTicks(unit, periods, area.width).map(({ position, label, context }) => {
          const x = xOf(position);
          // The last label may reach into the margin, but not out of the chart.
          const middle = Math.min(x, xOf(1) + 8 - HALF_LABEL);
          return (
            <g key={position}>
              <line x1={x} x2={x} y1={bottom} y2={bottom + 4} stroke="var(--unknown)" />
              <text x={middle} y={bottom + 17}>
                {label}
              </text>
              {context && (
                <text x={middle} y={bottom + 31} fontSize={11}>
                  {context}
                </text>
              )}
            </g>
          );
        })}
      </g>
    </ZIndexLayer>
  );
}
