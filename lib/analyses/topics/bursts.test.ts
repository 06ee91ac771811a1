import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { bursts } from "./bursts";

const rows = [
  ...[1, 2, 3, 4, 5].flatMap((day) => Array(day === 3 ? 20 : 10).fill(`2021-03-0${day}T12:00:00Z,en,river`)),
  ...Array(20).fill("2021-03-03T13:00:00Z,en,river bridge #Closed"),
  "2021-03-01T13:00:00Z,en,river bridge",
  ...Array(9).fill("2021-03-05T13:00:00Z,es,río"),
  ...Array(30).fill(",en,bridge"),
];
const engine = await engineOf(await openNative(), [
  { name: "t.csv", text: `created_at,lang,text\n${rows.join("\n")}` },
]);
const lines = async (params = {}, filter = {}) =>
  (await ask(engine, bursts, { unit: "day", ...params }, filter)).rows.map(
    ({ period, kind, term, uses, expected, score }) =>
      `${period} ${kind} ${term} ${uses} ${expected.toFixed(2)} ${score.toFixed(2)}`,
  );

test("a burst is held against the other periods, and a word that only follows the volume is none", async () => {
  // 40 tweets that day and 50 on the others: 40 × 1.5 ÷ 50 = 1.2 expected, and √(2 × (20 ln(20 ÷ 1.2) − 18.8)) = 8.66.
  expect(await lines()).toEqual([
    "2021-03-03 hashtag Closed 20 0.40 10.83",
    "2021-03-03 word bridge 20 1.20 8.66",
    "2021-03-05 word río 9 0.13 7.62",
  ]);
});

test("the top, the thresholds, hidden words and the filter narrow it", async () => {
  expect(await lines({ top: 1, minUses: 10 })).toEqual(["2021-03-03 hashtag Closed 20 0.40 10.83"]);
  expect(await lines({ minScore: 9 })).toEqual(["2021-03-03 hashtag Closed 20 0.40 10.83"]);
  expect(await lines({ hide: ["bridge"] }, { language: ["en"] })).toEqual([expect.stringContaining("Closed 20 0.49")]);
  const alone = await ask(engine, bursts, { unit: "month" });
  expect([alone.rows, alone.notes]).toEqual([[], [expect.stringContaining("one period"), "30 tweets with no time."]]);
});

test("a few stray tweets give no usual rate", async () => {
  const text = `created_at,text\n${"2021-03-01T12:00:00Z,league\n".repeat(200)}${"2022-03-01T12:00:00Z,hello\n".repeat(2)}`;
  const { rows, notes } = await ask(await engineOf(await openNative(), [{ name: "t.csv", text }]), bursts);
  expect([rows, notes]).toEqual([[], [expect.stringContaining("no usual rate")]]);
});
