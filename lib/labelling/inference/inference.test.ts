import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { countries, languages } from "../../analyses/activity/shares";
import { aggregateAnalysis } from "../../analyses/explore/aggregate";
import { columns } from "../../analyses/explore/columns";
import { tweets } from "../../analyses/reader/tweets";
import { topPhrases } from "../../analyses/terms/top-phrases";
import { topWords } from "../../analyses/terms/top-words";
import type { Writer } from "../../dataset/database";
import { mergeParts } from "../../dataset/merge";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { duckdbEngine } from "../../query/open-engine";
import { openNative } from "../../engine/native";
import { type ExportOrder, exportTweets } from "../../export/export-tweets";
import { shipped } from "../../node/model-files";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import { type TextFiles, ask, engineOf, floodFiles, labelInto } from "../../testing/engines";
import { openWasm } from "../../testing/wasm-database";
import { scorersOf } from "../../testing/word-labeller";
import { INFERRED_FIELDS, type InferredName } from "../../tweet/inferred";
import { detectLanguage } from "./detect-language";
import { loadInference } from "./inferrer";

const UNSTATED = { name: "t.csv", text: readFileSync("e2e/fixtures/unstated.csv", "utf8") };
const BOTH: InferredName[] = ["detected_language", "profile_country"];

async function inferred(database: Writer, files: TextFiles, fields = BOTH): Promise<Engine> {
  let engine = await engineOf(database, files);
  const aliases = ["part_0"];
  for (const field of fields) {
    aliases.push(`part_${aliases.length}`);
    await labelInto(database, aliases.at(-1)!, engine, scorersOf(await loadInference(field, shipped)));
    engine = await duckdbEngine(database, aliases);
  }
  return engine;
}

const usesOf = async (engine: Engine, filter = {}) =>
  Object.fromEntries((await ask(engine, topWords, { top: 1000 }, filter)).rows.map(({ word, uses }) => [word, uses]));

let engine: Engine;
beforeAll(async () => void (engine = await inferred(await openNative(), [UNSTATED])));

test.each([
  ["The river is still rising near the old bridge", "en"],
  ["RT @amigo: El agua ya llega a la puerta de la escuela #FloodWatch https://example.org/the/river", "es"],
  ["Air sungai sudah naik dan warga tidak bisa pulang karena jalan ditutup", "id"],
  ["Air sungai dah naik dan orang kampung tak boleh balik kerana jalan ditutup", "ms"],
  ["川の水があふれています", "ja"],
  ["wow ok", null],
  ["@someone #the #river #is #rising 🌊 https://example.org", null],
])("the language of %s is %s", (text, code) => expect(detectLanguage(text)).toBe(code));

test("inferred values are fields, marked as inferred", async () => {
  const listed = (await ask(engine, columns)).rows.filter(({ origin }) => origin === "inferred");
  expect(listed.map(({ name, filled }) => [name, filled])).toEqual([
    ["detected_language", 6],
    ["profile_country", 5],
  ]);
  expect(engine.facts.labellings).toEqual([]);
  const placed = await ask(engine, countries, { basis: "profile" });
  expect(placed.rows.map(({ country, tweets }) => `${country} ${tweets}`)).toEqual(["ES 3", "null 3", "MX 1", "US 1"]);
  expect(placed.notes).toEqual([INFERRED_FIELDS.profile_country.note]);
  const split = await ask(
    engine,
    aggregateAnalysis,
    { by: ["profile_country"] },
    { where: ["detected_language=Spanish"] },
  );
  expect(split.rows.map(({ group, tweets }) => `${group} ${tweets}`)).toEqual(["ES 3", "MX 1"]);
  const [read] = (await ask(engine, tweets, {}, { where: ["profile_country=us"] })).rows;
  expect(read).toMatchObject({
    id: "106",
    language: null,
    country: null,
    inferred_language: "en",
    inferred_country: "US",
  });
});

test("a stated language is kept, and with it the words of its tweet", async () => {
  const stated = { name: "s.csv", text: "id,lang,text\n1,en,el agua de la fuente que no baja\n2,es,el puente\n" };
  const mixed = await inferred(await openNative(), [UNSTATED, stated]);
  const counts = async (params: object) =>
    (await ask(mixed, languages, params)).rows.map(({ language, tweets, inferred }) => [language, tweets, inferred]);
  expect(await counts({ detect: true })).toEqual([
    ["es", 5, 4],
    ["en", 3, 2],
    [null, 2, 0],
  ]);
  expect((await counts({}))[0]).toEqual([null, 8, undefined]);
  expect(await usesOf(mixed)).toMatchObject({ el: 1, de: 1, que: 1, agua: 5 });
});

