import fc from "fast-check";
import { expect, test } from "vitest";
import { JsonTrimmer, type Shape } from "./json-trimmer";

const SHAPE: Shape = {
  a: true,
  b: false,
  text: true,
  é: true,
  user: { a: true, list: {} },
  list: { text: true, user: { a: true } },
};
const trimmer = new JsonTrimmer(SHAPE);

function trimmed(line: string) {
  trimmer.load(Buffer.from(`{}\n${line}\n{"a":"next"}`));
  const bytes = trimmer.trim(3);
  if (bytes) expect(trimmer.end).toBe(3 + Buffer.byteLength(line));
  return bytes ? JSON.parse(Buffer.from(bytes).toString()) : undefined;
}

function pick(value: unknown, shape: Shape | boolean, top = false): unknown {
  if (typeof shape === "boolean" || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => pick(item, shape));
  const kept = Object.entries(value).filter(([key]) => shape[key] ?? top);
  return Object.fromEntries(kept.map(([key, inner]) => [key, pick(inner, shape[key] ?? true)]));
}

const key = fc.constantFrom("a", "b", "text", "tent", "user", "list", "é", "", `a${"x".repeat(32)}`);
const text = fc.string({ unit: fc.constantFrom(...'"\\{}[],:\n é🌧a', "sixteen letters."), maxLength: 12 });
const { record } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.integer(), fc.constantFrom(null, true, false, -0.5)),
    fc.array(tie("value"), { maxLength: 3 }),
    tie("record"),
  ),
  record: fc.dictionary(key, tie("value"), { maxKeys: 5, noNullPrototype: true }),
}));

test("a line keeps the keys of the shape and unlisted top-level ones, however it is spaced", () => {
  fc.assert(
    fc.property(record, fc.boolean(), (value, spaced) => {
      const line = spaced ? `${JSON.stringify(value, null, "\t").replaceAll("\n", " ")} \r` : JSON.stringify(value);
      expect(trimmed(line)).toEqual(pick(value, SHAPE, true));
    }),
  );
});

test("a line that is cut short, or has another after it, is given up", () => {
  fc.assert(
    fc.property(record, fc.nat(), (value, cut) => {
      const line = JSON.stringify(value);
      expect(trimmed(line.slice(0, cut % line.length))).toBeUndefined();
      expect(trimmed(line + line)).toBeUndefined();
    }),
  );
});

test.each([
  '{"b":tru}',
  '{"b":01}',
  '{"b":[1,]}',
  '{"b":{"c"}}',
  '{"b":[1}}',
  '{"b":1,}',
  '{"t\\u0065xt":"x"}',
  "[{}]",
])("%s is left to JSON.parse", (line) => expect(trimmed(line)).toBeUndefined());

test("deep nesting is given up, and a long id keeps its digits", () => {
  expect(trimmed(`{"b":${"[".repeat(100_000)}${"]".repeat(100_000)}}`)).toBeUndefined();
  expect(trimmed('{"a":1146304818354565121}')).toEqual({ a: "1146304818354565121" });
});
