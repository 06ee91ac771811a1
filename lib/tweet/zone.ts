import { InputError } from "./input-error";

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** A period, from `start` on, in which a zone's clocks are `offset` milliseconds ahead of UTC. */
export interface ZoneSpan {
  start: number;
  offset: number;
}

const clocks = new Map<string, Intl.DateTimeFormat>();

function clockOf(zone: string): Intl.DateTimeFormat {
  let clock = clocks.get(zone);
  if (!clock) {
    try {
      clock = new Intl.DateTimeFormat("en-US", { timeZone: zone, timeZoneName: "longOffset" });
    } catch {
      throw new InputError(`"${zone}" is not a time zone. Use a name such as UTC or America/Chicago.`);
    }
    clocks.set(zone, clock);
  }
  return clock;
}

export function isZone(zone: string): boolean {
  try {
    clockOf(zone);
    return true;
  } catch {
    return false;
  }
}

export function offsetAt(zone: string, time: number): number {
  if (zone === "UTC") return 0;
  const match = /GMT([+\-−])(\d+):(\d+)(?::(\d+))?/.exec(clockOf(zone).format(time));
  if (!match) return 0;
  const size = Number(match[2]) * HOUR + Number(match[3]) * MINUTE + Number(match[4] ?? 0) * 1000;
  return match[1] === "+" ? size : 0 - size;
}

/** The zone's offsets between two instants. Clocks do not change twice in a week, so weekly probes find each change. */
export function zoneSpans(zone: string, from: number, to: number): ZoneSpan[] {
  const spans = [{ start: from, offset: offsetAt(zone, from) }];
  for (let before = from; before < to && zone !== "UTC";) {
    const { offset } = spans.at(-1)!;
    let after = Math.min(before + 6 * DAY, to);
    if (offsetAt(zone, after) !== offset) {
      while (after - before > 1) {
        const middle = Math.floor((before + after) / 2);
        if (offsetAt(zone, middle) === offset) before = middle;
        else after = middle;
      }
      spans.push({ start: after, offset: offsetAt(zone, after) });
    }
    before = after;
  }
  return spans;
}

/**
 * The first instant at which the zone's clocks show `clock` (a wall time, written as if it were UTC).
 * A wall time that the clocks skip gives the instant that it would have been without the change.
 */
export function instantOf(zone: string, clock: number): number {
  const early = clock - offsetAt(zone, clock - DAY);
  if (early + offsetAt(zone, early) === clock) return early;
  const late = clock - offsetAt(zone, clock + DAY);
  return late + offsetAt(zone, late) === clock ? late : early;
}
