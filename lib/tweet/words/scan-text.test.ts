import fc from "fast-check";
import { expect, test } from "vitest";
import { scanText } from "./scan-text";
import { cleanText } from "../text";

function partsOf(text: string, broken = -1) {
  const parts: { kind: string; start: number; end: number }[] = [];
  const keep = (kind: string) => (_: string, start: number, end: number) => void parts.push({ kind, start, end });
  scanText(text, broken, { word: keep("w"), hashtag: keep("#"), mention: keep("@"), link: keep("l") });
  return parts;
}

const spelled = (text: string, broken?: number) =>
  partsOf(text, broken).map(({ kind, start, end }) => `${kind}:${text.slice(start, end)}`);

const TOKENS: [string, string[]][] = [
  ["rain", ["w:rain"]],
  ["don't", ["w:don't"]],
  ["U.S.", ["w:U.S"]],
  ["दिल्ली", ["w:दिल्ली"]],
  ["2020", []],
  ["🌧️", []],
  ["#été_2020!", ["#:été_2020"]],
  ["＃台風", ["#:台風"]],
  ["#2020", []],
  ["a#b", ["w:a", "w:b"]],
  [".@ana_b:", ["@:ana_b"]],
  ["(https://example.org/a_(b)#c).", ["l:https://example.org/a_(b)#c"]],
  ["seehttp://t.co/x", ["w:see", "l:http://t.co/x"]],
  ["bit.ly/x", ["l:bit.ly/x"]],
];

test("tokens set apart by spaces are read as each is alone", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...TOKENS)), fc.constantFrom(" ", "\n", "\u00a0"), (tokens, space) => {
      expect(spelled(tokens.map(([text]) => text).join(space))).toEqual(tokens.flatMap(([, parts]) => parts));
    }),
  );
});

test("the parts of any text are in order, apart, and never split a character", () => {
  const piece = fc.constantFrom(..."aé1_#＃@.:/'( \u0301\u200d雨ก𠀡🌧", "http://", "www.", ".com", "RT");
  fc.assert(
    fc.property(
      fc.string({ unit: fc.oneof(piece, fc.string({ unit: "binary", maxLength: 1 })), maxLength: 40 }),
      (text) => {
        let reached = 0;
        for (const { start, end } of partsOf(text)) {
          expect(reached <= start && start < end && end <= text.length).toBe(true);
          expect(text.slice(start, end)).not.toMatch(/\p{Cs}/u);
          reached = end;
        }
      },
    ),
  );
});

test("the token at which a text was cut is left out", () => {
  expect(spelled("roads #floo…", 11)).toEqual(["w:roads"]);
});

test("a run of combining marks is bounded before it is normalised", () => {
  expect(cleanText(`e${"\u0301\u0316".repeat(500)} rain`)).toMatch(/^é\p{M}{1,64} rain$/u);
});
