import fc from "fast-check";
import { expect, test } from "vitest";
import { textColumn } from "../../dataset/buffers/columns";
import { naiveAuthorship } from "../../testing/authorship";
import { stopWordsOf } from "../../tweet/words/stop-words";
import { workAlone } from "../jobs";
import { countEmoji } from "./emoji";
import { type PhrasesInput, findPhrases } from "./top-phrases";
import { splitIntoRuns } from "./word-runs";

const LANGUAGES = ["en", "es", "ja"];

interface Post {
  text: string;
  language?: string;
  author?: number;
  truncated?: boolean;
}

function phrasesOf(posts: Post[], options: Partial<PhrasesInput> & { pageSize?: number; hide?: string[] } = {}) {
  const { pageSize = 1000, hide = [], ...rest } = options;
  const pages = Array.from({ length: Math.ceil(posts.length / pageSize) }, (_, page) => {
    const own = posts.slice(page * pageSize, (page + 1) * pageSize);
    const input = {
      texts: textColumn(own.map(({ text }) => text)),
      truncated: Int32Array.from(own, ({ truncated }) => Number(truncated ?? false)),
      lists: Int32Array.from(own, ({ language = "en" }) => LANGUAGES.indexOf(language)),
      stopLists: LANGUAGES.map((language) => [language]),
    };
    return splitIntoRuns({ ...input, hide, done: 0 }, workAlone());
  });
  const authors = Int32Array.from(posts, ({ author = -1 }) => author);
  return findPhrases({ pages, authors, top: 1000, rank: "uses", merge: false, ...rest }, workAlone());
}

const namesOf = (...given: Parameters<typeof phrasesOf>) => phrasesOf(...given).map(({ phrase }) => phrase);
const twice = (post: Post) => [post, post];

const WORDS = ["red", "Red", "cross", "CROSS", "río", "RÍO", "pier", "of", "the", "los"];
const BREAKS = [
  ",",
  "#tag",
  "@ana",
  "12",
  "🙏",
  "https://a.example/red",
  "https://t.co/abcdefghij",
  "@ana:",
  "#1",
  "\n",
];

/** Every window of two to four items, kept if it has only words and no stop word at an end. */
function naivePhrases(posts: { items: string[]; language: string; author: number }[]) {
  const found = new Map<string, number[]>();
  posts.forEach(({ items, language }, tweet) => {
    for (let start = 0; start < items.length; start++)
      for (let end = start + 2; end <= Math.min(start + 4, items.length); end++) {
        if (!items.slice(start, end).every((item) => WORDS.includes(item))) continue;
        const words = items.slice(start, end).map((word) => word.toLowerCase());
        if (stopWordsOf(language).has(words[0]!) || stopWordsOf(language).has(words.at(-1)!)) continue;
        found.set(words.join(" "), [...(found.get(words.join(" ")) ?? []), tweet]);
      }
  });
  return [...found].flatMap(([phrase, uses]) => {
    const tweets = [...new Set(uses)];
    const who = naiveAuthorship(tweets.map((tweet) => (posts[tweet]!.author < 0 ? null : `${posts[tweet]!.author}`)));
    const row = {
      phrase,
      uses: uses.length,
      tweets: tweets.length,
      authors: who.authors ?? 0,
      topAuthor: Number(who.top_author ?? -1),
      topTweets: Math.round((who.top_author_share ?? 0) * tweets.length),
    };
    return tweets.length >= 2 ? [row] : [];
  });
}

test("the top phrases equal those of a naive counter, however the tweets are paged", () => {
  const item = fc.oneof({ arbitrary: fc.constantFrom(...WORDS), weight: 8 }, fc.constantFrom(...BREAKS));
  const post = fc.record({
    items: fc.array(item, { maxLength: 14, size: "max" }),
    language: fc.constantFrom("en", "es"),
    author: fc.integer({ min: -1, max: 4 }),
  });
  const options = fc.record({
    top: fc.constantFrom(1, 3, 10, 1000),
    rank: fc.constantFrom("uses", "authors"),
    pageSize: fc.constantFrom(1, 7, 100),
  });
  fc.assert(
    fc.property(fc.array(post, { maxLength: 40, size: "max" }), options, (posts, { top, rank, pageSize }) => {
      // Some texts come again, in another tweet's language.
      const all = [...posts, ...posts.slice(1, 9).map((one, at) => ({ ...one, items: posts[at]!.items }))];
      const written = all.map((one) => ({ ...one, text: one.items.join(" ") }));
      const expected = naivePhrases(all).sort((a, b) => b[rank] - a[rank] || (a.phrase < b.phrase ? -1 : 1));
      expect(phrasesOf(written, { top, rank, pageSize })).toEqual(expected.slice(0, top));
    }),
    { numRuns: 300 },
  );
});

