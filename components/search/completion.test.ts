import fc from "fast-check";
import { expect, test } from "vitest";
import { openNative } from "@/lib/engine/native";
import { parseQuery } from "@/lib/query/filter/query";
import { engineOf } from "@/lib/testing/engines";
import { complete, fieldOfToken, fixedCompletions, tokenAt, valueText } from "./completion";

const CSV =
  "created_at,screen_name,text,my note,lang_level\n2020-06-01T10:00:00Z,ana,Rain #wet,a,3\n2020-06-03T10:00:00Z,ben,Sun,b,4\n";
const { facts } = await engineOf(await openNative(), [{ name: "t.csv", text: CSV }]);

/** `|` marks the caret. */
const tokenOf = (marked: string) => tokenAt(marked.replace("|", ""), marked.indexOf("|"));

test.each([
  ["rain (-fr|", ["from:"]],
  ["la|", ["lang_level>"]],
  ["my|", ['"my note":']],
  ["is:re|", ["is:retweet", "is:reply"]],
  ["has:my|", ['has:"my note"']],
  ["since:|", ["since:2020-06-01", "since:2020-06-03"]],
])("%s offers what the dataset has", (marked, texts) => {
  expect(fixedCompletions(facts, tokenOf(marked)!, "UTC").map(({ text }) => text)).toEqual(texts);
});

test.each([
  ["from:a|", "author"],
  ["a #w|", "hashtag"],
  ['"my note":"a b|', "my note"],
  ["rai|", "word"],
])("%s takes values of %s", (marked, name) => expect(fieldOfToken(facts, tokenOf(marked)!)?.name).toBe(name));

test("nothing is offered inside a phrase", () => {
  expect([tokenOf('"red cr|'), tokenOf('"re|'), tokenOf('"red"|')]).toEqual([null, null, null]);
});

test("a completion replaces the whole token, and keeps the rest", () => {
  const chosen = { text: "from:ana", detail: "" };
  expect(complete("(-from:ax) b", tokenOf("(-from:a|x) b")!, chosen)).toEqual({ text: "(-from:ana) b", caret: 10 });
  expect(complete("from:a b", tokenOf("from:a| b")!, chosen)).toEqual({ text: "from:ana b", caret: 9 });
});

test("any value is written so that it is read back", () => {
  const values = fc
    .string({ unit: fc.constantFrom(...'aé1 "“()<>=:,;/\\-'), minLength: 1 })
    .filter((one) => one.trim() !== "");
  fc.assert(
    fc.property(
      values,
      (text) => void expect(parseQuery(`theme:${valueText(text)}`)).toMatchObject({ op: "term", term: { text } }),
    ),
    { numRuns: 1000 },
  );
});
