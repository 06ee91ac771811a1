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

const LINE_HEIGHT = 13;
const MAX_TERM_LENGTH = 22;

/** Estimates a text's width in pixels, erring on the wide side. East Asian characters count about double. */
const widthOf = (text: string): number => [...text].reduce((sum, letter) => sum + (letter > "\u2e80" ? 12 : 6.6), 0);
const truncate = (term: string): string =>
  [...term].length > MAX_TERM_LENGTH ? `${[...term].slice(0, MAX_TERM_LENGTH - 1).join("")}…` : term;

/** Labels above some bars of a chart. A label that would overlap a more important one is omitted. */
export function PeakNotes({ notes, periods, values }: PeakNotesProps): ReactNode {
  const area = usePlotArea();
  const domain = useYAxisDomain();
  if (!area || !domain) return null;
  const placed: { x: number; y: number; half: number; lines: string[] }[] = [];
  for (const { period, terms } of notes) {
    const at = periods.indexOf(period);
    const lines = terms.map(truncate);
    const half = Math.max(...lines.map(widthOf)) / 2;
    const middle = area.x + ((at + 0.5) / periods.length) * area.width;
    const x = Math.min(Math.max(middle, area.x + half), area.x + area.width - half);
    const y = area.y + area.height * (1 - (values[at] ?? 0) / Number(domain.at(-1))) - 5;
    const hasRoom = placed.every(
      (other) => Math.abs(other.x - x) > other.half + half || Math.abs(other.y - y) > 2 * LINE_HEIGHT,
    );
    if (at >= 0 && hasRoom) placed.push({ x, y, half, lines });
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
            <text
              key={`${x} ${row}`}
              x={x}
              y={y - (lines.length - 1 - row) * LINE_HEIGHT}
              fontWeight={row === 0 ? 600 : 400}
            >
              {line}
            </text>
          )),
        )}
      </g>
    </ZIndexLayer>
  );
}
