import fc from "fast-check";
import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { doJob, workAlone } from "../../ml/jobs";
import { createRandom } from "../../ml/random";
import { groupsToDraw } from "../../ml/topics/recurring/drawn-topics";
import { tweetsOf } from "../../ml/topics/recurring/recurring";
import { ask, engineOf } from "../../testing/engines";
import { subsetsOf } from "../../testing/subsets";
import { type ComputeContext, localContext } from "../computation";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import { readAliases } from "./aliases";
import { recurringTopics } from "./recurring-topics";

const HOUR = 3_600_000;
type Written = [hour: number, text: string, language?: string];

async function datasetOf(tweets: Written[]) {
  const rows = tweets.map(
    ([hour, text, language = ""]) => `${new Date(1.6e12 + hour * HOUR).toISOString()},${language},"${text}"`,
  );
  const database = await openNative();
  return {
    ...(await engineOf(database, [{ name: "t.csv", text: `created_at,lang,text\n${rows.join("\n")}\n` }])),
    close: database.close,
  };
}

interface Settings {
  span: number;
  minSupport: number;
  minCount: number;
  minFrames: number;
}

/** The six steps, with no shortcut. */
function literally(tweets: { hour: number; terms: string[] }[], { span, minSupport, minCount, minFrames }: Settings) {
  const frames: (typeof tweets)[] = [];
  for (const tweet of tweets.toSorted((a, b) => a.hour - b.hour)) {
    if (frames.length === 0 || tweet.hour > frames.at(-1)![0]!.hour + span) frames.push([]);
    frames.at(-1)!.push(tweet);
  }
  const sets = subsetsOf([...new Set(tweets.flatMap(({ terms }) => terms))].sort()).filter(({ length }) => length >= 2);
  const counts = sets.map((set) =>
    frames.map((frame) => {
      const count = frame.filter(({ terms }) => set.every((term) => terms.includes(term))).length;
      return count / frame.length >= minSupport && count >= minCount ? count : 0;
    }),
  );
  const all = sets.map((set, at) => {
    const weights = counts[at]!.flatMap((count, frame) =>
      count ? [1 + (4 * count) / Math.max(...counts.map((own) => own[frame]!))] : [],
    );
    return {
      set,
      frames: weights.length,
      weight: weights.reduce((sum, one) => sum + one, 0) / weights.length,
      counts: counts[at]!,
    };
  });
  return all
    .filter(({ frames }) => frames >= minFrames)
    .filter(
      (one) =>
        !all.some(
          (other) =>
            other.set.length > one.set.length &&
            other.frames >= one.frames &&
            one.set.every((term) => other.set.includes(term)),
        ),
    )
    .map(({ set, weight, ...rest }) => ({ words: set.join(" "), weight: +weight.toFixed(8), ...rest }))
    .sort((a, b) => a.frames - b.frames || b.weight - a.weight || (a.words < b.words ? -1 : 1));
}

test("the shortcuts give what the six steps do", async () => {
  // `#mud` is the same term as `mud`, `bog` is an alias of it, and `#z` is too short.
  const token = fc.constantFrom("ash", "dam", "fog", "ice", "oak", "mud", "#Mud", "bog", "#sea", "#z");
  const tweets = fc.array(fc.tuple(fc.nat(9), fc.array(token, { maxLength: 7 })), { minLength: 25, maxLength: 60 });
  const settings = fc.record({
    span: fc.integer({ min: 1, max: 3 }),
    minSupport: fc.constantFrom(0, 0.1, 0.25),
    minCount: fc.integer({ min: 1, max: 3 }),
    minFrames: fc.integer({ min: 1, max: 3 }),
  });
  let topics = 0;
  await fc.assert(
    fc.asyncProperty(tweets, fc.array(settings, { minLength: 3, maxLength: 3 }), async (written, all) => {
      const engine = await datasetOf(written.map(([hour, tokens]) => [hour, `the ${tokens.join(" ")}`]));
      const baskets = written.map(([hour, tokens]) => ({
        hour,
        terms: tokens
          .map((one) => one.replace("#", "").toLowerCase().replace("bog", "mud"))
          .filter(({ length }) => length > 1),
      }));
      for (const given of all) {
        const { rows } = await ask(engine, recurringTopics, {
          ...given,
          unit: "hour",
          allWords: true,
          alias: ["Bog=mud"],
          top: 1000,
        });
        expect(rows.map((row) => ({ ...row, weight: +row.weight.toFixed(8) }))).toEqual(literally(baskets, given));
        topics += rows.length;
      }
      engine.close();
    }),
    { numRuns: 25 },
  );
  expect(topics).toBeGreaterThan(300);
});

