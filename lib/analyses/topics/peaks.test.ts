import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { createRandom } from "../../ml/random";
import { ask, engineOf } from "../../testing/engines";
import { bursts } from "./bursts";
import { peaksOf } from "./peaks";

function poisson(mean: number, random: () => number): number {
  let count = 0;
  for (let time = -Math.log(1 - random()); time < mean; time -= Math.log(1 - random())) count++;
  return count;
}

describe("which periods stand out", () => {
  const noisy = fc
    .record({
      seed: fc.integer(),
      length: fc.integer({ min: 10, max: 300 }),
      mean: fc.integer({ min: 1, max: 400 }),
      swing: fc.constantFrom(0, 0.1, 0.2),
    })
    .map(({ seed, length, mean, swing }) => {
      const random = createRandom(seed).next;
      return { mean, sizes: Array.from({ length }, () => poisson(mean * (1 + swing * (2 * random() - 1)), random)) };
    });

  test("a flat series with noise has no peak", () => {
    fc.assert(fc.property(noisy, ({ sizes }) => void expect(peaksOf(sizes, 5)).toEqual([])));
  });

  test("a spike that is planted in it is the only peak", () => {
    fc.assert(
      fc.property(noisy, fc.nat(), ({ sizes, mean }, place) => {
        const at = place % sizes.length;
        expect(peaksOf(sizes.with(at, 4 * mean + 30), 5).map((peak) => peak.at)).toEqual([at]);
      }),
    );
  });

  test("steady growth, a step, and the evenings of every day are no peaks", () => {
    const series = (length: number, sizeAt: (at: number) => number) => Array.from({ length }, (_, at) => sizeAt(at));
    const growth = series(60, (at) => 100 + 20 * at);
    const step = series(60, (at) => (at < 30 ? 100 : 400));
    const evenings = series(96, (at) => (at % 24 === 20 ? 400 : 100));
    expect([peaksOf(growth, 5), peaksOf(step, 5), peaksOf(evenings, 5, { cycle: 24 })]).toEqual([[], [], []]);
    expect(peaksOf(evenings.with(44, 2000), 5, { cycle: 24 })).toEqual([{ at: 44, usual: 400 }]);
  });

  test("an event that rises and falls over weeks is one peak", () => {
    const sizes = Array.from({ length: 120 }, (_, at) => 100 + Math.max(600 - 40 * Math.abs(at - 60), 0));
    expect(peaksOf(sizes, 5).map(({ at }) => at)).toEqual([60]);
  });

  test("a normal period among incomplete ones is no peak", () => {
    const sizes = [100, 100, 100, 100, 2, 2, 2, 2, 2, 110, 2, 2, 2, 2];
    expect(peaksOf(sizes, 5)).toContainEqual({ at: 9, usual: 2 });
    expect(peaksOf(sizes, 5, { isIncomplete: (at) => sizes[at] === 2 })).toEqual([]);
  });
});

const VOCABULARY = [..."bcdfghklmnprstvz"].flatMap((first) => [..."aeiou"].map((vowel) => `${first}${vowel}lmo`));
const random = createRandom(7).next;
const chatter = () => Array.from({ length: 4 }, () => VOCABULARY[Math.floor(random() * VOCABULARY.length)]).join(" ");
const many = (count: number, day: number, write: (at: number) => [author: string, text: string]) =>
  Array.from({ length: count }, (_, at) => {
    const time = new Date(Date.UTC(2021, 2, day) + random() * 86_400_000).toISOString();
    return [time, ...write(at)];
  });

const PLANTED = [
  ...Array.from({ length: 60 }, (_, day) =>
    many(50, day + 1, (at) => [`user${day}_${at}`, `${chatter()}${at < 12 ? " ferry" : ""}`]),
  ).flat(),
  // An event, in which a dozen people also mention something else.
  ...many(300, 6, (at) => [`witness${at}`, `${chatter()} bridge${at % 2 ? " #Closed" : ""}${at < 12 ? " heron" : ""}`]),
  ...many(250, 16, () => ["loud", `${chatter()} hatefully`]),
  ...many(240, 26, (at) => [`fan${at}`, `RT @star: otters juggle pebbles https://t.co/a${at}`]),
  // Three accounts flood a word that a dozen others use every day.
  ...many(90, 36, (at) => [`bot${at % 3}`, `${chatter()} ferry`]),
  // More of the same talk.
  ...many(220, 46, (at) => [`extra${at}`, chatter()]),
];
const open = async (header: string, rows: string[][]) =>
  engineOf(await openNative(), [{ name: "t.csv", text: [header, ...rows.map((row) => row.join(","))].join("\n") }]);

test("only the event is named, and not one account, one retweeted text, or mere volume", async () => {
  const engine = await open("created_at,screen_name,text", PLANTED);
  const { rows, notes } = await ask(engine, bursts, { peaks: 5 });
  expect(rows).toMatchObject([
    { period: "2021-03-06", term: "bridge", uses: 300, tweets: 350, usual: 50, authors: 300 },
    { period: "2021-03-06", term: "Closed", kind: "hashtag", uses: 150 },
  ]);
  expect(notes).toEqual(["Peaks that no widely used term explains: 2021-03-16, 2021-03-26, 2021-04-15, 2021-04-05."]);
  expect((await ask(engine, bursts, { peaks: 5 }, { from: "2021-04-17" })).notes).toEqual([
    "No period stands out from those around it.",
  ]);
});

test("without authors, different texts stand in for them", async () => {
  const rows = PLANTED.filter(([, author]) => !/^(loud|bot)/.test(author!)).map(([time, , text]) => [time!, text!]);
  const found = await ask(await open("created_at,text", rows), bursts, { peaks: 5 });
  expect(found.rows.map(({ term }) => term)).toEqual(["bridge", "Closed"]);
});
