import fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS } from "../../limits";
import { parseLiteral } from "./python-literal";

function repr(value: unknown): string {
  if (value === null) return "None";
  if (typeof value === "boolean") return value ? "True" : "False";
  if (typeof value === "string") return `'${value.replace(/['\\]/g, "\\$&").replaceAll("\n", "\\n")}'`;
  if (Array.isArray(value)) return `[${value.map(repr).join(", ")}]`;
  if (typeof value !== "object") return String(value);
  return `{${Object.entries(value)
    .map(([key, inner]) => `${repr(key)}: ${repr(inner)}`)
    .join(", ")}}`;
}

test("reads what JSON and Python write", () => {
  const small = (_: string, value: unknown) => (typeof value === "number" ? value % 1e15 : value);
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: "binary" }), (given) => {
      const json = JSON.stringify(given, small, 1);
      expect(JSON.stringify(parseLiteral(json), null, 1)).toBe(json);
      expect(JSON.stringify(parseLiteral(repr(JSON.parse(json))), null, 1)).toBe(json);
    }),
  );
});

test("a number too large for a double keeps its digits", () => {
  fc.assert(
    fc.property(fc.bigInt(2n ** 53n, 2n ** 64n), (id) => {
      expect(parseLiteral(`{u'id': ${id}L}`)).toEqual({ id: String(id) });
    }),
  );
});

test("a list that is cut off is no value", () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue()), fc.nat(), (list, at) => {
      const text = repr(list);
      expect(parseLiteral(text.slice(0, at % text.length))).toBeUndefined();
    }),
  );
});

test("Python's escapes, also an escape followed by letters that could be digits", () => {
  expect(parseLiteral(String.raw`('\xe9\u96e8\U0001f327', "it's", '\U0001f327ab')`)).toEqual(["é雨🌧", "it's", "🌧ab"]);
});

test("nesting stops at the limit", () => {
  const nested = (depth: number) => "[".repeat(depth) + "]".repeat(depth);
  expect(parseLiteral(nested(LIMITS.nesting))).toHaveLength(1);
  expect(parseLiteral(nested(LIMITS.nesting + 1))).toBeUndefined();
});
