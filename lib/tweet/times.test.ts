import fc from "fast-check";
import { expect, test } from "vitest";
import { readInstant, readTime } from "./times";

const seconds = fc.integer({ min: Date.UTC(2006, 0) / 1000, max: Date.UTC(2060, 0) / 1000 });

test("every usual spelling gives the instant back", () => {
  fc.assert(
    fc.property(seconds, (second) => {
      const time = second * 1000;
      const date = new Date(time);
      const iso = date.toISOString();
      const [weekday, day, name, year, clock] = date.toUTCString().replace(",", "").split(" ");
      const month = iso.slice(5, 7);
      const twelve = date.toLocaleTimeString("en-US", { timeZone: "UTC" });
      const unambiguous = [
        iso,
        iso.slice(0, 19).replace(/\D/g, ""),
        date.toUTCString(),
        `${weekday} ${name} ${day} ${clock} +0000 ${year}`,
        `${year}/${month}/${day} ${clock}`,
        `${name} ${Number(day)}, ${year} at ${twelve}`,
        `${twelve} · ${day} ${name} ${year}`,
        `${second}`,
        `${second}.0`,
        `${time}`,
        `${time}000`,
        `${time / 86_400_000 + 25569}`,
      ];
      for (const text of unambiguous) expect(readInstant(text), text).toBe(time);
      expect(readInstant(`${day}.${month}.${year} ${clock}`, "day-first")).toBe(time);
      expect(readInstant(`${Number(month)}/${Number(day)}/${year!.slice(2)} ${twelve}`, "month-first")).toBe(time);
    }),
  );
});

test("an offset counts as it does for Date", () => {
  const offsets = fc.constantFrom("+00:00", "-08:00", "+05:30", "-03:30", "+14:00");
  fc.assert(
    fc.property(seconds, offsets, (second, offset) => {
      const clock = new Date(second * 1000).toISOString().slice(0, 19);
      for (const zone of [offset, ` ${offset.replace(":", "")}`, ` GMT${offset}`]) {
        expect(readInstant(clock + zone)).toBe(Date.parse(clock + offset));
      }
    }),
  );
});

test.each(["03/04/2020", "2021-02-29", "2020-04-31 10:00:00", "2020-04-05 24:10", "123456789", "soon", ""])(
  "%j is not guessed at",
  (text) => expect(readTime(text)).toBeNull(),
);

test("only the abbreviations of US zones are trusted", () => {
  expect(readTime("2020-04-05 10:00:00 PDT")!.offset).toBe(-7 * 3_600_000);
  expect(readTime("2020-04-05 10:00:00 IST")!.offset).toBeNull();
});

test("any text gives a whole number of milliseconds, or null", () => {
  const piece = fc.constantFrom("2020", "04", "5", "31", "-", "/", ".", ":", " ", "T", "Z", "+", "PM", "Apr", "Sun");
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 16 }), (text) => {
      expect(Number.isSafeInteger(readInstant(text, "day-first") ?? 0)).toBe(true);
    }),
  );
});
