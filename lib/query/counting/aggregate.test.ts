import fc from "fast-check";
import { expect, test } from "vitest";
import { categoryWords } from "../../analyses/categories/category-words";
import { topLinks } from "../../analyses/links/top-links";
import { topWords } from "../../analyses/terms/top-words";
import { followerGrowth } from "../../analyses/users/follower-growth";
import { influentialAuthors } from "../../analyses/users/influential-authors";
import { topAuthors } from "../../analyses/users/top-authors";
import type { Sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { openNative } from "../../engine/native";
import { generateSample } from "../../sample/generate";
import { ask, engineOf } from "../../testing/engines";
import { FROM_TOTALS, askOf, checkAgainstReference, questions } from "../../testing/reference";
import { REFERENCE_FILES, TWEETS } from "../../testing/reference-tweets";
import { openWasm } from "../../testing/wasm-database";
import { scorersOf, wordLabeller } from "../../testing/word-labeller";
import { filterSchema } from "../filter/filter";
import { select } from "../select";
import { type AggregateRequest, type Grouping, type Measure, aggregate } from "./aggregate";

const FUZZ_RUNS = Number(process.env.FUZZ_RUNS ?? 0);

/** The same engine, noting the text of every query in `seen`. */
function watched(engine: Engine, seen: string[]): Engine {
  return { ...engine, query: <T>(query: Sql) => (seen.push(query.text), engine.query<T>(query)) };
}

test.each([
  ["native DuckDB", "SQL", openNative, 60],
  ["native DuckDB", "cached columns", openNative, 60],
  ["DuckDB-WASM", "SQL", openWasm, 25],
  ["DuckDB-WASM", "cached columns", openWasm, 25],
] as const)("for random filter trees, %s with %s equals a plain reference", async (_, way, open, runs) => {
  const seen: string[] = [];
  const opened = await engineOf(await open(), REFERENCE_FILES, scorersOf(wordLabeller, 100));
  const engine = watched({ ...opened, cachesColumns: way === "cached columns" }, seen);
  const counts: number[] = [];
  await fc.assert(
    fc.asyncProperty(
      questions,
      async (question) => void counts.push(await checkAgainstReference(askOf(engine), question)),
    ),
    { numRuns: FUZZ_RUNS || runs, examples: FROM_TOTALS },
  );

  expect(counts.filter((count) => count > 0 && count < TWEETS.length).length).toBeGreaterThan(runs / 2);
  const used = (pattern: RegExp) => seen.some((text) => pattern.test(text));
  expect(used(/AS word_key, uses AS uses, tweets AS tweets\s+FROM words/), "totals of words").toBe(true);
  expect(used(/FROM category_words t WHERE/), "totals by category").toBe(true);
  expect(used(/unnest\(CAST\('\[/), "counts from memory").toBe(way === "cached columns");
});

// More than one block of tweets, out of order, and a few with no time, no author, or a time before a change of clocks.
const files = [
  ...generateSample({ tweets: 5000 }).map(({ name, text }) => ({
    name,
    text: name.endsWith(".jsonl") ? text.split("\n").reverse().join("\n") : text,
  })),
  { name: "odd.csv", text: "text,date\n#a #A #a rain rain,\nRain,2023-10-29 00:30:00\nRain,2023-10-29 23:30:00\n" },
];
const plain = await engineOf(await openNative(), files);
const seen: string[] = [];
const cached = watched({ ...plain, cachesColumns: true }, seen);

const filters = fc.constantFrom(
  {},
  { language: ["en", ""], tz: "Europe/Berlin" },
  { hashtag: ["orvella"], tz: "Asia/Kathmandu" },
  { author: ["HalvernRelief"] },
  { search: "no tweet says this" },
);
const narrowing = fc.record(
  { keys: fc.uniqueArray(fc.constantFrom(null, 0, 1, 2, 5, 9999), { maxLength: 3 }), missing: fc.boolean() },
  { requiredKeys: [] },
);
const groupingOf = (...groupings: Grouping[]) =>
  fc
    .tuple(fc.constantFrom(...groupings), narrowing)
    .map(([grouping, rest]) => ({ ...grouping, ...(!grouping.unit && rest) }));
const columns = groupingOf(
  ...(["hour", "day", "week", "month", "hour-of-week", "hour-of-day", "day-of-week"] as const).map((unit) => ({
    field: "time",
    unit,
  })),
  ...["category", "has_media", "author", "type", "toward"].map((field) => ({ field })),
);
const lists = groupingOf(
  { field: "word", except: ["orvella", "rain"] },
  { field: "hashtag", matchCase: true },
  ...["word", "hashtag", "mention", "domain"].map((field) => ({ field })),
);
const statistics: fc.Arbitrary<Measure> = fc.oneof(
  fc.record({
    of: fc.constantFrom("sum", "min", "max", "range", "first", "last", "change", "filled", "positive"),
    field: fc.constantFrom("likes", "followers", "has_media"),
  }),
  fc.constantFrom<Measure>(
    { of: "distinct", field: "author" },
    { of: "uses", field: "hashtag" },
    { of: "max", field: "time" },
  ),
);
const requests: fc.Arbitrary<AggregateRequest> = fc
  .tuple(fc.array(columns, { maxLength: 2 }), fc.option(lists), statistics, fc.constantFrom(undefined, 3, 1200))
  .map(([by, list, statistic, top]) => ({
    by: Object.fromEntries([...by, ...(list ? [list] : [])].map((grouping, at) => [`g${at}`, grouping])),
    measures: { figure: list ? { of: "uses", field: list.field } : statistic, tweets: "tweets" },
    top,
    withKeys: true,
  }));

test("an aggregate in memory has the rows of the one in SQL", async () => {
  let inMemory = 0;
  await fc.assert(
    fc.asyncProperty(filters, requests, async (filter, request) => {
      const rowsOn = async (engine: Engine) => {
        const selection = await select(engine, filterSchema.parse(filter));
        seen.length = 0;
        const rows = (await aggregate(selection, request)).map((row) => JSON.stringify(Object.entries(row).sort()));
        return request.top ? rows : rows.sort();
      };
      const expected = await rowsOn(plain);
      expect(await rowsOn(cached)).toEqual(expected);
      inMemory += Number(!seen.some((text) => text.includes("GROUP BY")));
    }),
  );
  expect(inMemory).toBeGreaterThan(150);
});

test("rankings are cut in memory without losing a place or a tie", async () => {
  const analyses = fc.constantFrom(topWords, topAuthors, topLinks, followerGrowth, influentialAuthors, categoryWords);
  await fc.assert(
    fc.asyncProperty(analyses, filters, fc.constantFrom(1, 3, 40, 1200), async (analysis, filter, top) => {
      const ranks = analysis === categoryWords ? ["frequent", "distinctive"] : [undefined, "authors"];
      const params = { top, hide: ["orvella"], rank: analysis === followerGrowth ? undefined : ranks[top % 2] };
      expect(await ask(cached, analysis, params, filter)).toEqual(await ask(plain, analysis, params, filter));
    }),
    { numRuns: FUZZ_RUNS || 100 },
  );
});
