import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { timeCoverage } from "../../analyses/activity/time-coverage";
import { timeline } from "../../analyses/activity/timeline";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { DAY, HOUR, MINUTE } from "../../tweet/zone";
import { type Filter, NO_FILTER } from "../filter/filter";
import type { Unit } from "../periods";
import type { Coverage } from "./coverage";
import { bulkOf, findGaps } from "./gaps";
import { markPeriods } from "./period-marks";

const START = Date.UTC(2021, 2, 1);
const series = (length: number, countAt: (at: number) => number) => Array.from({ length }, (_, at) => countAt(at));

describe("gaps", () => {
  test("a planted break is found exactly, and nothing else is", () => {
    const counts = fc.array(fc.integer({ min: 60, max: 180 }), { minLength: 100, maxLength: 300 });
    fc.assert(
      fc.property(counts, fc.integer({ min: 1, max: 50 }), fc.integer({ min: 2, max: 40 }), (hours, start, length) => {
        const end = start + length;
        const broken = hours.map((count, at) => (at >= start && at < end ? count % 3 : count));
        expect(findGaps(hours, [24], 4)).toEqual([]);
        expect(findGaps(broken, [24], 4)).toMatchObject([{ start, end }]);
      }),
    );
  });

  test.each([
    ["nights", series(240, (at) => (at % 24 < 7 ? 0 : 200)), [24, 168]],
    ["weekends", series(35, (at) => (at % 7 > 4 ? 3 : 500)), [7]],
    ["dates with no time of day", series(240, (at) => (at % 24 === 0 ? 900 : 0)), [24, 168]],
    ["the lull between two spikes", series(20, (at) => (at === 9 || at === 11 ? 9000 : 200)), [7]],
    ["a quiet week among few tweets", series(40, (at) => (at > 10 && at < 18 ? 0 : 3)), [7]],
  ])("%s are not gaps", (_, counts, cycles) => expect(findGaps(counts, cycles, 4)).toEqual([]));
});

test("the bulk leaves out strays, but not the ends of evenly spread tweets", () => {
  const even = series(100, (at) => 5000 + at).map((step) => ({ step, tweets: 10 }));
  expect(bulkOf(even)).toEqual(even);
  expect(bulkOf([{ step: 0, tweets: 2 }, ...even, { step: 9000, tweets: 1 }])).toEqual(even);
});

const open = async (times: number[], authorOf = (at: number) => `user${at}`) => {
  const rows = times.map((time, at) => `${new Date(time).toISOString()},${authorOf(at)},x`);
  return engineOf(await openNative(), [{ name: "t.csv", text: `created_at,screen_name,text\n${rows.join("\n")}` }]);
};

test("a break is reported for many authors, and not for a personal archive", async () => {
  const times = series(2400, (at) => START + 1000 + at * 6 * MINUTE).filter(
    (time) => time < START + 4 * DAY || time >= START + 5 * DAY + 6 * HOUR,
  );
  const stray = Date.UTC(2012, 0, 1, 1, 1, 1);
  expect((await ask(await open([stray, ...times]), timeCoverage, {}, { tz: "Asia/Kathmandu" })).rows).toMatchObject([
    { kind: "span", start: "2012-01-01T01:01:01.000Z", tweets: 2101 },
    { kind: "bulk", start: "2021-03-01T00:00:00.000Z", end: "2021-03-11T00:00:00.000Z", tweets: 2100 },
    { kind: "gap", start: "2021-03-05T00:00:00.000Z", end: "2021-03-06T06:00:00.000Z", tweets: 0, expected: 300 },
  ]);
  expect((await ask(await open(times, () => "me"), timeCoverage)).rows).toMatchObject([{ kind: "span" }]);
});

test("the automatic unit follows the volume only when asked to", async () => {
  const engine = await open(series(800, (at) => START + 1000 + at * 6 * HOUR));
  const unitOf = async (params: object) => (await ask(engine, timeline, params)).rows[0]!.unit;
  expect(await unitOf({})).toBe("day");
  expect(await unitOf({ perPeriod: 3 })).toBe("day");
  expect(await unitOf({ perPeriod: 20 })).toBe("week");
  expect(await unitOf({ perPeriod: 40 })).toBe("month");
  // One year would be a single bar.
  expect(await unitOf({ perPeriod: 500 })).toBe("month");
  expect(await unitOf({ perPeriod: 40, unit: "day" })).toBe("day");
  expect((await ask(engine, timeline, { unit: "year" })).rows).toMatchObject([{ period: "2021", tweets: 800 }]);
});

describe("marks", () => {
  const DAYS = ["2021-03-01", "2021-03-02", "2021-03-03", "2021-03-04"];
  const WHOLE = { tweets: 5000, first: START + 1000, last: START + 4 * DAY - 1000 };
  const statesOf = (
    facts: Partial<typeof WHOLE>,
    filter: Partial<Filter> = {},
    gaps: Coverage["gaps"] = [],
    unit: Unit = "day",
    periods = DAYS,
  ) =>
    markPeriods(unit, periods, {
      facts: { ...WHOLE, ...facts },
      filter: { ...NO_FILTER, ...filter },
      coverage: { bulk: null, gaps },
    })
      .states.map((state) => state[0])
      .join("");

  test("the dataset's span and the filter's dates cut periods short", () => {
    expect(statesOf({})).toBe("cccc");
    expect(statesOf({ first: START + 9 * HOUR + 1, last: START + 3.5 * DAY + 1 })).toBe("pccp");
    expect(statesOf({}, { tz: "Asia/Tokyo" })).toBe("pccc");
    expect(statesOf({}, { to: "2021-03-04T11:59" })).toBe("cccp");
    expect(statesOf({}, { from: "2021-03-01", to: "2021-03-04" })).toBe("cccc");
    const year = { first: START - 99 * DAY + 1, last: START + 99 * DAY + 7 };
    expect(statesOf(year, { query: "since:2021-03-03" }, [], "week", ["2021-03-01", "2021-03-08"])).toBe("pc");
  });

  test("a late first tweet among few, or a last date with no time, is no sign of a partial day", () => {
    expect(statesOf({ tweets: 12, first: START + 9 * HOUR + 1 })).toBe("cccc");
    expect(statesOf({ first: START, last: START + 3 * DAY })).toBe("cccc");
  });

  test("a gap marks the periods that it takes much of", () => {
    const gap = { start: START + 20 * HOUR, end: START + 2.5 * DAY, tweets: 0, expected: 900 };
    expect(statesOf({}, {}, [gap])).toBe("cggc");
  });
});
