import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { UNITS, type Unit, periodsBetween } from "@/lib/query/periods";
import { spreadApart, withoutOverlaps } from "./label-layout";
import { linePaths } from "./line-paths";
import { TICK_WIDTH, timeTicks } from "./ticks";

describe("ticks", () => {
  const ticksOf = (unit: Unit, from: string, to: string, width: number) =>
    timeTicks(unit, periodsBetween(unit, "UTC", Date.parse(from), Date.parse(to)).labels, width)
      .map(({ label, context }) => (context ? `${label} (${context})` : label))
      .join(", ");

  test("are at the starts of hours, days, months and years, with the year or date where it changes", () => {
    expect(ticksOf("minute", "2020-06-01T23:07Z", "2020-06-02T00:40Z", 300)).toBe(
      "23:30 (1 Jun), 00:00 (2 Jun), 00:30",
    );
    expect(ticksOf("hour", "2020-06-01T05:00Z", "2020-06-04T09:00Z", 200)).toBe("2 Jun (2020), 3 Jun, 4 Jun");
    expect(ticksOf("day", "2020-06-20", "2020-07-25", 300)).toBe("22 Jun (2020), 1 Jul, 8 Jul, 15 Jul, 22 Jul");
    expect(ticksOf("week", "2020-10-07", "2021-02-20", 300)).toBe("Nov (2020), Dec, Jan (2021), Feb");
    expect(ticksOf("month", "2010-10-01", "2022-11-01", 250)).toBe("2015, 2020");
    expect(ticksOf("day", "2020-06-20", "2020-06-20", 300)).toBe("20 Jun (2020)");
  });

  test("always exist, lie on the axis, and leave room for their labels", () => {
    const LENGTHS = { minute: 6e4, hour: 36e5, day: 864e5, week: 6048e5, month: 26e8, year: 315e8 };
    const cases = fc.record({
      unit: fc.constantFrom(...UNITS),
      start: fc.integer({ min: 1e12, max: 17e11 }),
      count: fc.integer({ min: 0, max: 300 }),
      width: fc.integer({ min: 90, max: 1200 }),
    });
    fc.assert(
      fc.property(cases, ({ unit, start, count, width }) => {
        const { labels } = periodsBetween(unit, "UTC", start, start + count * LENGTHS[unit]);
        const places = timeTicks(unit, labels, width).map(({ position }) => position * width);
        expect(places[0]).toBeGreaterThanOrEqual(0);
        expect(places.at(-1)).toBeLessThanOrEqual(width);
        places.slice(1).forEach((place, at) => expect(place - places[at]!).toBeGreaterThan(0.79 * TICK_WIDTH));
      }),
    );
  });
});

describe("labels", () => {
  test("stay where they are if there is room, and part evenly if not", () => {
    expect(spreadApart([10, 100, 104], 24, 240)).toEqual([10, 90, 114]);
  });

  test("never overlap or leave the chart", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: -12, max: 240 }), { minLength: 1, maxLength: 4 }), (wanted) => {
        const tops = spreadApart(
          wanted.toSorted((a, b) => a - b),
          24,
          240,
        );
        [...tops, 240].forEach((top, at) =>
          expect(top + 1e-9).toBeGreaterThanOrEqual(at === 0 ? 0 : tops[at - 1]! + 24),
        );
      }),
    );
  });

  test("of peaks give way to more important ones", () => {
    const boxes = [0, 40, 50].map((left) => ({ left, top: 0, width: 50, height: 28 }));
    expect(withoutOverlaps(boxes).map(({ left }) => left)).toEqual([0, 50]);
  });
});

test("a line is dashed at a partial period, and leaves out a thin one", () => {
  const points = [0, 1, 2, 3, 4, 5, 6].map((x) => ({ x, y: x === 6 ? null : 1 }));
  const paths = linePaths(points, {
    states: points.map((_, at) => (at === 0 ? "partial" : "complete")),
    thin: points.map((_, at) => at === 4),
    connected: false,
  });
  expect(paths).toEqual({
    dashed: "M0.0,1.0L1.0,1.0",
    solid: "M1.0,1.0L2.0,1.0L3.0,1.0",
    faintDots: "M4.0,1.0h0",
    dots: "M5.0,1.0h0",
  });
});
