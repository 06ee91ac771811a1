import fc from "fast-check";
import { expect, test } from "vitest";
import { sql } from "../../dataset/sql";
import { duckdbMatches } from "../../engine/engine";
import { openNative } from "../../engine/native";
import { textHas } from "./search";

const database = await openNative();
const has = async (text: string, search: string) =>
  (
    await database.query(
      sql`SELECT ${textHas({ matches: duckdbMatches }, search)} AS found FROM (SELECT ${text} AS text) q`,
    )
  )[0]!.found;

test("a search finds what lower-casing both sides does, whatever signs it has", async () => {
  const text = (maxLength: number) =>
    fc.string({ unit: fc.constantFrom(..."aAiIéÉяЯ🌊Qd \n\\^$.|?*+()[]{}-'"), minLength: 1, maxLength });
  await fc.assert(
    fc.asyncProperty(text(6), text(3), fc.boolean(), async (around, search, planted) => {
      const whole = planted ? around + search.toUpperCase() : around;
      expect(await has(whole, search)).toBe(whole.toLowerCase().includes(search.toLowerCase()));
    }),
    { numRuns: 300 },
  );
});

test.each([
  ["İzmir", "izmir", true],
  ["izmir", "İZMİR", true],
  ["ΟΔΟΣ", "οδος", true],
  ["οδος", "οδοσ", true],
  ["rain", "r.in", false],
])("%s has %s: %s", async (text, search, found) => expect(await has(text, search)).toBe(found));
