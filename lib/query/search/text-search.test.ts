import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { textColumn } from "../../dataset/buffers/columns";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { openNative } from "../../engine/native";
import { engineOf } from "../../testing/engines";
import { SEARCHED, SEARCHED_FILE, searches } from "../../testing/reference-search";
import { openWasm } from "../../testing/wasm-database";
import { filterSchema } from "../filter/filter";
import { MAX_QUERY_TERMS, oppositeQuery, parseQuery } from "../filter/query";
import { casesOf, termFinder } from "../filter/terms";
import { select } from "../select";
import { Signatures, foldedPoint } from "./signatures";
import { indexMoreTexts, textSearchQuery } from "./text-search";

let native: Engine;
let wasm: Engine;
let indexed: Engine;

beforeAll(async () => {
  native = await engineOf(await openNative(), [SEARCHED_FILE]);
  wasm = await engineOf(await openWasm(), [SEARCHED_FILE]);
  indexed = { ...wasm, cachesColumns: true };
  while (await indexMoreTexts(indexed));
});

async function idsFound(engine: Engine, query: string) {
  const { tweets } = await select(engine, filterSchema.parse({ query }));
  const rows = await engine.query<{ id: string }>(
    sql`SELECT x.id FROM ${tweets} t JOIN texts x ON x.tweet_key = t.tweet_key ORDER BY t.tweet_key`,
  );
  return rows.map(({ id }) => id);
}

test("random searches find what a naive matcher finds, natively, in WebAssembly and through the index", async () => {
  const sizes = new Set<number>();
  let turn = 0;
  await fc.assert(
    fc.asyncProperty(searches, async ({ text, finds }) => {
      const expected = SEARCHED.filter(finds).map(({ id }) => id);
      sizes.add(expected.length);
      for (const engine of [indexed, turn++ % 2 ? native : wasm])
        expect(await idsFound(engine, text), text).toEqual(expected);
    }),
    { numRuns: 70 },
  );
  expect(sizes.size).toBeGreaterThan(30);
});

test("a search and its opposite divide the dataset", async () => {
  for (const { text } of fc.sample(searches, { numRuns: 15, seed: 3 })) {
    const both = [...(await idsFound(native, text)), ...(await idsFound(native, oppositeQuery(text)))];
    expect(both.toSorted(), text).toEqual(SEARCHED.map(({ id }) => id).sort());
  }
});

test("the index narrows a search to few texts, and only an engine that has one uses it", () => {
  const tree = parseQuery("rainy 地震");
  const listed = /LIMIT (\d+)/.exec(textSearchQuery(indexed, tree).text);
  expect(Number(listed?.[1])).toBeLessThan(SEARCHED.length / 20);
  expect(textSearchQuery(wasm, tree).text).not.toContain("LIMIT");
});

test("the longest searches that are allowed can be run", async () => {
  const words = Array.from({ length: MAX_QUERY_TERMS - 1 }, (_, at) => `wörd${at}`);
  const rain = await idsFound(native, "rain");
  for (const query of [`"${words.join(" ")}" OR rain`, `${words.join(" OR ")} OR rain`])
    for (const engine of [native, wasm]) expect(await idsFound(engine, query)).toEqual(rain);
});

test("the index never rules out a text that has the term, whatever their characters", () => {
  const text = fc.string({
    unit: fc.oneof(
      fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
      fc.constantFrom(..."ab İıI'’ςΣß_-🙏\ufe0f東"),
    ),
    maxLength: 12,
  });
  fc.assert(
    fc.property(
      text,
      fc.nat(11),
      fc.integer({ min: 1, max: 8 }),
      fc.boolean(),
      fc.boolean(),
      (whole, start, length, phrase, prefix) => {
        const own = whole.normalize("NFC");
        const term = { text: [...own.toUpperCase()].slice(start, start + length).join(""), phrase, prefix };
        if (term.text === "" || termFinder(term)(own).length === 0) return;
        const signatures = new Signatures(1);
        signatures.add(Int32Array.of(0), textColumn([own]));
        expect(signatures.keysIn(signatures.mayHave(term), 1)).toEqual(Int32Array.of(0));
      },
    ),
    { numRuns: 3000 },
  );
});

test("the index folds together all the cases that a letter matches", () => {
  const apart: string[] = [];
  for (let point = 0; point < 0x20000; point++) {
    const cases = casesOf([...String.fromCodePoint(point).normalize("NFC")][0]!);
    if (new Set(cases.map((one) => foldedPoint(one.codePointAt(0)!))).size > 1) apart.push(cases.join(""));
  }
  expect(apart).toEqual([]);
});
