// Invented tweets as plain objects, and the files that state them. `reference.ts` counts the objects.
import fc from "fast-check";

export const WORDS = ["bridge", "closed", "donate", "ferry", "rising", "shelter"];
export const TAGS = ["flood", "help", "harbour"];
export const AUTHORS = ["ana", "ben", "cyd", "dee", "eli"];
const GROUPS: Record<string, string> = { ana: "Officials", ben: "Officials", cyd: "Residents" };

const maybe = <T>(arbitrary: fc.Arbitrary<T>) => fc.option(arbitrary, { freq: 4 });
/** Every seven hours, across two new months and a change of clocks in Berlin and in New York. */
const instant = fc.nat(160).map((step) => Date.UTC(2023, 9, 20) + step * 7 * 3_600_000);

const drafts = fc.record({
  time: maybe(instant),
  author: maybe(fc.constantFrom(...AUTHORS)),
  word: fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }),
  hashtag: fc.array(fc.constantFrom(...TAGS), { maxLength: 3 }),
  mention: fc.subarray(["mayor", "radio"]),
  category: maybe(fc.constantFrom("needs", "offers", "it's")),
  language: maybe(fc.constantFrom("en", "es")),
  type: fc.constantFrom("original", "original", "retweet"),
  likes: maybe(fc.oneof(fc.nat(5), fc.nat(5), fc.nat(5), fc.constantFrom(0, 1, 40, 2500))),
  views: maybe(fc.nat(300)),
  followers: maybe(fc.nat(90)),
  stance: maybe(fc.constantFrom("for", "For", "against", 'un"sure (?)')),
  "toxic score": maybe(fc.nat(40).map((step) => (step - 8) / 32)),
  checked: maybe(fc.boolean()),
  reviewed: maybe(instant),
  themes: fc.subarray(["aid", "roads", "o'clock"]),
});

/** The labels that `wordLabeller` gives. */
function labelsOf(words: string[], language: string | null) {
  const has = (word: string) => words.includes(word);
  // A later cue replaces an earlier one's probability, and the likeliest label wins.
  const negative = has("closed") ? 0.9 : has("rising") ? 0.7 : 0;
  const sentiment = negative > 0.8 ? "negative" : has("donate") ? "positive" : negative ? "negative" : "neutral";
  const emotion = [has("closed") && "anger", (has("closed") || has("rising")) && "fear", has("donate") && "trust"];
  return {
    sentiment,
    emotion: language === "es" ? [] : emotion.filter((label) => label !== false),
  };
}

export const TWEETS = fc.sample(drafts, { numRuns: 300, seed: 7, unbiased: true }).map((draft, index) => {
  const word = ["ferry", ...draft.word];
  const text = [...word, ...draft.hashtag.map((tag) => `#${tag}`), ...draft.mention.map((name) => `@${name}`)].join(
    " ",
  );
  const group = GROUPS[draft.author ?? ""] ?? null;
  return { ...draft, id: String(index + 1), word, text, group, ...labelsOf(word, draft.language) };
});

export type Tweet = (typeof TWEETS)[number];

const iso = (time: number | null) => (time === null ? null : new Date(time).toISOString());

const COLUMNS: Record<string, (tweet: Tweet) => unknown> = {
  tweet_id: ({ id }) => id,
  created_at: ({ time }) => iso(time),
  screen_name: ({ author }) => author,
  text: ({ text }) => text,
  category: ({ category }) => category,
  lang: ({ language }) => language,
  is_retweet: ({ type }) => type === "retweet",
  like_count: ({ likes }) => likes,
  view_count: ({ views }) => views,
  followers_count: ({ followers }) => followers,
  stance: ({ stance }) => stance,
  "toxic score": (tweet) => tweet["toxic score"],
  checked: ({ checked }) => checked,
  reviewed: ({ reviewed }) => iso(reviewed),
  themes: ({ themes }) => (themes.length > 0 ? JSON.stringify(themes) : null),
};

const line = (cells: unknown[]) =>
  cells.map((cell) => (cell === null ? "" : `"${String(cell).replaceAll('"', '""')}"`)).join();

export const REFERENCE_FILES = [
  {
    name: "tweets.csv",
    text: [Object.keys(COLUMNS), ...TWEETS.map((tweet) => Object.values(COLUMNS).map((cell) => cell(tweet)))]
      .map(line)
      .join("\n"),
  },
  { name: "groups.csv", text: [["user", "group"], ...Object.entries(GROUPS)].map(line).join("\n") },
];
