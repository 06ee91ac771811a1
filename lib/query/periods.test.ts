import fc from "fast-check";
import { expect, test } from "vitest";
import { openNative } from "../engine/native";
import { ask, engineOf } from "../testing/engines";
import { timeline } from "../analyses/activity/timeline";
import { UNITS, endOfPeriod, movingAverage } from "./periods";

const ZONES = [
  "UTC",
  "America/New_York",
  "Europe/London",
  "Australia/Lord_Howe",
  "Asia/Kathmandu",
  "America/Sao_Paulo",
  "America/Havana",
  "Pacific/Apia",
];

// Every 97 minutes, through the autumn and spring changes of both hemispheres.
const TIMES = Array.from({ length: 3200 }, (_, index) => Date.UTC(2017, 8, 20) + index * 97 * 60_000);
const engine = await engineOf(await openNative(), [
  { name: "t.csv", text: `created_at,text\n${TIMES.map((time) => `${new Date(time).toISOString()},x`).join("\n")}` },
]);

test.each(ZONES)("periods in %s agree with Intl", async (tz) => {
  const clock = new Intl.DateTimeFormat("sv", { timeZone: tz, dateStyle: "short", timeStyle: "short" });
  for (const [unit, length, ending] of [
    ["hour", 13, ":00"],
    ["day", 10, ""],
    ["month", 7, ""],
  ] as const) {
    const expected = new Map<string | null, number>();
    for (const time of TIMES) {
      const period = clock.format(time).replace(" ", "T").slice(0, length) + ending;
      expected.set(period, (expected.get(period) ?? 0) + 1);
    }
    const { rows } = await ask(engine, timeline, { unit }, { tz });
    expect(new Map(rows.filter(({ tweets }) => tweets > 0).map(({ period, tweets }) => [period, tweets]))).toEqual(
      expected,
    );
  }
});

test("filtering by a period selects the tweets that its bar counts", async () => {
  const changes = [
    "2017-10-01",
    "2017-10-15",
    "2017-10-29",
    "2017-11-05",
    "2018-02-17",
    "2018-03-11",
    "2018-03-25",
    "2018-04-01",
  ];
  for (const tz of ZONES) {
    for (const unit of UNITS.filter((one) => one !== "minute")) {
      const { rows } = await ask(engine, timeline, { unit }, { tz });
      const near = rows.filter(({ period }, index) =>
        unit === "hour"
          ? /T(0[0-3]|23)/.test(period!) && changes.includes(period!.slice(0, 10))
          : unit === "day"
            ? changes.includes(period!)
            : index % 6 === 1,
      );
      for (const { period, tweets } of near) {
        const { rows: inside } = await ask(
          engine,
          timeline,
          { unit },
          { tz, from: period!.padEnd(7, "-01"), to: endOfPeriod(unit, period!) },
        );
        expect([tz, period, inside.reduce((sum, row) => sum + row.tweets, 0)]).toEqual([tz, period, tweets]);
      }
    }
  }
});

test("the moving average is the mean of a window that is shorter at the start", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(1000)), fc.integer({ min: 1, max: 9 }), (counts, window) => {
      const windows = counts.map((_, index) => counts.slice(Math.max(0, index - window + 1), index + 1));
      expect(movingAverage(counts, window)).toEqual(windows.map((part) => part.reduce((a, b) => a + b) / part.length));
    }),
  );
});
