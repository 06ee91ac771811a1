import { expect, test } from "vitest";
import { openNative } from "../engine/native";
import { generateSample } from "../sample/generate";
import { ask, engineOf } from "../testing/engines";
import { scorersOf, wordLabeller } from "../testing/word-labeller";
import { TWEET_TYPES } from "../tweet/tweet";
import { tweets } from "./reader/tweets";
import { ANALYSES } from "./registry";
import { topHashtags } from "./terms/top-hashtags";
import { topWords } from "./terms/top-words";

// In reverse, so that "first" and "latest" cannot be taken from the order of the file.
const files = generateSample({ tweets: 3000 }).map(({ name, text }) => ({
  name,
  text: name.endsWith(".jsonl") ? text.split("\n").reverse().join("\n") : text,
}));
const engine = await engineOf(await openNative(), files, scorersOf(wordLabeller, 500));

test("a selection too large to be copied counts as a small one does", async () => {
  const rows = Array.from(
    { length: 110_000 },
    (_, row) => `${row % 50 === 0 ? "es" : "en"},river${row % 2 ? " #odd" : ""}`,
  );
  const large = await engineOf(await openNative(), [{ name: "t.csv", text: `lang,text\n${rows.join("\n")}` }]);
  expect((await ask(large, topWords, {}, { language: ["en"] })).rows).toMatchObject([
    { word: "river", uses: 107_800, tweets: 107_800 },
  ]);
  expect((await ask(large, topHashtags, {}, { language: ["en"], search: "river" })).rows).toMatchObject([
    { hashtag: "odd", uses: 55_000, tweets: 55_000 },
  ]);
  expect((await ask(large, tweets, { top: 1 }, { language: ["en"] })).rows).toMatchObject([{ text: "river #odd" }]);
});

test.each(
  ANALYSES.filter(
    ({ name }) =>
      !/^(copy-.*|profile|automation-signals|follower-history|classify|lda-.*|recurring-topics)$/.test(name),
  ),
)("$name: totals kept at import equal those counted from the tweets", async (analysis) => {
  expect(engine.facts.hasCategoryWords).toBe(true);
  const rank = analysis.name === "category-words" ? "distinctive" : undefined;
  const params = { top: 200, breakdown: ["personal", ""], rank, term: "river", tweetKey: 1, a: "type=retweet" };
  for (const category of [[], ["personal", "response_efforts", ""]]) {
    // A filter that selects every tweet, without saying so, takes the long way.
    const counted = await ask(engine, analysis, params, { category, type: [...TWEET_TYPES] });
    expect(await ask(engine, analysis, params, { category })).toEqual(counted);
  }
});
