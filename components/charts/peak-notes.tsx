import type { ReactNode } from "react";
import { DefaultZIndexes, ZIndexLayer, usePlotArea, useYAxisDomain } from "recharts";

export interface PeakNote {
  period: string;
  terms: string[];
}

interface PeakNotesProps {
  notes: readonly PeakNote[];
  periods: readonly string[];
  values: readonly (number | null)[];
}

const LINE = 13;
const LONGEST = 22;

/** Generous for the chart's font, in which a character of East Asian scripts is twice as wide. */
const widthOf = (text: string): number => [...text].reduce((sum, letter) => sum + (letter > "\u2e80" ? 12 : 6.6), 0);
const clipped = (term: string): string =>
  [...term].length > LONGEST ? `${[...term].slice(0, LONGEST - 1).join("")}…` : term;

/** Words above some bars of a chart. One that would run into a more important one is left out. */
export function PeakNotes({ notes, periods, values }: PeakNotesProps): ReactNode {
  const area = usePlotArea();
  const domain = useYAxisDomain();
  if (!area || !domain) return null;
  const placed: { x: number; y: number; half: number; lines: string[] }[] = [];
  for (const { period, terms } of notes) {
    const at = periods.indexOf(period);
    const lines = terms.map(clipped);
    const half = Math.max(...lines.map(widthOf)) / 2;
    const middle = area.x + ((at + 0.5) / periods.length) * area.width;
    const x = Math.min(Math.max(middle, area.x + half), area.x + area.width - half);
    const y = area.y + area.height * (1 - (values[at] ?? 0) / Number(domain.at(-1))) - 5;
    const clear = placed.every(
      (other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > 2 * LINE,
    );
    if (at >= 0 && clear) placed.push({ x, y, half, lines });
  }
  return (
    <ZIndexLayer zIndex={DefaultZIndexes.label}>
      <g
        className="peak-notes"
        pointerEvents="none"
        fontSize={11}
        textAnchor="middle"
        fill="var(--ink)"
        stroke="var(--surface)"
        strokeWidth={3}
        paintOrder="stroke"
      >
        {placed.flatMap(({ x, y, lines }) =>
          lines.map((line, row) => (
            <text key={`${x} ${row}`} x={x} y={y - (lines.length - 1 - row) * LINE} fontWeight={row === 0 ? 600 : 400}>
              {line}
            </text>
          )),
        )}
      </g>
    </ZIndexLayer>
  );
}
