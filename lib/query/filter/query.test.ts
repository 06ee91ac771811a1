import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { tweetCount } from "../../analyses/activity/summary";
import { tweets } from "../../analyses/reader/tweets";
import type { Engine } from "../../engine/engine";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { withTerm } from "./choices";
import { NO_FILTER } from "./filter";
import { bothQueries, oppositeQuery, parseQuery, readQuery } from "./query";
import { findTerm, readTerm } from "./terms";
import { allOf, not } from "./tree";

const CSV = `tweet_id,created_at,screen_name,lang,like_count,urls,my note,theme,user_location,in_reply_to_screen_name,text
1,2020-11-02T23:30:00Z,ana,en,5,https://www.example.org/a_(b)?x=1,off topic,not_humanitarian,New York,,Rain! The Red Cross is here https://t.co/x1
2,2020-11-03T12:30:00Z,Ben,es,100,https://badexample.org/,,aid,Yorkshire,,brainstorming at 12:30 about $TSLA and c++ #rain
3,2020-11-09T12:00:00Z,cyd,,101,https://reddit.com/r,topic,aid,,ana,"@ana rain's red, cross and COVID-19 don’t 🙏🏽"
4,2020-11-10T00:00:00Z,ana,en,7,,,roads,New York,,RT @Ben: evacuations $TSLAQ red or cross ❤️rain 🇺🇸🇪🇸
5,2020-11-11T00:00:00Z,dee,ja,0,,,roads,,,東京のiPhoneを買った BREAKING: @rain :) f**k
`;

let engine: Engine;
beforeAll(async () => void (engine = await engineOf(await openNative(), [{ name: "t.csv", text: CSV }])));

async function found(query: string, tz = "UTC") {
  const { rows } = await ask(engine, tweets, { sort: "oldest" }, { query, tz });
  return rows.map(({ id }) => id).join("");
}

test.each([
  ["rain", "12345"],
  ["brain", ""],
  ["brain*", "2"],
  ["the", "1"],
  ['"red cross"', "13"],
  ["„Red Cross“, -here", "3"],
  ['"red cro*"', "13"],
  ["red cross", "134"],
  ["red or cross", "4"],
  ["here OR red evacuat*", "14"],
  ["(here OR red) AND NOT(evacuat*)", "13"],
  ["#rain", "2"],
  ["#ra*", "2"],
  ["@RAIN,", "5"],
  ["$tsla", "2"],
  ["🙏", "3"],
  ["❤", "4"],
  ["🇪🇸", "4"],
  ["🇸🇪", ""],
  ["covid-19 don't", "3"],
  ["covid", "3"],
  ["c++", "2"],
  ["12:30", "2"],
  ["BREAKING: rain", "5"],
  ['":)" "f**k"', "5"],
  ["東京 iphone", "5"],
  ["https://t.co/x1", "1"],
  ["(https://www.example.org/a_(b)?x=1)", "1"],
  ["url:example.org", "1"],
  ["url:t.co", ""],
  ["url:reddit", "3"],
  ["FROM:@ANA", "14"],
  ["to:ana", "3"],
  ["to:ben", ""],
  ["retweets_of:ben", "4"],
  ["-lang:en", "235"],
  ["lang:Spanish", "2"],
  ["since:2020-11-03 until:2020-11-10", "23"],
  ["since:2020-11-03_12:30:00_UTC until:2020-11-04", "2"],
  ["is:retweet", "4"],
  ["filter:replies", "3"],
  ["exclude:retweets has:links", "123"],
  ["min_faves:100", "23"],
  ["likes>100", "3"],
  ["likes:<=5", "15"],
  ["likes > 5 likes!=7", "23"],
  ['"my note":"Off topic"', "1"],
  ['has:"my note"', "13"],
  ['theme:"not humanitarian"', "1"],
  ["theme:a*", "23"],
  ["location:york", "14"],
  ["  ", "12345"],
])("%s", async (query, ids) => expect(await found(query)).toBe(ids));

test("dates are in the filter's time zone", async () => {
  expect(await found("since:2020-11-03 until:2020-11-10", "Europe/Berlin")).toBe("123");
  expect(await found("since:2020-11-03 until:2020-11-10", "America/Chicago")).toBe("234");
});