const daily = (...texts: [string, string?][]): Written[] =>
  [0, 30, 60].flatMap((hour) => texts.flatMap(([text, language]) => Array<Written>(3).fill([hour, text, language])));

test("a pair that is only ever inside different larger sets is found", async () => {
  const engine = await datasetOf(
    ["fog", "ice", "oak"].flatMap((third, day) => Array<Written>(3).fill([day * 30, `ash dam ${third}`])),
  );
  expect((await ask(engine, recurringTopics, { allWords: true })).rows).toEqual([
    { words: "ash dam", frames: 3, weight: 5, counts: [3, 3, 3] },
  ]);
});

test("English keeps its nouns and adjectives, each tweet is tagged once, and a topic leads to its tweets", async () => {
  const engine = await datasetOf(
    daily(
      ["The mayor's old bridge collapsed quickly #Flood #coronavirus", "en"],
      ["comemos despacio", "es"],
      ["They swam and laughed"],
    ),
  );
  const shelved = new Map<string, unknown>();
  const tagged = [] as number[];
  const context: ComputeContext = {
    ...localContext(await select(engine, NO_FILTER)),
    run: (name, input) => (
      name === "addTags" && tagged.push((input as { keys: Int32Array }).keys.length),
      doJob(name, input, workAlone())
    ),
    cache: { get: async (name) => shelved.get(name), put: async (name, value) => void shelved.set(name, value) },
  };
  for (const minCount of [3, 2]) {
    const result = await recurringTopics.compute(context, recurringTopics.params.parse({ minCount }));
    expect(result.topics.map(({ words }) => words)).toEqual(["bridge covid19 flood mayor's old", "comemos despacio"]);
    expect(tweetsOf(result, result.topics[1]!, 1)).toEqual([12, 13, 14]);
    expect(tweetsOf(result, result.topics[0]!)).toHaveLength(9);
  }
  expect(tagged).toEqual([18]);
});

test("a viral text is one topic, and none once equal texts count once", async () => {
  const words = Array.from({ length: 30 }, (_, at) => `word${at}`);
  const engine = await datasetOf(daily([words.join(" ")]));
  expect((await ask(engine, recurringTopics, { allWords: true })).rows).toMatchObject([
    { words: words.sort().join(" ") },
  ]);
  const { rows, notes } = await ask(engine, recurringTopics, { allWords: true, equalOnce: true });
  expect([rows, notes[0]]).toEqual([[], "No set of words recurs. Lower the minimum support or the minimum count."]);
  expect((await ask(engine, recurringTopics, { allWords: true, span: 9 })).notes[0]).toContain(
    "only 1 of the 3 frames",
  );
});

test("thresholds at which the sets explode are refused", async () => {
  const random = createRandom(1);
  const text = () =>
    Array.from({ length: 40 }, (_, at) => `word${at}`)
      .filter(() => random.chance(0.6))
      .join(" ");
  const engine = await datasetOf(Array.from({ length: 600 }, (_, at) => [(at % 3) * 30, text()]));
  await expect(ask(engine, recurringTopics, { allWords: true })).rejects.toThrow("Raise the minimum support");
});

test("aliases are read as spreadsheets save them and people type them", () => {
  expect(
    readAliases('\ufeffsep=;\r\nAlias;Term\r\n"#Corona";" COVID19 ";\r\n;\r\npotus → trump\nnyc\tnewyork'),
  ).toEqual(["corona=covid19", "potus=trump", "nyc=newyork"]);
  expect(readAliases("Remarks,To,From\nas in the paper,covid19,corona")).toEqual(["corona=covid19"]);
  expect(() => readAliases("a,b\nnew york,nyc")).toThrow(
    'Line 2 of the aliases, "new york,nyc", is not two single words',
  );
  expect(() => readAliases("a,b\na,c")).toThrow("a second meaning");
  fc.assert(
    fc.property(fc.string({ unit: "grapheme" }), (text) => {
      try {
        const aliases = readAliases(text);
        expect(readAliases(aliases.join("\n"))).toHaveLength(aliases.length);
      } catch (error) {
        expect(error).toMatchObject({ name: "InputError" });
      }
    }),
  );
});

test("of variants of one set, only the longest-lived is drawn", () => {
  const topic = (terms: number[], frames: number) => ({
    terms,
    words: terms.join(""),
    weight: 1,
    frames: Array(frames).fill(0),
    counts: [],
  });
  const topics = [topic([1, 2, 3, 4], 3), topic([5, 6], 3), topic([7, 8], 3), topic([1, 2, 3], 4), topic([1, 2], 9)];
  expect(groupsToDraw(topics, 1).map((group) => group.map(({ words }) => words))).toEqual([["56"], ["123"], ["12"]]);
});
