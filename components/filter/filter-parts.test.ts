import fc from "fast-check";
import { expect, test } from "vitest";
import { tweetCount } from "../../lib/analyses/activity/summary";
import { aggregateAnalysis } from "../../lib/analyses/explore/aggregate";
import { openNative } from "../../lib/engine/native";
import { choiceOf, narrowToValue, withChoice } from "../../lib/query/filter/choices";
import { type Filter, NO_FILTER, filterSchema } from "../../lib/query/filter/filter";
import { ask, engineOf } from "../../lib/testing/engines";
import { REFERENCE_FILES, TWEETS } from "../../lib/testing/reference-tweets";
import { scorersOf, wordLabeller } from "../../lib/testing/word-labeller";
import { pickCell, pivotOf } from "../explore/pivot";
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

test("a picker leaves a second required item of a list as it is", () => {
  const filter = changed(
    NO_FILTER,
    narrowToValue(changed(NO_FILTER, { where: ["themes=aid"] }), "themes", "roads", true),
  );
  expect(filter.where).toEqual(["themes=aid", "themes=roads"]);
  const choice = { ...choiceOf(filter, "themes"), excluded: ["x"] };
  expect(withChoice(filter, "themes", choice).where).toEqual(["themes=aid", "-themes=x", "themes=roads"]);
});

test("a click on any cell of the Explore page selects exactly the tweets that it counts", async () => {
  const filters = fc.constantFrom<Partial<Filter>>(
    {},
    { from: "2023-10-26T12:00", to: "2023-11-15", tz: "Europe/Berlin" },
    { hashtag: ["help"], where: ["themes=aid OR themes=roads", "-stance=for"] },
    {
      where: [
        "likes>2 likes<=45",
        '"toxic score">0.1',
        '-("toxic score">0.5 "toxic score"<0.6)',
        "reviewed>2023-11-01",
      ],
    },
    { label: ["emotion=fear"], author: ["ana", "ben", ""] },
  );
  const names = [
    "time",
    "reviewed",
    "hashtag",
    "themes",
    "stance",
    "likes",
    "toxic score",
    "checked",
    "emotion",
    "sentiment",
    "author",
  ];
  const fields = fc.shuffledSubarray(names, { minLength: 1, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(filters, fields, fc.nat(), async (given, by, pick) => {
      const filter = changed(NO_FILTER, given);
      const pivot = pivotOf(
        await ask(engine, aggregateAnalysis, { by, unit: "week" }, filter),
        { by, measure: "count" },
        facts,
      )!;
      const cells = pivot.groups.items
        .flatMap((group, row) =>
          (pivot.series?.items ?? [undefined]).map((one, column) => ({
            group,
            one,
            tweets: (one ? pivot.cells[row]![column] : pivot.totals[row])?.tweets,
          })),
        )
        .filter(({ tweets }) => tweets);
      const { group, one, tweets } = cells[pick % cells.length]!;
      expect(await count(changed(filter, pickCell(filter, pivot, group, one)))).toBe(tweets);
    }),
    { numRuns: 100 },
  );
});
