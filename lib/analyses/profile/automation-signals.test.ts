import fc from "fast-check";
import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { DAY, HOUR, MINUTE } from "../../tweet/zone";
import { automationSignals } from "./automation-signals";

const START = Date.UTC(2021, 2, 1, 0, 7, 1);
const WORDS = "harbour ferry pier tide gull rope anchor".split(" ");

type Posted = [author: string, time: number | string, text: string];

async function datasetOf(tweets: readonly Posted[]) {
  const rows = tweets.map(
    ([author, time, text]) =>
      `${author},${typeof time === "string" ? time : new Date(time).toISOString()},${text},2021-02-19T00:00:00Z,500`,
  );
  const text = ["screen_name,created_at,text,user_created_at,statuses_count", ...rows].join("\n");
  return engineOf(await openNative(), [{ name: "t.csv", text }]);
}

async function signalsOf(engine: Awaited<ReturnType<typeof datasetOf>>, author: string, filter = {}) {
  const { rows } = await ask(engine, automationSignals, {}, { author: [author], ...filter });
  return Object.fromEntries(rows.map((row) => [row.signal, row]));
}

const times = <T>(length: number, make: (at: number) => T) => Array.from({ length }, (_, at) => make(at));

// Person N tweets 20 + N times in one morning, at intervals that keep changing.
const people = times(10, (person) =>
  times(20 + person, (at): Posted => [
    `person${person}`,
    START + (8 * 60 + at * 3 + (at % 2)) * MINUTE,
    `harbour ferry pier p${person}x${at}`,
  ]),
).flat();
const engine = await datasetOf([
  ...people,
  ...times(48, (at): Posted => ["clock", START + at * HOUR, `Tide at the harbour wall: ${at} metres @port${at}`]),
  ["rare", START, "Hello"],
]);

test("an account's signals stand beside those of the accounts with enough tweets", async () => {
  expect(await signalsOf(engine, "Clock")).toMatchObject({
    tweets_per_active_day: { value: 24, typical: 24, low: 21, high: 28, accounts: 11, share_lower: 4 / 11, tweets: 48 },
    regular_intervals: { value: 1, typical: 0, share_lower: 10 / 11 },
    hours_without_break: { value: 47 },
    copies: { value: 1, typical: 0 },
    account_age_days: { value: 10, accounts: 12 },
    lifetime_tweets_per_day: { value: expect.closeTo(41.8, 1) },
  });
});

test("a signal on too few tweets is not given, nor a typical value of too few accounts", async () => {
  expect(await signalsOf(engine, "rare")).toMatchObject({
    tweets_per_active_day: { value: null, typical: 24, share_lower: null, reason: "it has fewer than 20 tweets here" },
    account_age_days: { value: 10, reason: null },
  });
  expect(await signalsOf(engine, "clock", { from: "2021-03-02" })).toMatchObject({
    hours_without_break: { value: 23, typical: null, accounts: 1, share_lower: null },
    lifetime_tweets_per_day: { value: expect.closeTo(41.8, 1) },
  });
  await expect(ask(engine, automationSignals)).rejects.toThrow("Name it with the author filter");
  await expect(ask(engine, automationSignals, {}, { author: ["clock", "rare"] })).rejects.toThrow("names several");
  expect(await signalsOf(engine, "nobody")).toEqual({});
});

test("dates with no time of day give a rate but no rhythm, alone or among real times", async () => {
  const dated = times(25, (at): Posted => ["daily", `2021-03-${String(at + 1).padStart(2, "0")}`, "Hello"]);
  for (const tweets of [dated, [...dated, ...people]])
    expect(await signalsOf(await datasetOf(tweets), "daily")).toMatchObject({
      tweets_per_active_day: { value: 1 },
      regular_intervals: { value: null, reason: "fewer than 20 of its tweets have a time of day" },
      hours_without_break: { value: null },
    });
});

test("a collection of a few hours cannot show sleep", async () => {
  const { hours_without_break } = await signalsOf(await datasetOf(people), "person1");
  expect(hours_without_break).toMatchObject({ value: null, reason: "the dataset covers less than a day" });
});

test("the signals equal a plain computation", async () => {
  const tweet = fc.record({
    gap: fc.constantFrom(0, 9, 10, 11, 60, 239, 240, 900),
    words: fc.shuffledSubarray(WORDS, { minLength: 3 }),
    isRetweet: fc.constantFrom(false, false, false, true),
  });
  const accounts = fc.sample(fc.array(tweet, { minLength: 15, maxLength: 60, size: "max" }), { numRuns: 8, seed: 7 });
  const tweets = accounts.flatMap((own, account) => {
    let time = START;
    return own.map((one) => ({ ...one, author: `a${account}`, time: (time += one.gap * MINUTE) }));
  });
  const random = await datasetOf(
    tweets.map(({ author, time, words, isRetweet }) => [
      author,
      time,
      `${isRetweet ? "RT @x: " : ""}${words.join(" ")}`,
    ]),
  );
  const setOf = ({ words }: { words: string[] }) => words.toSorted().join();
  const worded = tweets.filter(({ words, isRetweet }) => !isRetweet && words.length >= 4);
  for (const author of new Set(tweets.map((one) => one.author))) {
    const own = tweets.filter((one) => one.author === author).map(({ time }) => time);
    const distinct = [...new Set(own)];
    const gaps = distinct.slice(1).map((time, at) => time - distinct[at]!);
    const alike = gaps.slice(1).filter((gap, at) => Math.abs(gap - gaps[at]!) <= Math.max(gap, gaps[at]!) / 10);
    let run = 0;
    const runs = gaps.map((gap) => (run = gap >= 4 * HOUR ? 0 : run + gap));
    const texts = worded.filter((one) => one.author === author);
    const copies = texts.filter((one) => worded.some((other) => other !== one && setOf(other) === setOf(one)));
    const given = (basis: unknown[], value: number) => ({ value: basis.length < 20 ? null : expect.closeTo(value, 6) });
    expect(await signalsOf(random, author)).toMatchObject({
      tweets_per_active_day: given(own, own.length / new Set(own.map((time) => Math.floor(time / DAY))).size),
      regular_intervals: given(distinct, alike.length / (gaps.length - 1)),
      hours_without_break: given(distinct, Math.max(...runs) / HOUR),
      copies: given(texts, copies.length / texts.length),
    });
  }
});