test("each tweet loses its own language's stop words, on every path of counting", async () => {
  const before = await engineOf(await openNative(), [UNSTATED]);
  expect(before.facts.needsLanguages).toBe(true);
  expect(await usesOf(before)).toMatchObject({ el: 6, la: 7, de: 4 });
  expect((await ask(before, topWords)).notes).toEqual([expect.stringContaining("only English stop words")]);

  const uses = await usesOf(engine);
  // "La Palma" is in an English tweet. Tweet 105 is too short to tell, and takes the commonest language's list.
  expect(uses).toMatchObject({ agua: 4, la: 1, die: 1 });
  expect(Object.keys(uses).filter((word) => ["el", "de", "que"].includes(word))).toEqual([]);
  expect(engine.facts.needsLanguages).toBe(false);
  const inTab = { ...(await inferred(await openWasm(), [UNSTATED])), cachesColumns: true };
  for (const one of [engine, inTab]) expect(await usesOf(one, { from: "2024-01" })).toEqual(uses);
});

test("a second run and a merged file take nothing more from the words", async () => {
  const database = await openNative();
  const twice = await inferred(database, [UNSTATED], ["detected_language", ...BOTH]);
  const expected = await usesOf(engine);
  expect(await usesOf(twice)).toEqual(expected);
  await database.query(sql`ATTACH ':memory:' AS merged`);
  await database.query(sql`USE merged`);
  await mergeParts(database, ["part_0", "part_1", "part_2", "part_3"]);
  await database.query(sql`USE memory`);
  const merged = await duckdbEngine(database, ["merged"]);
  expect(await usesOf(merged)).toEqual(expected);
  expect(merged.facts.inferences).toEqual(engine.facts.inferences);
});

test("English tweets need no detection, and keep their counts after it", async () => {
  const english = [{ name: "t.csv", text: UNSTATED.text.replace(/^10[1-5].*\n/gm, "") }];
  const before = await engineOf(await openNative(), english);
  expect(before.facts.needsLanguages).toBe(false);
  expect(await usesOf(await inferred(await openNative(), english))).toEqual(await usesOf(before));
});

test("in a crowded dataset, a rare language loses its stop words too", async () => {
  const russian = { name: "r.csv", text: "id,text\n1,Вода в реке поднялась и мост закрыт\n" };
  const uses = await usesOf(await inferred(await openNative(), [UNSTATED, russian], ["detected_language"]));
  expect([uses.мост, uses.в]).toEqual([1, undefined]);
});

test("a dataset that states every language has none inferred", async () => {
  const flood = await inferred(await openNative(), floodFiles(), ["detected_language"]);
  expect((await ask(flood, languages, { detect: true })).rows.map(({ inferred }) => inferred)).toEqual([0, 0]);
});

test("an export marks inferred columns, and a pseudonymised one has the country only on request", async () => {
  const first = async (order: Partial<ExportOrder>) => {
    const selection = await select(engine, NO_FILTER);
    let text = "";
    await exportTweets(
      { format: "jsonl", ...order },
      { read: (reader) => reader(selection), write: (piece) => void (text += piece), onProgress: () => {} },
    );
    return JSON.parse(text.split("\n")[0]!);
  };
  expect(await first({})).toMatchObject({
    lang: null,
    country_code: null,
    inferred_language: "es",
    inferred_country: "ES",
  });
  expect(Object.values(await first({ key: "k" }))).not.toContain("ES");
  expect(await first({ key: "k", include: ["profile_country"] })).toMatchObject({
    inferred_country: "ES",
    user_location: null,
  });
});

test("phrases follow the stop words of the inferred languages", async () => {
  const phrasesOf = async (one: Engine) => (await ask(one, topPhrases, { top: 100 })).rows.map(({ phrase }) => phrase);
  expect(await phrasesOf(await engineOf(await openNative(), [UNSTATED]))).toContain("de la");
  expect(await phrasesOf(engine)).toEqual([]);
});
