import fc from "fast-check";
import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { associatedWords, logLikelihood } from "./associated-words";
import { concordance, contextOf } from "./concordance";
import { topEmoji } from "./top-emoji";
import { topPhrases } from "./top-phrases";

const engine = await engineOf(await openNative(), [
  {
    name: "t.csv",
    text: `id,date,screen_name,lang,text
1,2024-05-03,ana,en,The Red Cross opened a shelter 🙏🙏
2,2024-05-02,ben,en,The Red Cross opened a shelter 🙏🙏
3,2024-05-04,ana,en,"Shelter, shelters and a red cross"
4,2024-05-05,cy,en,The flag is red. Cross the bridge
5,2024-05-06,dee,es,los vecinos de Halvern 👍🏽
6,2024-05-07,dee,es,para los vecinos de Halvern
`,
  },
]);

test("phrases follow each tweet's language, and name their authors", async () => {
  const { rows } = await ask(engine, topPhrases, { top: 20 });
  expect(rows[0]).toEqual({
    phrase: "red cross",
    uses: 3,
    tweets: 3,
    authors: 2,
    top_author_share: 2 / 3,
    top_author: "ana",
  });
  expect((await ask(engine, topPhrases, {}, { language: ["es"] })).rows).toMatchObject([
    { phrase: "vecinos de halvern", tweets: 2, authors: 1 },
  ]);
  expect((await ask(engine, topPhrases, {}, { author: ["nobody"] })).rows).toEqual([]);
});

test("emoji obey the filter", async () => {
  expect((await ask(engine, topEmoji, {}, { author: ["ben", "dee"] })).rows).toEqual([
    { emoji: "🙏", uses: 2, tweets: 1 },
    { emoji: "👍🏽", uses: 1, tweets: 1 },
  ]);
});

test("a concordance has a line for each match, and can list equal texts once", async () => {
  const lines = async (params: object) =>
    (await ask(engine, concordance, params)).rows.map(
      (row) => `${row.id} ${row.tweets} ${row.left}[${row.match}]${row.right}`,
    );
  expect(await lines({ term: "shelter", top: 2, sort: "newest" })).toEqual([
    "3 1 [Shelter], shelters and a red cross",
    "1 1 The Red Cross opened a[shelter]🙏🙏",
  ]);
  expect(await lines({ term: "shelt*", sort: "repeated", width: 10 })).toEqual([
    "2 2 …opened a[shelter]🙏🙏",
    "3 1 [Shelter], shelters…",
    "3 1 Shelter,[shelters]and a red…",
  ]);
  expect(await lines({ term: "it's (" })).toEqual([]);
  await expect(ask(engine, concordance, { term: " " })).rejects.toThrow("No term is given");
});

test("context is never cut inside a character", () => {
  expect(contextOf("台風👨‍👩‍👧被害", "right", 3)).toBe("台風👨‍👩‍👧…");
  expect(contextOf("台風👨‍👩‍👧被害", "left", 3)).toBe("…👨‍👩‍👧被害");
});

test("the log-likelihood ratio has its known values", () => {
  expect(logLikelihood(10, 100, 90, 900)).toBeCloseTo(0, 9);
  // A word in all 10 tweets of one side and none of the other's 10: 2 × 20 × ln 2.
  expect(logLikelihood(10, 10, 0, 10)).toBeCloseTo(40 * Math.LN2, 9);
});

test("associated words equal those of a naive counter, in SQL and in memory", async () => {
  const themes = [
    ["rain", "flood", "levee", "river"],
    ["vote", "ballot", "river", "mayor"],
    ["rain", "rainbow", "sky", "mayor"],
  ];
  const theme = fc.constantFrom(...themes).chain((words) => fc.subarray(words, { minLength: 2 }));
  const tweets = fc.sample(theme, { numRuns: 400, seed: 3 });
  const text = `text\n${tweets.map((words) => words.join(" ")).join("\n")}`;
  const plain = await engineOf(await openNative(), [{ name: "t.csv", text }]);
  for (const term of ["rain", "rain*", "ballot", "flood levee"]) {
    const isOwn = (word: string) => (term === "rain*" ? word.startsWith("rain") : term.split(" ").includes(word));
    const has = (words: string[]) => (term.includes(" ") ? words.join(" ").includes(term) : words.some(isOwn));
    const inside = tweets.filter(has);
    const outside = tweets.filter((words) => !has(words));
    const expected = [...new Set(themes.flat())]
      .map((word) => {
        const [a, b] = [inside, outside].map((side) => side.filter((words) => words.includes(word)).length);
        const score = logLikelihood(a!, inside.length, b!, outside.length);
        return { word, tweets: a!, share: a! / inside.length, other_share: b! / outside.length, score };
      })
      .filter((row) => !isOwn(row.word) && row.tweets >= 3 && row.share > row.other_share && row.score >= 10.83)
      .sort((a, b) => b.score - a.score);
    expect(expected.length).toBeGreaterThan(0);
    for (const cachesColumns of [false, true])
      expect((await ask({ ...plain, cachesColumns }, associatedWords, { term })).rows).toEqual(expected);
  }
});
