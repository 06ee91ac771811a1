// Filters and aggregates worked out in the plainest way, on objects. Every engine and counting path must equal them.
import fc from "fast-check";
import { expect } from "vitest";
import { summary } from "../analyses/activity/summary";
import type { Analysis } from "../analyses/analysis";
import { categoryWords } from "../analyses/categories/category-words";
import { type AggregateRow, aggregateAnalysis } from "../analyses/explore/aggregate";
import { topHashtags } from "../analyses/terms/top-hashtags";
import { topWords } from "../analyses/terms/top-words";
import { followerGrowth } from "../analyses/users/follower-growth";
import { topAuthors } from "../analyses/users/top-authors";
import type { Engine } from "../engine/engine";
import { conditionText } from "../query/filter/conditions";
import { COMPARISONS, type FilterTree } from "../query/filter/tree";
import { naiveAuthorship } from "./authorship";
import { ask } from "./engines";
import { AUTHORS, TAGS, TWEETS, type Tweet, WORDS } from "./reference-tweets";

/** Runs an analysis somewhere. */
export type Ask = (analysis: Analysis, params: object, filter: object) => Promise<{ rows: unknown[] }>;

export const askOf =
  (engine: Engine): Ask =>
  (analysis, params, filter) =>
    ask(engine, analysis, params, filter);

type Name = keyof Tweet;
type Value = string | number | boolean;

const VALUES = {
  author: [...AUTHORS, "ANA", "nobody"],
  category: ["needs", "offers", "it's", "Needs"],
  language: ["en", "es", "fr"],
  type: ["original", "retweet", "reply"],
  group: ["Officials", "Residents"],
  word: [...WORDS, "Bridge"],
  hashtag: [...TAGS, "HELP"],
  mention: ["mayor", "radio"],
  text: ["ferry", "BRIDGE clo", "#he", "."],
  stance: ["for", "For", "against", 'un"sure (?)', "fo"],
  themes: ["aid", "roads", "o'clock", "AID"],
  checked: ["true", "false"],
  sentiment: ["negative", "neutral", "positive"],
  emotion: ["anger", "fear", "trust", "joy"],
  likes: ["0", "3", "40"],
  views: ["0", "150"],
  followers: ["10", "45.5"],
  "toxic score": ["-0.125", "0", "0.5", "1"],
  time: ["2023-10-29", "2023-11", "2023-11-05T01:00", "2023-12-01"],
  reviewed: ["2023-10", "2023-11-05"],
} satisfies Partial<Record<Name, string[]>>;

const NUMBERS: Name[] = ["likes", "views", "followers", "toxic score"];
const TIMES: Name[] = ["time", "reviewed"];
const CASELESS: Name[] = ["author", "word", "hashtag", "mention"];

const valuesOf = (tweet: Tweet, field: string) => [tweet[field as Name] ?? []].flat() as Value[];

const clocks = new Map<string, Intl.DateTimeFormat>();
function wallTime(time: number, timeZone: string) {
  if (!clocks.has(timeZone))
    clocks.set(timeZone, new Intl.DateTimeFormat("sv", { timeZone, dateStyle: "short", timeStyle: "short" }));
  return clocks.get(timeZone)!.format(time).replace(" ", "T");
}

function passes(tweet: Tweet, tree: FilterTree, zone: string): boolean {
  if (tree.op === "not") return !passes(tweet, tree.of, zone);
  if ("of" in tree) return tree.of[tree.op === "and" ? "every" : "some"]((one) => passes(tweet, one, zone));
  if (tree.op === "label") return valuesOf(tweet, tree.task).includes(tree.label);
  if (tree.op === "term") throw new Error("Searches have a reference of their own.");
  const field = tree.field as Name;
  return valuesOf(tweet, field).some((value) => {
    if (tree.op === "has") return true;
    return ("value" in tree ? [tree.value] : tree.values).some((written) => {
      const isTime = TIMES.includes(field);
      const own = isTime ? wallTime(value as number, zone).slice(0, written.length) : value;
      const given = NUMBERS.includes(field) ? Number(written) : field === "checked" ? written === "true" : written;
      if ("value" in tree)
        return { "<": own < given, "<=": own <= given, ">": own > given, ">=": own >= given }[tree.op];
      if (tree.op === "=" && !CASELESS.includes(field)) return own === given;
      const [a, b] = [own, given].map((one) => String(one).toLowerCase());
      return field === "text" ? a!.includes(b!) : a === b;
    });
  });
}

function testsOn(fields: (keyof typeof VALUES)[]): fc.Arbitrary<FilterTree> {
  return fc.constantFrom(...fields).chain((field) => {
    const value = fc.constantFrom(...VALUES[field]);
    const values = fc.uniqueArray(value, { minLength: 1, maxLength: 2 });
    const equality = fc.record({ op: fc.constantFrom("=", ":"), field: fc.constant(field), values });
    const comparison = fc.record({ op: fc.constantFrom(...COMPARISONS), field: fc.constant(field), value });
    const ordered = NUMBERS.includes(field) || TIMES.includes(field);
    return fc.oneof(
      fc.constant({ op: "has", field } as const),
      equality,
      ordered ? comparison : equality,
      ordered ? comparison : equality,
    );
  });
}

