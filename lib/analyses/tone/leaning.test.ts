import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { scorersOf, wordLabeller } from "../../testing/word-labeller";
import { leaning, meanWithInterval } from "./leaning";

test("the interval is Student's", () => {
  // 2.2622 is the tabled 97.5th percentile for nine degrees of freedom.
  const values = [0.3, 0.35, 0.35001, 0.45, 0.5, 0.50001, 0.55, 0.65, 0.65001, 0.7];
  const mean = 0.5;
  const sem = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / 9 / 10);
  const [score, low, high] = meanWithInterval(values.map((value) => ({ value, copies: 1 })));
  expect(score).toBeCloseTo(mean, 4);
  expect(low).toBeCloseTo(mean - 2.2622 * sem, 4);
  expect(high).toBeCloseTo(mean + 2.2622 * sem, 4);
});

test("copies of a text do not narrow the interval", () => {
  const groups = (copies: number) => [0.3, 0.4, 0.5, 0.6, 0.7].map((value) => ({ value, copies }));
  expect(meanWithInterval(groups(1000))[1]).toBeCloseTo(meanWithInterval(groups(1))[1], 9);
  expect(meanWithInterval([{ value: 0.9, copies: 500 }])).toEqual([0.9, 0, 1]);
});

test("there is no score under twenty English tweets", async () => {
  const rows = [
    ...Array(19).fill("a,en,donate"),
    "a,es,donate",
    ...Array(15).fill("b,en,donate"),
    ...Array(5).fill("b,,river"),
  ];
  const files = [{ name: "t.csv", text: `screen_name,lang,text\n${rows.join("\n")}` }];
  const engine = await engineOf(await openNative(), files, scorersOf(wordLabeller));
  expect((await ask(engine, leaning, {}, { author: ["a"] })).rows).toEqual([
    { score: null, low: null, high: null, tweets: 19 },
  ]);
  const [row] = (await ask(engine, leaning, {}, { author: ["b"] })).rows;
  expect(row).toMatchObject({ score: expect.closeTo((15 * 0.9 + 5 * 0.45) / 20, 6), tweets: 20 });
});
