import fc from "fast-check";
import { expect, test } from "vitest";
import { DAY, instantOf, offsetAt, zoneSpans } from "./zone";

const ZONES = ["UTC", "America/Chicago", "Europe/London", "Asia/Kathmandu", "Australia/Lord_Howe", "Pacific/Apia"];
const clocks = new Map(
  ZONES.map((timeZone) => [
    timeZone,
    new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "medium" }),
  ]),
);
const zones = fc.constantFrom(...ZONES);
const instants = fc.integer({ min: 1.15e9, max: 1.9e9 }).map((second) => second * 1000);
const wallClock = (zone: string, time: number) => Date.parse(`${clocks.get(zone)!.format(time).replace(" ", "T")}Z`);

test("offsets and instants agree with the clock that Intl shows", () => {
  fc.assert(
    fc.property(zones, instants, (zone, time) => {
      const clock = wallClock(zone, time);
      expect(offsetAt(zone, time)).toBe(clock - time);
      expect(wallClock(zone, instantOf(zone, clock))).toBe(clock);
      expect(instantOf(zone, clock)).toBeLessThanOrEqual(time);
    }),
  );
});

test("spans start exactly where the offset changes", () => {
  fc.assert(
    fc.property(zones, instants, fc.nat(200), (zone, from, days) => {
      const spans = zoneSpans(zone, from, from + 200 * DAY);
      const time = from + days * DAY;
      expect(spans.findLast(({ start }) => start <= time)!.offset).toBe(wallClock(zone, time) - time);
      spans.slice(1).forEach(({ start }, before) => expect(offsetAt(zone, start - 1)).toBe(spans[before]!.offset));
    }),
  );
});

test("a skipped time moves on, and a repeated one is the first", () => {
  expect(instantOf("America/Chicago", Date.UTC(2020, 2, 8, 2, 30))).toBe(Date.UTC(2020, 2, 8, 8, 30));
  expect(instantOf("America/Chicago", Date.UTC(2020, 10, 1, 1, 30))).toBe(Date.UTC(2020, 10, 1, 6, 30));
});

test("an unknown zone is refused by name", () => {
  expect(() => offsetAt("Mars/Olympus", 0)).toThrow('"Mars/Olympus" is not a time zone');
});