export function treesOf(tests: fc.Arbitrary<FilterTree>): fc.Arbitrary<FilterTree> {
  return fc.letrec<{ tree: FilterTree }>((tie) => ({
    tree: fc.oneof(
      { maxDepth: 3 },
      tests,
      fc.record({ op: fc.constant("not"), of: tie("tree") }),
      fc.record({ op: fc.constantFrom("and", "or", "or"), of: fc.array(tie("tree"), { minLength: 2, maxLength: 3 }) }),
    ),
  })).tree;
}

const anyTree = treesOf(testsOn(Object.keys(VALUES) as (keyof typeof VALUES)[]));
const listOf = (field: keyof typeof VALUES) => fc.subarray([...VALUES[field], ""], { minLength: 1, maxLength: 2 });

/** The released parameters, one at a time. */
const parameters = fc.oneof(
  fc.record({ from: fc.constantFrom("2023-10-29", "2023-11"), to: fc.constantFrom("2023-11-05", "2023-12") }),
  fc.record({ search: fc.constantFrom(...VALUES.text) }),
  fc.record({
    label: fc.constantFrom(["sentiment=positive"], ["sentiment=negative,emotion=trust", "sentiment=neutral"]),
  }),
  ...(["author", "category", "language", "group", "hashtag", "word", "mention"] as const).map((field) =>
    fc.record({ [field]: listOf(field) }),
  ),
);

function passesParameters(tweet: Tweet, given: Record<string, string | string[]>, zone: string) {
  return Object.entries(given).every(([name, values]) =>
    [values].flat().some((value) => {
      if (name === "from" || name === "to")
        return passes(tweet, { op: name === "to" ? "<=" : ">=", field: "time", value }, zone);
      if (name === "search") return tweet.text.toLowerCase().includes(value.toLowerCase());
      if (name === "label")
        return value.split(",").every((test) => valuesOf(tweet, test.split("=")[0]!).includes(test.split("=")[1]!));
      return value === ""
        ? valuesOf(tweet, name).length === 0
        : passes(tweet, { op: "=", field: name, values: [value] }, zone);
    }),
  );
}

/** No filter, and filters on the category alone, are answered from totals, so they must come up often. */
export const questions = fc.record({
  where: fc.oneof(
    { arbitrary: fc.constant([]), weight: 1 },
    { arbitrary: fc.tuple(treesOf(testsOn(["category"]))), weight: 1 },
    { arbitrary: fc.array(anyTree, { minLength: 1, maxLength: 2 }), weight: 6 },
  ),
  given: fc.oneof({ arbitrary: fc.constant({}), weight: 3 }, { arbitrary: parameters, weight: 1 }),
  tz: fc.constantFrom("UTC", "Europe/Berlin", "Asia/Kathmandu"),
  by: fc.shuffledSubarray(Object.keys(VALUES) as Name[], { minLength: 1, maxLength: 2 }),
  measure: fc.oneof(
    fc.constantFrom("count", "authors"),
    fc.tuple(fc.constantFrom("sum", "mean", "median"), fc.constantFrom(...NUMBERS)).map((parts) => parts.join(":")),
  ),
  unit: fc.constantFrom("day", "week", "month"),
  top: fc.constantFrom(1, 3, 1000),
  rank: fc.constantFrom("uses", "authors"),
});

export type Question = typeof questions extends fc.Arbitrary<infer Q> ? Q : never;

const PLAIN: Question = {
  where: [],
  given: {},
  tz: "UTC",
  by: ["stance", "type"],
  measure: "median:likes",
  unit: "day",
  top: 1000,
  rank: "uses",
};

/** Questions that the import's totals answer, to try before the random ones. */
export const FROM_TOTALS: [Question][] = [
  [PLAIN],
  [
    {
      ...PLAIN,
      by: ["time", "themes"],
      unit: "month",
      where: [{ op: "not", of: { op: "=", field: "category", values: ["offers"] } }],
    },
  ],
];

function ranking(tweets: Tweet[], field: Name, top: number, rank: "uses" | "authors" = "uses") {
  const all = tweets.flatMap((tweet) => valuesOf(tweet, field));
  return [...new Set(all)]
    .map((value) => {
      const own = tweets.filter((tweet) => valuesOf(tweet, field).includes(value));
      const uses = all.filter((one) => one === value).length;
      return { value: value as string, uses, tweets: own.length, ...naiveAuthorship(own.map(({ author }) => author)) };
    })
    .sort((a, b) => (b[rank] ?? 0) - (a[rank] ?? 0) || (a.value < b.value ? -1 : 1))
    .slice(0, top);
}

function measureOf(tweets: Tweet[], measure: string) {
  if (measure === "count") return tweets.length;
  if (measure === "authors") return new Set(tweets.flatMap(({ author }) => author ?? [])).size;
  const [of, field] = measure.split(":") as [string, Name];
  const own = tweets.filter(({ type }) => type !== "retweet" || (field !== "likes" && field !== "views"));
  const values = (own.flatMap((tweet) => valuesOf(tweet, field)) as number[]).sort((a, b) => a - b);
  if (values.length === 0) return null;
  const sum = values.reduce((all, value) => all + value);
  const middle = (values[(values.length - 1) >> 1]! + values[values.length >> 1]!) / 2;
  return of === "sum" ? sum : of === "mean" ? sum / values.length : middle;
}

