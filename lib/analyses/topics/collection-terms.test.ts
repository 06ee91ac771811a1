import fc from "fast-check";
import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { createRandom } from "../../ml/random";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import { ask, engineOf } from "../../testing/engines";
import { localContext } from "../computation";
import { collectionTermsOf } from "./collection-terms";
import { ldaTopics } from "./lda-topics";
import { recurringTopics } from "./recurring-topics";

const SUBJECTS = ["ferry delay", "school closure", "market prices", "river level", "choir concert"];

/** Tweets over four days. Half are about one of five subjects, and `extra` adds the planted terms. */
async function planted(extra: (row: number) => string, language: (row: number) => string = () => "en") {
  const random = createRandom(5);
  const rows = Array.from({ length: 1200 }, (_, row) => {
    const subject = random.chance(0.5) ? random.pick(SUBJECTS) : "";
    const noise = `${random.token(3)}x ${random.pick([..."abcdefghijklmnopqrst"])}noise`;
    return `${new Date(1.6e12 + row * 288_000).toISOString()},${language(row)},${subject} ${noise} ${extra(row)}`;
  });
  return engineOf(await openNative(), [{ name: "t.csv", text: `created_at,lang,text\n${rows.join("\n")}` }]);
}

const inTurn =
  (...terms: string[]) =>
  (row: number) =>
    terms[row % terms.length]!;
const SETTINGS = { allWords: true, minSupport: 0.05, top: 1000 };
const SKIPPING = { ...SETTINGS, skipCollectionTerms: true };
const SORTED_SUBJECTS = SUBJECTS.map((subject) => subject.split(" ").sort().join(" ")).sort();

async function termsIn(extra: (row: number) => string) {
  const engine = await planted(extra);
  const keys = Int32Array.from({ length: engine.facts.tweets }, (_, key) => key);
  return collectionTermsOf(localContext(await select(engine, NO_FILTER)), keys, []);
}

test("a term in every tweet swamps the recurring topics, unless it is left out and named", async () => {
  const engine = await planted(inTurn("#Gale24", "#gale24", "gale", "#Gale_24"));
  const usual = await ask(engine, recurringTopics, { ...SETTINGS, minSupport: 0.02 });
  expect(usual.rows.filter(({ words }) => words.includes("gale24")).length).toBeGreaterThanOrEqual(5);
  expect(usual.notes.join()).not.toContain("Left out");

  const { rows, notes } = await ask(engine, recurringTopics, SKIPPING);
  expect(rows.map(({ words }) => words).sort()).toEqual(SORTED_SUBJECTS);
  expect(notes[0]).toMatch(/^Left out: “gale24” \(100% of tweets, with gale and gale_24\)\./);
});

test("the terms of the filter are left out", async () => {
  const engine = await planted(inTurn("otter", "heron", "", "", "", "", "", ""));
  expect((await ask(engine, recurringTopics, SKIPPING)).notes.join()).not.toContain("Left out");
  const one = await ask(engine, recurringTopics, SKIPPING, { query: "otter" });
  expect(one.notes.join()).toContain("Left out: “otter” (100% of tweets).");
  const either = await ask(engine, recurringTopics, SKIPPING, { query: "otter OR heron" });
  expect(either.notes.join()).toContain("“heron” (50% of tweets) and “otter” (50% of tweets)");
  expect(either.rows.filter(({ words }) => /otter|heron/.test(words))).toEqual([]);
});

test("longer forms count if they stand in for the term, and not if they come with it", async () => {
  const extra = inTurn("Brindle", "#Brindle #BrindleAid", "#StormBrindle", "#Brindle2024", "", "", "", "");
  expect(await termsIn(extra)).toEqual([{ term: "brindle", variants: ["brindle2024", "stormbrindle"], share: 0.5 }]);
});

test("unrelated terms count only if nearly every tweet has one of them", async () => {
  const names = ["#alder", "#birch", "#cedar", "#hazel", "#larch", "#maple"];
  expect((await termsIn(inTurn(...names))).map(({ term }) => `#${term}`)).toEqual(names);
  expect(await termsIn(inTurn(...names, "", "", "", ""))).toEqual([]);
});

test("common words that occur independently are kept, although together they cover the tweets", async () => {
  const words = [..."abcdefghijkl"].map((letter) => `${letter}word`);
  await fc.assert(
    fc.asyncProperty(fc.nat(), fc.integer({ min: 20, max: 33 }), async (seed, percent) => {
      const random = createRandom(seed);
      expect(await termsIn(() => words.filter(() => random.chance(percent / 100)).join(" "))).toEqual([]);
    }),
    { numRuns: 4 },
  );
});

test("LDA leaves out alternatives that are each too rare for its own limit", async () => {
  const engine = await planted(inTurn("alder", "birch", "cedar"));
  const listed = async (skipCollectionTerms: boolean) =>
    (await ask(engine, ldaTopics, { topics: 5, iterations: 20, skipCollectionTerms })).rows.map(({ word }) => word);
  expect(await listed(false)).toEqual(expect.arrayContaining(["alder", "birch", "cedar"]));
  expect((await listed(true)).filter((word) => /alder|birch|cedar/.test(word))).toEqual([]);
});

test("LDA can keep to the main language, with its regional forms and the tweets that state none", async () => {
  const engine = await planted(
    inTurn("", "", "", "", "lluvia", "lluvia"),
    inTurn("en", "en-gb", "und", "", "es", "es"),
  );
  const settings = { topics: 5, iterations: 20, mainLanguage: true };
  const mixed = await ask(engine, ldaTopics, settings);
  // With a third of the tweets each, the languages are tied, and the first by its code is kept.
  expect(mixed.notes).toContain("400 tweets left out, in other languages than English.");
  expect(mixed.rows.map(({ word }) => word)).not.toContain("lluvia");
  expect((await ask(engine, ldaTopics, settings, { language: ["es"] })).notes.join()).not.toContain("languages");
});

test("the words of a much copied text, or of two large subjects, are content and stay", async () => {
  const copied = await termsIn(inTurn("gale sign petition save harbour lights", "gale"));
  expect(copied.map(({ term }) => term)).toEqual(["gale"]);
  expect(await termsIn(inTurn("rain umbrella cloud", "sun sandals beach"))).toEqual([]);
});
