import fc from "fast-check";
import { expect, test } from "vitest";
import { textAt, textColumn } from "./columns";
import { Dictionary } from "./dictionary";

function expectLikeMap(texts: string[]) {
  const dictionary = new Dictionary();
  const model = new Map<string, number>();
  const column = textColumn(texts);
  for (const text of texts) if (text && !model.has(text)) model.set(text, model.size);
  expect(texts.map((_, index) => dictionary.intern(column, index))).toEqual(texts.map((text) => model.get(text) ?? -1));
  const stored = dictionary.texts.view();
  expect(Array.from({ length: dictionary.size }, (_, key) => textAt(stored, key))).toEqual([...model.keys()]);
}

test("gives the keys that a Map would", () => {
  const text = fc.oneof(fc.stringMatching(/^[ab]{0,3}$/), fc.string({ unit: "binary" }));
  fc.assert(fc.property(fc.array(text, { maxLength: 60, size: "max" }), expectLikeMap));
});

test("keeps its keys as it grows", () => {
  expectLikeMap(Array.from({ length: 30_000 }, (_, index) => `tag${(index * 7919) % 20_011}`));
});

test("a translator adds only the texts that are asked for", () => {
  const dictionary = new Dictionary();
  const translate = dictionary.translator(textColumn(["a", "b", "c"]));
  expect([2, -1, 0, 2].map(translate)).toEqual([0, -1, 1, 0]);
  expect(dictionary.size).toBe(2);
});
