import { describe, expect, test } from "vitest";
import { duckdbEngine } from "../../query/open-engine";
import { openNative } from "../../engine/native";
import { loadTrained } from "../../labelling/trained-labeller";
import { predictorOf, readTrained, writeTrained } from "../../ml/classifier/trained";
import { createRandom } from "../../ml/random";
import { ask, engineOf, labelInto } from "../../testing/engines";
import { scorersOf } from "../../testing/word-labeller";
import { categories } from "../categories/categories";
import { localContext } from "../computation";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import { classify } from "./classify";

const filesOf = (rows: string[]) => [{ name: "t.csv", text: `category,text\n${rows.join("\n")}\n` }];
const datasetOf = async (rows: string[]) => engineOf(await openNative(), filesOf(rows));
const random = createRandom(3);
const noise = (words = 8) => Array.from({ length: words }, () => `w${random.int(1, 300)}`).join(" ");

test("random labels on repeated texts score at chance, and near 1 only with leaks", async () => {
  const rows = Array.from({ length: 500 }, () => `${random.pick(["a", "b"])},${noise()}`);
  const engine = await datasetOf(rows.flatMap((row) => Array(8).fill(row)));
  const sound = (await ask(engine, classify)).rows;
  expect(sound.map(({ model }) => model)).toEqual(["logistic", "bayes", "forest"]);
  for (const { accuracy, auc, f1_low, f1_high, train, test } of sound) {
    expect(Math.abs(accuracy - 0.5)).toBeLessThan(0.12);
    expect(Math.abs(auc! - 0.5)).toBeLessThan(0.12);
    expect(f1_high - f1_low).toBeGreaterThan(0.15);
    expect([train + test, test % 8]).toEqual([4000, 0]);
  }
  for (const { accuracy } of (await ask(engine, classify, { allowLeaks: true })).rows)
    expect(accuracy).toBeGreaterThan(0.97);
});

test("a class's own hashtag gives nothing away, unless leaks are allowed", async () => {
  const engine = await datasetOf(
    Array.from({ length: 600 }, () => `,${noise(4)} ${random.pick(["#Tea", "#tea", "#jam", "#Jam"])} ${noise(2)}`),
  );
  const accuracy = async (allowLeaks: boolean) =>
    (await ask(engine, classify, { target: "hashtag", model: ["logistic"], testShare: 0.3, allowLeaks })).rows[0]!
      .accuracy;
  expect(await accuracy(false)).toBeLessThan(0.6);
  expect(await accuracy(true)).toBe(1);
});

describe("on classes that can be learned", async () => {
  const rows = Array.from(
    { length: 300 },
    (_, row) => `${["rain,umbrella", "sun,sandals", "snow,mittens"][row % 3]} ${noise(3)}`,
  );
  const database = await openNative();
  const engine = await engineOf(
    database,
    filesOf([...rows, "hail,alone", ",my umbrella", ",warm mittens", ",lost mittens"]),
  );
  const run = async (params = {}) =>
    classify.compute(localContext(await select(engine, NO_FILTER)), classify.params.parse(params));
  const outcome = await run();
  const trainedOf = (index: number) => ({
    ...outcome,
    name: "Weather",
    trainedOn: "words",
    test: { f1: 1, tweets: 60 },
    model: outcome.results[index]!.model,
  });

  test("every model finds the telling word, and beats the baseline", () => {
    expect(outcome).toMatchObject({ classes: ["rain", "snow", "sun"], train: 240, baseline: { accuracy: 1 / 3 } });
    expect(outcome.notes).toEqual([
      "3 tweets with none of the classes.",
      "Left out because they are too small to split: hail.",
    ]);
    for (const { f1, auc, telling } of outcome.results) {
      expect(Math.min(f1, auc!)).toBeGreaterThan(0.9);
      expect(telling.map((terms) => terms[0]!.term.slice(0, 5))).toEqual(["umbre", "mitte", "sanda"]);
    }
  });

  test("the seed alone decides the split", async () => {
    const keys = async (seed: number) => [...(await run({ seed, model: ["bayes"] })).test.keys];
    expect(await keys(1234)).toEqual([...outcome.test.keys]);
    expect(await keys(1)).not.toEqual([...outcome.test.keys]);
  });

  test.each([0, 1, 2])("saved model %d predicts what it did in the test", (index) => {
    const texts = Array.from(outcome.test.keys, (key) => rows[key]!.split(",")[1]!);
    const probabilities = predictorOf(readTrained(writeTrained(trainedOf(index))))(texts);
    const { predicted, confidence } = outcome.results[index]!;
    predicted.forEach((k, row) => expect(probabilities[row * 3 + k]).toBeCloseTo(confidence[row]!, 5));
  });

  test("a damaged or foreign model file is refused", () => {
    const saved = writeTrained(trainedOf(2));
    expect(() => readTrained('{"a":1}')).toThrow("not saved from the Classifier page");
    expect(() => readTrained(saved.slice(0, -9))).toThrow("truncated");
    expect(() => readTrained(saved.replace('"version":1', '"version":2'))).toThrow("newer Tweetlens");
    expect(() => readTrained(writeTrained({ ...trainedOf(0), terms: ["a"] }))).toThrow("damaged");
    const looping = { offsets: Int32Array.of(0, 0, 1), items: Int32Array.of(0), leaves: Int32Array.of(0, 0) };
    expect(() => readTrained(writeTrained({ ...trainedOf(2), model: { kind: "forest", trees: [looping] } }))).toThrow(
      "damaged",
    );
  });

  test("predictions fill in only the tweets with no category, and are marked", async () => {
    const labeller = await loadTrained(async () => new TextEncoder().encode(writeTrained(trainedOf(0))));
    await labelInto(database, "part_1", engine, scorersOf(labeller, 100));
    const filled = await duckdbEngine(database, ["part_0", "part_1"], "files,predicted");
    expect((await ask(filled, categories)).rows.map(({ category, tweets }) => `${category} ${tweets}`)).toEqual([
      "rain 100",
      "snow 100",
      "sun 100",
      "snow (predicted) 2",
      "hail 1",
      "rain (predicted) 1",
    ]);
  });
});

test.each([
  [["a,one", "a,two"], {}, 'there is only one, "a". Choose more classes'],
  [["a,one", "a,two", "b,three", "b,Three."], {}, '"b" is too small to split'],
  [["a,one", "a,two", "b,three", "b,four", "c,five"], { classes: ["a", "b", "c"] }, "Remove it from the classes"],
  [["a,one", "b,two"], { classes: ["a", "z"] }, 'No selected tweet has the category "z"'],
  [["a,...", "a,https://a.example", "b,", "b,--"], {}, "no words to learn from"],
  [[",#a", ",#b", ",#a", ",#b"], { target: "hashtag" }, "no words to learn from"],
  [["a,one", "b,two"], { target: "hashtag" }, "none of the selected tweets has a hashtag"],
])("%j with %j says what to change", async (rows, params, message) => {
  await expect(ask(await datasetOf(rows), classify, params)).rejects.toThrow(message);
});

test("the smallest dataset gives numbers, and no NaN", async () => {
  const { rows } = await ask(await datasetOf(["a,one", "a,two", "b,three", "b,"]), classify);
  for (const { model, ...figures } of rows)
    expect([model, Object.values(figures).every(Number.isFinite)]).toEqual([model, true]);
});
