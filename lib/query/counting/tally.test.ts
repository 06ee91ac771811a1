import fc from "fast-check";
import { expect, test } from "vitest";
import { sql } from "../../dataset/sql";
import { openNative } from "../../engine/native";
import { generateSample } from "../../sample/generate";
import { ask, engineOf } from "../../testing/engines";
import { DAY, HOUR } from "../../tweet/zone";
import { categoryWords } from "../../analyses/categories/category-words";
import { filterSchema } from "../filter/filter";
import { topLinks } from "../../analyses/links/top-links";
import { select } from "../select";
import { topWords } from "../../analyses/terms/top-words";
import { followerGrowth } from "../../analyses/users/follower-growth";
import { influentialAuthors } from "../../analyses/users/influential-authors";
import { topAuthors } from "../../analyses/users/top-authors";
import { tally } from "./tally";
import type { Tally } from "./tally-spec";

// More than one block of tweets, out of order, and a few with no time, no author, or a time before a change of clocks.
const files = [
  ...generateSample({ tweets: 5000 }).map(({ name, text }) => ({
    name,
    text: name.endsWith(".jsonl") ? text.split("\n").reverse().join("\n") : text,
  })),
  { name: "odd.csv", text: "text,date\n#a #A #a rain rain,\nRain,2023-10-29 00:30:00\nRain,2023-10-29 23:30:00\n" },
];
const plain = await engineOf(await openNative(), files);
const resident = { ...plain, resident: true };

const filters = fc.constantFrom(
  {},
  { language: ["en", ""], tz: "Europe/Berlin" },
  { hashtag: ["orvella"], tz: "Asia/Kathmandu" },
  { author: ["HalvernRelief"] },
  { search: "no tweet says this" },
);
const keys = fc.uniqueArray(fc.constantFrom(null, 0, 1, 2, 5, 9999), { maxLength: 3 });
const specs: fc.Arbitrary<Tally> = fc
  .record({
    by: fc.subarray(["step", "category_key", "has_media", "author_key"] as const, { maxLength: 2 }),
    step: fc.constantFrom(HOUR, DAY),
    term: fc.constantFrom(undefined, "word_key", "hashtag_key", "spelling_key", "handle_key", "domain_key"),
    only: fc.record({ category_key: keys, type_key: keys }, { requiredKeys: [] }),
    terms: fc.option(keys),
    without: fc.subarray([0, 3]),
  })
  .filter(({ by, term }) => by.length > 0 || term !== undefined)
  .map(({ by, step, term, only, terms, without }) =>
    term
      ? { by, step, term, without, withTweets: true, only: terms ? { ...only, [term]: terms } : { ...only } }
      : { by, step, only: { ...only } },
  );

test("a tally in memory has the rows of the one in SQL", async () => {
  let inMemory = 0;
  await fc.assert(
    fc.asyncProperty(filters, specs, async (filter, spec) => {
      const rows: string[] = [];
      for (const engine of [plain, resident]) {
        const relation = await tally(await select(engine, filterSchema.parse(filter)), spec);
        inMemory += Number(!relation.text.includes("GROUP BY"));
        rows.push(JSON.stringify(await engine.query(sql`SELECT * FROM ${relation} q ORDER BY ALL`)));
      }
      expect(rows[1]).toBe(rows[0]);
    }),
  );
  expect(inMemory).toBeGreaterThan(50);
});

test("rankings are cut in memory without losing a place or a tie", async () => {
  const analyses = fc.constantFrom(topWords, topAuthors, topLinks, followerGrowth, influentialAuthors, categoryWords);
  await fc.assert(
    fc.asyncProperty(analyses, filters, fc.constantFrom(1, 3, 40, 1200), async (analysis, filter, top) => {
      const params = { top, hide: ["orvella"], rank: top % 2 ? "distinctive" : "frequent" };
      expect(await ask(resident, analysis, params, filter)).toEqual(await ask(plain, analysis, params, filter));
    }),
  );
});
