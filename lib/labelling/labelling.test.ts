import fc from "fast-check";
import { expect, test } from "vitest";
import { categories } from "../analyses/categories/categories";
import { categoryWords } from "../analyses/categories/category-words";
import { tweets } from "../analyses/reader/tweets";
import { tweetLabels } from "../analyses/tone/tweet-labels";
import { duckdbEngine } from "../query/open-engine";
import { openNative } from "../engine/native";
import { ask, engineOf, floodFiles, labelInto, memoryJournalFile } from "../testing/engines";
import { scorersOf, wordLabeller } from "../testing/word-labeller";
import { Journal } from "./journal";
import { type Labeller, type ModelTask, chooseLabels } from "./labeller";
import { isBetter } from "./model-host";
import { packLabels } from "./packed-labels";
import { scoreTweets } from "./score-tweets";

const task = (more: Partial<ModelTask>): ModelTask => ({
  ...wordLabeller.tasks[0]!,
  labels: ["a", "b", "c"],
  thresholds: [0.5, 0.5, 0.2],
  ...more,
});

function decided(one: ModelTask, probabilities: number[]) {
  const given = new Int32Array(3);
  return [...given.subarray(0, chooseLabels(one, Float32Array.from([9, ...probabilities]), 1, given))];
}

function counting(labeller: Labeller, limit = Infinity) {
  const seen: string[] = [];
  const score: Labeller["score"] = async (texts) => {
    if (seen.length >= limit) throw new Error("stopped");
    seen.push(...texts);
    return labeller.score(texts);
  };
  return { seen, labeller: { ...labeller, score } };
}

test("thresholds decide the labels", () => {
  expect(decided(task({}), [0.5, 0.2, 0.3])).toEqual([2]);
  expect(decided(task({ multiple: true }), [0.6, 0.9, 0.25])).toEqual([1, 0, 2]);
  expect(decided(task({ multiple: true }), [0.4, 0.1, 0.1])).toEqual([]);
  expect(decided(task({ multiple: true, atLeastOne: true }), [0.4, 0.1, 0.1])).toEqual([0]);
});

test("every tweet gets what its text alone would, and each distinct text is scored once", async () => {
  const text = fc.subarray(["rising", "closed", "donate", "baja", "river"]).map((words) => words.join(" "));
  const rows = fc.array(fc.tuple(fc.constantFrom("en", "en-GB", "es", "ja", "und", ""), text), {
    minLength: 1,
    maxLength: 25,
  });
  const sizes = fc.tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 3 }));
  await fc.assert(
    fc.asyncProperty(rows, sizes, async (written, [batch, threads]) => {
      const all = [["en", "river"], ...written];
      const file = all.map(([lang, text], index) => JSON.stringify({ id_str: `${index + 1}`, lang, text })).join("\n");
      const { seen, labeller } = counting(wordLabeller);
      const database = await openNative();
      const engine = await engineOf(database, [{ name: "t.jsonl", text: file }], scorersOf(labeller, batch, threads));
      const knows = (languages: readonly string[], [lang, text]: string[]) =>
        text !== "" && (lang === "" || languages.includes(lang!.slice(0, 2)));
      expect(seen.toSorted()).toEqual(
        [...new Set(all.filter((row) => knows(["en", "es"], row)).map((row) => row[1]))].sort(),
      );

      let start = 0;
      for (const one of wordLabeller.tasks) {
        const found = (await ask(engine, tweetLabels, { task: one.name })).rows;
        for (const [index, row] of all.entries()) {
          const given = new Int32Array(20);
          const count = knows(one.languages!, row)
            ? chooseLabels(one, await wordLabeller.score([row[1]!]), start, given)
            : 0;
          expect(found[index]!.labels).toEqual([...given.subarray(0, count)].map((label) => one.labels[label]));
          expect(found[index]!.scores !== null).toBe(knows(one.languages!, row));
        }
        start += one.labels.length;
      }
      database.close();
    }),
    { numRuns: 15 },
  );
});

test("a stopped run resumes from its journal, but another version's journal is not used", async () => {
  const engine = await engineOf(await openNative(), floodFiles());
  const file = memoryJournalFile();
  const run = (labeller: Labeller, onProgress?: Parameters<typeof scoreTweets>[3]) =>
    scoreTweets(engine, scorersOf(labeller, 2), new Journal(file), onProgress);
  await expect(run(counting(wordLabeller, 4).labeller)).rejects.toThrow("stopped");

  const second = counting(wordLabeller);
  let last;
  expect(await run(second.labeller, (progress) => (last = progress))).toEqual(
    await scoreTweets(engine, scorersOf(wordLabeller, 2)),
  );
  expect(second.seen).toHaveLength(3);
  expect(last).toEqual({ tweets: 8, of: 8, resumed: 5 });

  const newer = counting({ ...wordLabeller, version: "2" });
  await run(newer.labeller);
  expect(newer.seen).toHaveLength(7);
});

test("a later model replaces only its own task's labels", async () => {
  const database = await openNative();
  const first = await engineOf(database, floodFiles(), scorersOf(wordLabeller));
  const sunny: Labeller = {
    name: "Sunny",
    version: "9",
    tasks: [task({ labels: ["negative", "positive"], thresholds: [0.5, 0.5], languages: null })],
    score: async (texts) => Float32Array.from(texts.flatMap(() => [0, 1])),
  };
  await labelInto(database, "part_2", first, scorersOf(sunny));
  const engine = await duckdbEngine(database, ["part_0", "part_1", "part_2"]);
  expect(engine.facts.labellings.slice(0, 2)).toMatchObject([
    { task: "sentiment", model: "Sunny", version: "9", scored: 8 },
    { task: "emotion", model: "Cue words", scored: 7 },
  ]);
  expect((await ask(engine, tweets, { sort: "oldest", top: 7 })).rows).toMatchObject([
    { label_sentiment: ["positive"], label_emotion: ["fear"] },
    { label_emotion: ["anger", "fear"] },
    {},
    {},
    {},
    { label_emotion: [] },
    { label_emotion: null },
  ]);
});

test("labels can serve as the categories", async () => {
  const database = await openNative();
  await engineOf(database, floodFiles(), scorersOf(wordLabeller));
  const engine = await duckdbEngine(database, ["part_0", "part_1"], "emotion");
  expect((await ask(engine, categories)).rows.map(({ category, tweets }) => [category, tweets])).toEqual([
    ["trust", 3],
    ["anger", 2],
    [null, 2],
    ["fear", 1],
  ]);
  expect((await ask(engine, categoryWords, { top: 1 }, { category: ["trust"] })).rows).toMatchObject([
    { word: "donate", uses: 3 },
  ]);
  expect((await ask(engine, tweets, { sort: "oldest" }, { category: ["anger"] })).rows.map(({ id }) => id)).toEqual([
    "102",
    "103",
  ]);
});

test("a model that gives no number is refused", async () => {
  const broken = { ...wordLabeller, score: async () => Float32Array.of(NaN) };
  await expect(packLabels(broken, ["a"])).rejects.toThrow("Cue words gave NaN as a probability");
});

test("the GPU is used only if it agrees with the CPU and is much faster", async () => {
  let clock = 0;
  const taking = (time: number, value: number): Labeller => ({
    ...wordLabeller,
    score: async () => ((clock += time), Float32Array.of(value)),
  });
  const verdicts = [];
  for (const rival of [taking(1, 0.51), taking(1, 0.9), taking(1, NaN), taking(8, 0.5)])
    verdicts.push(await isBetter(rival, taking(10, 0.5), () => clock));
  expect(verdicts).toEqual([true, false, false, false]);
});
