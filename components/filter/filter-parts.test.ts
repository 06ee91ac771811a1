import fc from "fast-check";
import { expect, test } from "vitest";
import { tweetCount } from "../../lib/analyses/activity/summary";
import { openNative } from "../../lib/engine/native";
import { choiceOf, withChoice, withOnlyValue, withRange } from "../../lib/query/filter/choices";
import { type Filter, NO_FILTER, filterSchema } from "../../lib/query/filter/filter";
import { ask, engineOf } from "../../lib/testing/engines";
import { REFERENCE_FILES, TWEETS } from "../../lib/testing/reference-tweets";
import { scorersOf, wordLabeller } from "../../lib/testing/word-labeller";
import { describeFilter, partsOf } from "./filter-parts";

const engine = await engineOf(await openNative(), REFERENCE_FILES, scorersOf(wordLabeller, 100));
const { facts } = engine;
const count = async (filter: Filter) => (await ask(engine, tweetCount, {}, filter)).rows[0]!.tweets;
const changed = (filter: Filter, change: Partial<Filter>) => filterSchema.parse({ ...filter, ...change });

test.each<[Partial<Filter>, string, string]>([
  [{ author: ["ana"] }, "Author: @ana", "Author: not @ana"],
  [{ category: [""] }, "Category: Unknown", "Category: any value"],
  [{ type: ["retweet"] }, "Type: Retweet", "Type: not Retweet"],
  [{ hashtag: ["help"] }, "Hashtag: #help", "Hashtag: not #help"],
  [{ search: "donate" }, "Text: “donate”", "Text: not “donate”"],
  [{ from: "2023-11", to: "2023-11-09" }, "Dates: Nov 2023 – 9 Nov 2023", "Dates: not Nov 2023 – 9 Nov 2023"],
  [{ label: ["sentiment=positive"] }, "Label: Sentiment: Positive", "Sentiment: not Positive"],
  [
    { label: ["sentiment=negative,emotion=trust"] },
    "Label: Sentiment: Negative and Emotion: Trust",
    "Where: not (sentiment=negative emotion=trust)",
  ],
  [{ where: ['stance="un\\"sure (?)"'] }, 'Stance: un"sure (?)', 'Stance: not un"sure (?)'],
  [{ where: ["-has:stance"] }, "Stance: No value", "Stance: any value"],
  [{ where: ["likes>=3 likes<=2000"] }, "Likes: 3 – 2,000", "Likes: not 3 – 2,000"],
  [{ where: ['"toxic score">0.5'] }, "Toxic score: over 0.5", "Toxic score: not over 0.5"],
  [{ where: ["checked=true"] }, "Checked: Yes", "Checked: not Yes"],
  [{ where: ["likes>3 OR stance=for"] }, "Where: likes>3 OR stance=for", "Where: not (likes>3 OR stance=for)"],
])("the chip of %j selects the other tweets when it is inverted, and comes back", async (given, words, inverse) => {
  const filter = changed(NO_FILTER, given);
  const [part] = partsOf(filter, facts);
  const inverted = changed(filter, part!.inverted!);
  const restored = changed(inverted, partsOf(inverted, facts)[0]!.inverted!);
  const selected = await count(filter);
  expect(selected).toBeGreaterThan(0);
  expect([await count(inverted), await count(restored)]).toEqual([TWEETS.length - selected, selected]);
  expect([describeFilter(filter, facts), describeFilter(inverted, facts)]).toEqual([words, inverse]);
  expect(changed(filter, part!.without)).toEqual(NO_FILTER);
});

test("a picker reads back any choice that it wrote, and leaves other fields alone", () => {
  const values = fc.uniqueArray(fc.oneof(fc.constant(""), fc.string({ unit: "grapheme" })), { maxLength: 4 });
  const before = changed(NO_FILTER, { hashtag: ["help"], where: ["likes>3", "-themes=aid"] });
  fc.assert(
    fc.property(fc.constantFrom("author", "stance", 'a "b" (c)'), values, values, (field, included, excluded) => {
      const filter = changed(before, withChoice(before, field, { included, excluded }));
      const choice = choiceOf(filter, field);
      expect([choice.included.sort(), choice.excluded.sort()]).toEqual([included.sort(), excluded.sort()]);
      expect(changed(filter, withChoice(filter, field, { included: [], excluded: [] }))).toEqual(before);
    }),
  );
});

test("a click replaces a field's included values and range, and keeps its exclusions", () => {
  const filter = changed(NO_FILTER, { where: ["themes=aid OR themes=roads", "-themes=x", "likes>3"] });
  expect(withOnlyValue(filter, "themes", "aid")).toEqual({ where: ["themes=aid", "-themes=x", "likes>3"] });
  expect(withRange(filter, "likes", { upper: { op: "<", value: "9" } }).where!.at(-1)).toBe("likes<9");
});