function periodOf(time: number, unit: string, zone: string) {
  const day = wallTime(time, zone).slice(0, 10);
  if (unit !== "week") return day.slice(0, unit === "month" ? 7 : 10);
  return new Date(Date.parse(day) - ((new Date(day).getUTCDay() + 6) % 7) * 86_400_000).toISOString().slice(0, 10);
}

async function checkAggregate(answer: Ask, tweets: Tweet[], { by, measure, unit, top, tz }: Question, filter: object) {
  const params = { by, measure, unit, top, topSeries: 1000 };
  const rows = (await answer(aggregateAnalysis, params, filter)).rows as AggregateRow[];
  const isIn = (tweet: Tweet, field: Name | undefined, group: unknown, below: unknown) => {
    const values = field ? valuesOf(tweet, field) : [];
    if (group === null) return values.length === 0;
    return values.some((value) => {
      if (TIMES.includes(field!)) return periodOf(value as number, unit, tz) === group;
      return NUMBERS.includes(field!) ? value >= group! && (below === null || value < below!) : value === group;
    });
  };
  const members = rows.map((row) =>
    tweets.filter(
      (tweet) => isIn(tweet, by[0], row.group, row.group_below) && isIn(tweet, by[1], row.series, row.series_below),
    ),
  );
  rows.forEach((row, at) => {
    const value = members[at]!.length === 0 && measure.startsWith("sum") ? 0 : measureOf(members[at]!, measure);
    expect({ tweets: row.tweets, value: row.value }).toEqual({
      tweets: members[at]!.length,
      value: value === null ? null : expect.closeTo(value, 9),
    });
  });
  expect(new Set(rows.map(({ group, series }) => JSON.stringify([group, series]))).size).toBe(rows.length);
  // No group is missing: each tweet is in as many rows as it has pairs of values.
  const count = (tweet: Tweet, field?: Name) => (field ? new Set(valuesOf(tweet, field)).size : 0) || 1;
  if (top === 1000)
    expect(members.flat().length).toBe(
      tweets.reduce((sum, tweet) => sum + count(tweet, by[0]) * count(tweet, by[1]), 0),
    );
}

function growthOf(tweets: Tweet[], top: number) {
  return AUTHORS.flatMap((author) => {
    const stated = tweets.filter((tweet) => tweet.author === author && tweet.followers !== null && tweet.time !== null);
    const counts = stated.toSorted((a, b) => a.time! - b.time!).map(({ followers }) => followers!);
    return counts.length > 0 ? [{ author, growth: counts.at(-1)! - counts[0]! }] : [];
  })
    .sort((a, b) => b.growth - a.growth)
    .slice(0, top);
}

/** Gives how many tweets the question selects. */
export async function checkAgainstReference(answer: Ask, question: Question): Promise<number> {
  const { where, given, tz, top, rank } = question;
  const filter = { ...given, tz, where: where.map(conditionText) };
  const tweets = TWEETS.filter(
    (tweet) => passes(tweet, { op: "and", of: where }, tz) && passesParameters(tweet, given, tz),
  );
  const rowsOf = async (analysis: Analysis, params: object) => (await answer(analysis, params, filter)).rows;

  expect(await rowsOf(summary, {})).toMatchObject([
    {
      tweets: tweets.length,
      authors: measureOf(tweets, "authors"),
      retweets: tweets.filter(({ type }) => type === "retweet").length,
    },
  ]);
  const inNeeds = ranking(
    tweets.filter(({ category }) => category === "needs"),
    "word",
    Infinity,
  );
  expect(await rowsOf(topWords, { top, rank, breakdown: ["needs"], hide: ["shelter"] })).toEqual(
    ranking(tweets, "word", Infinity, rank)
      .filter(({ value }) => value !== "shelter")
      .slice(0, top)
      .map(({ value, ...counts }) => ({
        word: value,
        ...counts,
        uses_in_needs: inNeeds.find((one) => one.value === value)?.uses ?? 0,
      })),
  );
  const byCategory = (await rowsOf(categoryWords, { top })) as { category: string }[];
  expect(byCategory.filter(({ category }) => category === "needs")).toMatchObject(
    inNeeds.slice(0, top).map(({ value, uses }) => ({ word: value, uses })),
  );
  expect(await rowsOf(topHashtags, { top, rank })).toEqual(
    ranking(tweets, "hashtag", top, rank).map(({ value, ...counts }) => ({ hashtag: value, ...counts })),
  );
  expect(await rowsOf(topAuthors, { top })).toMatchObject(
    ranking(tweets, "author", top).map(({ value, tweets }) => ({ author: value, tweets })),
  );
  expect(await rowsOf(followerGrowth, { top })).toMatchObject(growthOf(tweets, top));
  await checkAggregate(answer, tweets, question, filter);
  return tweets.length;
}