test("a script without spaces has phrases without spaces, and a space ends one", () => {
  const posts = [
    ...twice({ text: "台風の被害 避難 情報", language: "ja" }),
    { text: "大きな台風の被害", language: "ja" },
  ];
  expect(phrasesOf(posts)).toMatchObject([{ phrase: "台風の被害", uses: 3, tweets: 3 }]);
});

test.each([
  ["a broken last word", { text: "river levels ris…", truncated: true }, ["river levels"]],
  ["a server's name in a handle", { text: "@ana.example.social river levels" }, ["river levels"]],
  ["a lone kana", { text: "ぇぇぇ", language: "ja" }, []],
  ["wide and repeated spaces", { text: "river\u00a0 levels" }, ["river levels"]],
])("%s", (_, post, expected) => expect(namesOf(twice(post))).toEqual(expected));

test("no phrase has a hidden word", () => {
  expect(namesOf(twice({ text: "river levels rising fast" }), { hide: ["Levels"] })).toEqual(["rising fast"]);
});

test("merging leaves one row for a viral text, and the longest form of a name", () => {
  const viral = Array.from({ length: 60 }, (_, at) => `word${at}`).join(" ");
  const posts = [
    ...Array.from({ length: 50 }, () => viral),
    ...Array.from({ length: 9 }, () => "north pier lighthouse"),
    "north pier",
    ...Array.from({ length: 3 }, () => "red cross"),
  ].map((text) => ({ text }));
  expect(phrasesOf(posts, { top: 3 }).map(({ uses }) => uses)).toEqual([50, 50, 50]);
  expect(phrasesOf(posts, { top: 3, merge: true })).toMatchObject([
    { phrase: "word0 word1 word2 word3", uses: 50 },
    { phrase: "north pier lighthouse", uses: 9 },
    { phrase: "red cross", uses: 3 },
  ]);
});

const emojiOf = (texts: string[]) => new Map(countEmoji({ texts: textColumn(texts), done: 0 }, workAlone()));

test("emoji are the grapheme clusters that a segmenter finds", () => {
  const emoji = ["🙏", "👍", "👍🏽", "👨‍👩‍👧", "🇯🇵", "🇵🇪", "❤️", "1️⃣", "🏳️‍🌈", "☝🏾", "🏃🏽‍♀️", "🏴󠁧󠁢󠁳󠁣󠁴󠁿", "©️"];
  const text = fc.string({ unit: fc.constantFrom(...emoji, "a", " ", "7", "#", "台", "©", "™", "→", "…") });
  const segmenter = new Intl.Segmenter("und", { granularity: "grapheme" });
  fc.assert(
    fc.property(fc.array(text), (texts) => {
      const clusters = texts.map((one) => Array.from(segmenter.segment(one), ({ segment }) => segment));
      const expected = emoji.flatMap((one) => {
        const uses = clusters.flat().filter((cluster) => cluster === one).length;
        const tweets = clusters.filter((own) => own.includes(one)).length;
        return uses > 0 ? [[one, { uses, tweets }] as const] : [];
      });
      expect(emojiOf(texts)).toEqual(new Map(expected));
    }),
  );
});

test("a variation selector does not make another emoji, and a plain symbol is none", () => {
  expect([...emojiOf(["\u2764 \u2764\ufe0f", "\u2b50\ufe0f \u2b50 ★ ♪"])]).toEqual([
    ["\u2764\ufe0f", { uses: 2, tweets: 1 }],
    ["\u2b50", { uses: 2, tweets: 1 }],
  ]);
});
