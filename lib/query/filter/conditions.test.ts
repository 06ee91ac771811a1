import fc from "fast-check";
import { expect, test } from "vitest";
import { treesOf } from "../../testing/reference";
import { conditionText, parseCondition } from "./conditions";
import { COMPARISONS, type FilterTree, allOf, anyOf, not } from "./tree";

const is = (field: string, value: string): FilterTree => ({ op: "=", field, values: [value] });

test.each<[string, FilterTree]>([
  ["a=1 b=2 OR c=3", anyOf(allOf(is("a", "1"), is("b", "2")), is("c", "3"))],
  ["a=1 AND (b=2 OR NOT c=3)", allOf(is("a", "1"), anyOf(is("b", "2"), not(is("c", "3"))))],
  ["-a=1 b!=2", allOf(not(is("a", "1")), not(is("b", "2")))],
  [" score >= -0.5 ", { op: ">=", field: "score", value: "-0.5" }],
  ["time<2020-06-01T14:30", { op: "<", field: "time", value: "2020-06-01T14:30" }],
  ["link=https://example.org/?a=1", is("link", "https://example.org/?a=1")],
  ['"my column":“two words”', { op: ":", field: "my column", values: ["two words"] }],
  ['-has:"a \\"b\\""', not({ op: "has", field: 'a "b"' })],
  ["ORIGIN=x NOTE=y ANDROID=z", allOf(is("ORIGIN", "x"), is("NOTE", "y"), is("ANDROID", "z"))],
])("%s", (text, tree) => expect(parseCondition(text)).toEqual(tree));

test.each([
  ["", "a test such as language=en is missing (at character 1)"],
  ["a=1 rain", '"rain" is not a test such as language=en or likes>100 (at character 5)'],
  ["a=1 or b=2", "write OR in capitals (at character 5)"],
  ["a=", "the value after a= is missing (at character 3)"],
  ["a==1", "the value after a= is missing"],
  ["a=1 OR", "is missing (at character 7)"],
  ["b=2 (a=1", "this ( is never closed (at character 5)"],
  ["a=1)", "this ) has no matching ( (at character 4)"],
  ['a="b', "this quotation mark is never closed (at character 3)"],
  ["(".repeat(5000), "it is nested too deeply"],
])("error %#: %.20s", (text, message) => expect(() => parseCondition(text)).toThrow(message));

const words = fc.oneof(
  fc.string({ unit: "grapheme" }),
  fc.string({ unit: fc.constantFrom(...'a "“”\\():=<>!-\n', "OR", "AND", "NOT", "has") }),
);
const trees = treesOf(
  fc.oneof(
    fc.record({ op: fc.constant("has"), field: words }),
    fc.record({ op: fc.constantFrom("=", ":"), field: words, values: fc.tuple(words) }),
    fc.record({ op: fc.constantFrom(...COMPARISONS), field: words, value: words }),
  ),
);

function flattened(tree: FilterTree): FilterTree {
  if (tree.op === "not") return not(flattened(tree.of));
  return "of" in tree ? (tree.op === "and" ? allOf : anyOf)(...tree.of.map(flattened)) : { ...tree };
}

test("any tree, with any names and values, is read back from its text", () => {
  fc.assert(fc.property(trees, (tree) => void expect(parseCondition(conditionText(tree))).toEqual(flattened(tree))));
});

test("any text is a tree or an error that gives a position", () => {
  fc.assert(
    fc.property(words, (text) => {
      let outcome: string;
      try {
        outcome = parseCondition(text).op;
      } catch (error) {
        outcome = `${(error as Error).name}: ${(error as Error).message}`;
      }
      expect(outcome).toMatch(/^(and|or|not|has|[<>]=?|[=:])$|^InputError: .*\(at character \d+\)$/s);
    }),
  );
});
