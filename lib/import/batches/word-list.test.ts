import fc from "fast-check";
import { expect, test } from "vitest";
import { textAt } from "../../dataset/buffers/columns";
import { foldWord } from "../../tweet/words/scan-text";
import { stopWordsOf } from "../../tweet/words/stop-words";
import { WordList } from "./word-list";

const word = fc.oneof(
  fc.constantFrom("the", "THE", "de", "él", "ÉL", "İzmir", "izmir", "don’t", "don't", "abcdefabcdef", "abcdefabcdefa"),
  fc.stringMatching(/^[abAB]{1,14}$/),
  fc.stringMatching(/^[a-zé1]{1,5}$/),
);
const tweet = fc.record({
  language: fc.constantFrom("en", "es", "ar", null),
  words: fc.array(word, { maxLength: 30 }),
});

function counted(tweets: { language: string | null; words: string[] }[]) {
  const list = new WordList();
  tweets.forEach(({ language, words }, row) => {
    list.useLanguage(language);
    for (const one of words) list.add(row, ` ${one} `, 1, one.length + 1);
  });
  const { rows, keys, uses, names } = list.finish();
  return Array.from(rows, (row, entry) => [`${row} ${textAt(names, keys[entry])}`, uses[entry]]);
}

test("hashed words are counted as plain strings would be", () => {
  fc.assert(
    fc.property(fc.array(tweet), (tweets) => {
      const expected = new Map<string, number>();
      tweets.forEach(({ language, words }, row) => {
        for (const one of words.map(foldWord).filter((folded) => !stopWordsOf(language).has(folded))) {
          expected.set(`${row} ${one}`, (expected.get(`${row} ${one}`) ?? 0) + 1);
        }
      });
      expect(counted(tweets)).toEqual([...expected]);
    }),
  );
});

test("words are still found after the table has grown", () => {
  const words = Array.from(
    { length: 20_000 },
    (_, index) => `zz${String(index).replace(/\d/g, (digit) => "bcdfghjklm"[+digit])}`,
  );
  expect(counted([{ language: null, words: [...words, ...words] }])).toEqual(words.map((one) => [`0 ${one}`, 2]));
});
