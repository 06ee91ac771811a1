// What only millions of tweets set off, tried on thousands.
import { expect, test } from "vitest";
import { openNative } from "../engine/native";
import { generateSample } from "../sample/generate";
import { engineOf } from "../testing/engines";
import { DAY } from "../tweet/zone";
import { keysOf } from "../query/reading/columns";
import { localContext } from "./computation";
import { NO_FILTER } from "../query/filter/filter";
import { sampleNote, sampleOf } from "../query/reading/sample";
import { select } from "../query/select";
import { basketsOf, datedTweets } from "./topics/frame-batches";

const files = generateSample({ tweets: 4000 }).map(({ name, text }) => ({
  name,
  text: name.endsWith(".jsonl") ? text.split("\n").reverse().join("\n") : text,
}));
const all = await select(await engineOf(await openNative(), files), NO_FILTER);

test.each([false, true])("frames give the same baskets in batches (equal texts once: %s)", async (equalOnce) => {
  const settings = { span: DAY, minSupport: 0.02, minCount: undefined, equalOnce, aliases: [], hidden: [] };
  const tweets = await datedTweets(all, false);
  const whole = await basketsOf(localContext(all), tweets, settings);
  expect(whole.keys.length).toBeGreaterThan(100);
  expect(await basketsOf(localContext(all), tweets, settings, 700)).toEqual(whole);
});

test("a sample is about as large as asked, follows its seed, and has no stride", async () => {
  const draw = async (seed: number) => [...(await keysOf(await sampleOf(all, seed, 1000)))];
  const keys = await draw(1);
  expect(Math.abs(keys.length - 1000)).toBeLessThan(100);
  expect(await draw(1)).toEqual(keys);
  expect((await draw(2)).filter((key) => keys.includes(key)).length).toBeLessThan(400);
  for (const stride of [2, 3, 5])
    expect(keys.filter((key) => key % stride === 0).length / keys.length).toBeCloseTo(1 / stride, 1);
  expect(await sampleOf(all, 1)).toBe(all);
  expect([sampleNote(5, 5), sampleNote(1000, 4000)]).toEqual([[], ["Computed on a random 1,000 of the 4,000 tweets."]]);
});
