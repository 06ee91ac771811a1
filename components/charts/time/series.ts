import type { Run } from "@/lib/query/coverage/gaps";
import type { PeriodState } from "@/lib/query/coverage/period-marks";
import type { Unit } from "@/lib/query/periods";
import type { LegendItem } from "../legend";

export interface Series extends LegendItem {
  /** One for each period. */
  values: readonly (number | null)[];
  kind?: "bars" | "line";
}

/** What the plots of one chart share. */
export interface Frame {
  unit: Unit;
  periods: readonly string[];
  states: readonly PeriodState[];
  gaps: readonly Run[];
  /** For each period, whether its value rests on too few tweets. */
  thin: readonly boolean[];
  /** The ticks of the value axis, whose ends are its domain. */
  ticks: readonly number[];
  /** A line goes on across periods that have no value. */
  connected: boolean;
  format: "shares" | "levels" | "measured" | "counts";
  /** The time field that a click filters by. */
  field: string;
}

/** The heights of a plot, in pixels. */
export interface PlotSize {
  height: number;
  top: number;
}

export const AXIS_HEIGHT = 36;

/** The distance of a value from the top of a plot. */
export function offsetOf(value: number, ticks: readonly number[], { height, top }: PlotSize): number {
  const part = (value - ticks[0]!) / (ticks.at(-1)! - ticks[0]!);
  return top + (height - top - AXIS_HEIGHT) * (1 - Math.min(Math.max(part, 0), 1));
}