test.each([
  ["🙏 (rain", "this ( is never closed (at character 3)"],
  ["rain)", "this ) has no matching ( (at character 5)"],
  ['a "red cross', "this quotation mark is never closed (at character 3)"],
  ["rain OR", "OR needs a word or a test after it (at character 6)"],
  ["OR rain", "OR needs a word or a test before it (at character 1)"],
  ["a () b", "( needs a word or a test after it (at character 3)"],
  ["flood | rain", "write OR in place of | (at character 7)"],
  ["flood - rain", "write - directly before what it excludes"],
  ["likes :>=100", "needs the name of a field before it"],
  ["a *ing", "* can only end a word"],
  ["from: ana", "from: needs a value directly after it, as in from:name (at character 1)"],
  ["from:(a OR b)", "write (from:a OR from:b)"],
  ["is:retwet", "Write one of retweet, reply"],
  ['""', "nothing between them"],
  ["-(".repeat(50), "nested too deeply"],
  ["a ".repeat(501), "at most 500 words (at character 1001)"],
  ["a".repeat(8001), "at most 8,000 characters"],
])("syntax error %#: %.20s", (query, message) => expect(() => parseQuery(query)).toThrow(message));

test.each([
  [
    "rain thene:aid",
    'At character 6: this dataset has no field "thene". Did you mean "theme"? To find the text, write "thene:aid".',
  ],
  ["min_fave:3", 'Did you mean "min_faves"?'],
  ["theme: aid", "theme: needs a value directly after it"],
  ["rain since:yesterday", 'invalid value for time: "yesterday". Write it as 2020-06-01'],
  ["likes>many", "Write a number"],
  ["theme>3", "compares numbers and times"],
  ["min_replies:5", 'no values for "replies"'],
  ["sentiment:negative", "no sentiment labels yet"],
])("%s does not suit the dataset", (query, message) => expect(found(query)).rejects.toThrow(message));

test.each([
  ["red or cross", "“or” is searched for as a word. For the operator, write OR."],
  ["-is:verified", "is:verified matches no tweet, because the dataset has no values for “Verified”."],
  ["-is:quote", "is:quote matches no tweet, because the dataset has no quote marks."],
  ["rain from:nobody", "No tweet in the dataset has author:nobody."],
])("%s gets a note", async (query, note) =>
  expect((await ask(engine, tweetCount, {}, { query })).notes).toEqual([note]),
);

const MANY_RUNS = { numRuns: fc.readConfigureGlobal().numRuns! * 10 };
const PIECES = [...'ab7 ""“”()-:<>=!*#@$\\.,|東🙏', "OR", "AND", "NOT", "from", "has", "is", "https://", "  "];
const typed = fc.oneof(fc.string({ unit: "binary" }), fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 16 }));

function attempt(text: string) {
  try {
    return readQuery(text);
  } catch (error) {
    expect(`${(error as Error).name}: ${(error as Error).message}`).toMatch(/^InputError: .*\(at character \d+\)$/s);
    return null;
  }
}

test("any text is a search or an error that gives a position, and every clause reads the same on its own", () => {
  fc.assert(
    fc.property(typed, (text) => {
      for (const { tree, start, end } of attempt(text)?.clauses ?? [])
        expect(parseQuery(text.slice(start, end))).toEqual(tree);
    }),
    MANY_RUNS,
  );
});

test("any search that parses can be run, or says which field or value is wrong", async () => {
  await fc.assert(
    fc.asyncProperty(
      typed.filter((text) => attempt(text) !== null),
      async (query) =>
        void expect(await found(query).catch((error: Error) => error.name)).toMatch(/^\d*$|^InputError$/),
    ),
  );
});

test("searches can be joined and inverted as text", () => {
  const valid = typed.filter((text) => (attempt(text)?.clauses.length ?? 0) > 0);
  fc.assert(
    fc.property(valid, valid, (a, b) => {
      const tree = parseQuery(a);
      if (a.trim() !== b.trim()) expect(parseQuery(bothQueries(a, b))).toEqual(allOf(tree, parseQuery(b)));
      expect([not(tree), tree.op === "not" ? tree.of : null]).toContainEqual(parseQuery(oppositeQuery(a)));
    }),
    MANY_RUNS,
  );
});

test("a term is added to a search as text, whatever signs it has", () => {
  expect(withTerm({ ...NO_FILTER, query: "a OR b" }, "red cross")).toEqual({ query: '(a OR b) "red cross"' });
  fc.assert(
    fc.property(
      typed.filter((text) => text.trim() !== "" && readTerm(text).text.trim() !== ""),
      (text) => void expect(parseQuery(withTerm(NO_FILTER, text).query!)).toMatchObject({ op: "term", field: "text" }),
    ),
    MANY_RUNS,
  );
});

test("a term's spans are its own, and a prefix's is the whole word", () => {
  const text = "Rain, rain: brain rainy RAIN";
  expect(findTerm(text, "rain").map((span) => text.slice(...span))).toEqual(["Rain", "rain", "RAIN"]);
  expect(findTerm(text, "rain*").map((span) => text.slice(...span))).toEqual(["Rain", "rain", "rainy", "RAIN"]);
  expect(findTerm(text, "rain brain")).toEqual([[6, 17]]);
});
