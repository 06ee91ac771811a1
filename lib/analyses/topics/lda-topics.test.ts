import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { createRandom } from "../../ml/random";
import { listsOf } from "../../ml/sparse";
import { coherences } from "../../ml/topics/coherence";
import { ask, engineOf } from "../../testing/engines";
import { localContext } from "../computation";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import { ldaCoherence, ldaTopics } from "./lda-topics";

const THEMES = ["ash", "dam", "fog", "ice", "oak"];
const SHARES = [0, 0, 0, 1, 1, 1, 2, 2, 3, 4];
const random = createRandom(7);
const planted = Array.from({ length: 1500 }, (_, row) => {
  const words = Array.from({ length: 6 }, () => `${THEMES[SHARES[row % 10]!]}${random.int(0, 14)}`);
  return `2021-03-0${SHARES[row % 10] === 4 ? 9 : 1 + (row % 3)}T12:00:00Z,storm ${words.join(" ")} noise${random.int(0, 200)}`;
});
const viral = Array(1500).fill("2021-03-01T12:00:00Z,storm ash1 ash2 ash3 buy cheap pills");
const datasetOf = async (rows: string[]) =>
  engineOf(await openNative(), [{ name: "t.csv", text: `created_at,text\n${rows.join("\n")}` }]);
const engine = await datasetOf(planted);

test.each([1, 2, 3, 4, 5, 1234])("planted topics are recovered from seed %d", async (seed) => {
  const { rows, notes } = await ask(engine, ldaTopics, { topics: 5, words: 10, seed });
  const topics = [1, 2, 3, 4, 5].map((topic) => rows.filter((row) => row.topic === topic));
  const themes = topics.map((own) => [...new Set(own.map(({ word }) => word.slice(0, 3)))].join());
  expect(themes.toSorted()).toEqual(THEMES);
  expect(topics.map((own) => own[0]!.topic_share)).toEqual([0.3, 0.3, 0.2, 0.1, 0.1]);
  expect(Math.min(...rows.map(({ coherence }) => coherence))).toBeGreaterThan(0.2);
  expect(notes).toContain("Left out as too common: storm.");
  expect(notes.join()).not.toContain("Too few");
});

test("topics from a handful of texts are said to be chance", async () => {
  const { notes } = await ask(await datasetOf(planted.slice(0, 20)), ldaTopics, { topics: 5 });
  expect(notes[0]).toBe("Too few texts for 5 topics: with under 10 each, they are mostly chance.");
});

test("a topic has its course over time and its typical tweets, and the seed decides it all", async () => {
  const run = async (seed: number) =>
    ldaTopics.compute(localContext(await select(engine, NO_FILTER)), ldaTopics.params.parse({ topics: 5, seed }));
  const model = await run(1);
  const oak = model.topics.findIndex(({ frequent }) => frequent.words[0]!.word.startsWith("oak"));
  expect(model.courses[oak]).toEqual([0, 0, 0, 0, 0, 0, 0, 0, 150]);
  expect(model.topics[oak]!.typical.map((key) => key % 10)).toEqual(Array(15).fill(9));
  expect(await run(1)).toEqual(model);
  expect(await run(2)).not.toEqual(model);
});

test("a viral text teaches once, unless copies are counted, but all its copies have a topic", async () => {
  const crowded = await datasetOf([...planted, ...viral]);
  const once = (await ask(crowded, ldaTopics, { topics: 5, hide: ["Ash4"] })).rows;
  expect(once.filter(({ word }) => word === "pills" || word === "ash4")).toEqual([]);
  expect(once[0]).toMatchObject({ word: expect.stringMatching(/^ash/), tweets: 1950 });
  expect(
    (await ask(crowded, ldaTopics, { topics: 5, words: 6, countCopies: true })).rows.map(({ word }) => word),
  ).toContain("pills");
});

test("the planted number of topics is suggested", async () => {
  const { rows } = await ask(engine, ldaCoherence, { most: 10 });
  expect(rows.filter(({ suggested }) => suggested)).toMatchObject([{ topics: 5 }]);
});

test("the distinctive words pass over those that all topics share", async () => {
  const chatty = await datasetOf(planted.map((row, at) => (at % 20 < 10 ? `${row} folks` : row)));
  const words = async (rank: string) =>
    (await ask(chatty, ldaTopics, { topics: 5, rank })).rows.map(({ word }) => word);
  expect(await words("frequent")).toContain("folks");
  expect(await words("distinctive")).not.toContain("folks");
});

test("NPMI", () => {
  const documents = listsOf([[0, 1, 2], [0, 1], [2], [3]]);
  // Words 0 and 1 are never apart, 2 is independent of both, and 3 meets none.
  expect(coherences(documents, 4, [[0, 1, 2, 3]])).toEqual([
    [1, expect.closeTo(1 / 3, 12), expect.closeTo(-2 / 6, 12)],
  ]);
});

test("tweets with no words say so", async () => {
  await expect(ask(await datasetOf([",the", ",https://a.example"]), ldaTopics)).rejects.toThrow("too few words");
});
