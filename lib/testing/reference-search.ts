// Random searches, and what they find by the plainest reading of docs/search.md. It shares no code with the parser or
// the patterns.
import fc from "fast-check";
import { toCsv } from "../export/csv";

const WORDS = [
  ...[
    "rain",
    "Rain",
    "RAIN",
    "brain",
    "rainy",
    "rain_x",
    "red",
    "Red",
    "cross",
    "crossing",
    "the",
    "2020",
    "café",
    "CAFÉ",
  ],
  ...["ışık", "IŞIK", "işık", "İstanbul", "istanbul", "ISTANBUL", "Istanbullu", "ΟΔΟΣ", "οδος", "straße"],
  ...["東京", "京都", "地震", "ラーメン", "の", "น้ำ", "ท่วม"],
  ...["سلام", "السلام", "سَلام", "مطر", "أمطار", "٢٠٢٠", "बारिश"],
  ...["🙏", "❤️", "❤", "🌊"],
];
const JOINERS = [" ", " ", " ", "", ", ", "! ", "-", "’", "\n", " #", "/", "、", "، ", " … ", "\u00a0", "_"];

const sentence = fc
  .array(fc.tuple(fc.constantFrom(...WORDS), fc.constantFrom(...JOINERS)), { minLength: 1, maxLength: 7 })
  .map((pairs) => pairs.flat().slice(0, -1).join(""));

export const SEARCHED = fc
  .sample(
    fc.record({ text: sentence, author: fc.constantFrom("ana", "Ben", ""), lang: fc.constantFrom("en", "tr", "") }),
    {
      numRuns: 1500,
      seed: 11,
      unbiased: true,
    },
  )
  .map((tweet, at) => ({ id: String(at + 1), ...tweet }));

type Searched = (typeof SEARCHED)[number];

export const SEARCHED_FILE = {
  name: "tweets.csv",
  text: toCsv(
    ["tweet_id", "screen_name", "lang", "text"],
    SEARCHED.map(({ id, author, lang, text }) => ({ tweet_id: id, screen_name: author, lang, text })),
  ),
};

const isLetter = (one = "") => /[\p{L}\p{Nd}\p{M}_]/u.test(one);
const isSpaced = (one = "") => isLetter(one) && !/[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}]/u.test(one);
const charactersOf = (text: string) => [...text.replaceAll("\ufe0f", "")];

const lower = (one: string) => (one === "ς" ? "σ" : [...one.toLowerCase()][0]);
const same = (a: string, b = "") => lower(a) === lower(b) || ["Iı", "ıI"].includes(a + b);

/** Whether the words stand at this place of the text, with only spaces or punctuation between them. */
function standAt(text: string[], at: number, [word, ...rest]: string[][], prefix: boolean): boolean {
  if (!word!.every((one, place) => same(one, text[at + place]))) return false;
  let next = at + word!.length;
  if (rest.length === 0) return prefix || !(isSpaced(word!.at(-1)) && isSpaced(text[next]));
  if (!(isSpaced(word!.at(-1)) && isSpaced(rest[0]![0])) && standAt(text, next, rest, prefix)) return true;
  while (next < text.length && !isLetter(text[next])) if (standAt(text, ++next, rest, prefix)) return true;
  return false;
}

function has({ text }: Searched, words: string[], prefix = false) {
  const characters = charactersOf(text);
  const sought = words.map(charactersOf);
  return characters.some(
    (_, at) => !(isSpaced(characters[at - 1]) && isSpaced(sought[0]![0])) && standAt(characters, at, sought, prefix),
  );
}

export interface Search {
  text: string;
  /** It needs brackets to stand beside another search. */
  loose?: boolean;
  finds(tweet: Searched): boolean;
}

const word = fc.constantFrom(...WORDS);
const clause: fc.Arbitrary<Search> = fc.oneof(
  { weight: 4, arbitrary: word.map((one) => ({ text: one, finds: (tweet: Searched) => has(tweet, [one]) })) },
  fc.tuple(word, fc.integer({ min: 1, max: 5 })).map(([one, length]) => {
    const stem = [...one].slice(0, length).join("");
    return { text: `${stem}*`, finds: (tweet: Searched) => has(tweet, [stem], true) };
  }),
  fc.tuple(word, word, fc.constantFrom('""', "“”")).map(([a, b, marks]) => ({
    text: `${marks[0]}${a} ${b}${marks[1]}`,
    finds: (tweet: Searched) => has(tweet, [a, b]),
  })),
  fc.constantFrom<Search>(
    { text: "from:@ANA", finds: ({ author }) => author === "ana" },
    { text: "from:b*", finds: ({ author }) => author === "Ben" },
    { text: "lang:tr", finds: ({ lang }) => lang === "tr" },
    { text: "has:language", finds: ({ lang }) => lang !== "" },
  ),
);

const bracketed = ({ text, loose }: Search) => (loose ? `(${text})` : text);

export const searches = fc.letrec<{ search: Search }>((tie) => {
  const several = fc.array(tie("search"), { minLength: 2, maxLength: 3 });
  return {
    search: fc.oneof(
      { maxDepth: 3 },
      clause,
      fc.tuple(tie("search"), fc.constantFrom("-", "NOT ")).map(([one, not]) => ({
        text: not + (/\s/.test(one.text) ? `(${one.text})` : one.text),
        finds: (tweet: Searched) => !one.finds(tweet),
      })),
      fc.tuple(several, fc.constantFrom(" ", " AND ")).map(([parts, and]) => ({
        text: parts.map(bracketed).join(and),
        finds: (tweet: Searched) => parts.every(({ finds }) => finds(tweet)),
      })),
      several.map((parts) => ({
        text: parts.map(({ text }) => text).join(" OR "),
        loose: true,
        finds: (tweet: Searched) => parts.some(({ finds }) => finds(tweet)),
      })),
    ),
  };
}).search;
