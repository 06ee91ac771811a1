import { expect, test } from "vitest";
import { formatShare, formatValue, labelOf } from "./format";

test("a share never rounds to none or all", () => {
  expect([0, 0.0004, 0.0549, 0.0996, 0.27, 0.996, 0.9996, 1].map(formatShare)).toEqual([
    "0%",
    "<0.1%",
    "5.5%",
    "10%",
    "27%",
    "99.6%",
    ">99.9%",
    "100%",
  ]);
});

test("codes are shown as names, and odd ones as they are", () => {
  expect(labelOf("category", "injured_or_dead_people")).toBe("Injured or dead people");
  expect(["in", "und", "not a code"].map((code) => labelOf("language", code))).toEqual([
    "Indonesian",
    "Undetermined",
    "not a code",
  ]);
  expect([labelOf("country", "JP"), labelOf("country", null)]).toEqual(["Japan", "Unknown"]);
  expect(["ana", "12345", "Ana Example"].map((author) => labelOf("author", author))).toEqual([
    "@ana",
    "12345",
    "Ana Example",
  ]);
});

test("instants are shown in the chosen zone, and missing counts are not zeros", () => {
  expect(formatValue("instant", "2021-03-14T03:00:00Z", "America/New_York")).toBe("13 Mar 2021, 22:00");
  expect(formatValue("count", null, "UTC")).toBe("–");
});
