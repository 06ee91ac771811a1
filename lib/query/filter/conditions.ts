// The text of a condition, as in `--where 'stance=for AND (toxicity>0.5 OR -has:toxicity)'`.
import { InputError } from "../../tweet/input-error";
import { COMPARISONS, type FilterTree, allOf, anyOf, not } from "./tree";

const MAX_DEPTH = 40;

const QUOTED = /"((?:[^"\\]|\\.)*)"|“([^”]*)”/sy;
const NAME = /[^\s()"“<>=:!]+/y;
const OPERATOR = /\s*(<=|>=|!=|[<>=:])\s*/y;
const VALUE = /[^\s()"“<>=][^\s()]*/y;
const KEYWORDS = { AND: /AND(?![^\s(])/y, OR: /OR(?![^\s(])/y, NOT: /NOT(?![^\s(])|-/y };

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  parse(): FilterTree {
    const tree = this.alternatives(0);
    if (this.at < this.text.length) this.fail("this ) has no matching (");
    return tree;
  }

  private fail(problem: string, at = this.at): never {
    throw new InputError(`${problem} (at character ${at + 1})`);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  private takeAfterSpace(pattern: RegExp): boolean {
    this.take(/\s*/y);
    return this.take(pattern) !== null;
  }

  private alternatives(depth: number): FilterTree {
    const trees = [this.conjunction(depth)];
    while (this.takeAfterSpace(KEYWORDS.OR)) trees.push(this.conjunction(depth));
    return anyOf(...trees);
  }

  private conjunction(depth: number): FilterTree {
    const trees = [this.term(depth)];
    while (!this.takeAfterSpace(/$|(?=\)|OR(?![^\s(]))/y)) {
      this.take(KEYWORDS.AND);
      trees.push(this.term(depth));
    }
    return allOf(...trees);
  }

  private term(depth: number): FilterTree {
    if (depth > MAX_DEPTH) this.fail("it is nested too deeply");
    if (this.takeAfterSpace(KEYWORDS.NOT)) return not(this.term(depth + 1));
    const start = this.at;
    if (!this.take(/\(/y)) return this.test();
    const tree = this.alternatives(depth + 1);
    return this.take(/\)/y) ? tree : this.fail("this ( is never closed", start);
  }

  private word(bare: RegExp, expected: string): string {
    const quoted = this.take(QUOTED);
    if (quoted) return quoted[2] ?? quoted[1]!.replace(/\\(["\\])/g, "$1");
    if (/["“]/.test(this.text[this.at] ?? "")) this.fail("this quotation mark is never closed");
    return this.take(bare)?.[0] ?? this.fail(`${expected} is missing`);
  }

  private test(): FilterTree {
    if (this.take(/has:/y)) return { op: "has", field: this.word(NAME, "the name of a field") };
    const start = this.at;
    const field = this.word(NAME, "a test such as language=en");
    if (/^(and|or|not)$/.test(field) && !/^\s*[<>=:!]/.test(this.text.slice(this.at)))
      this.fail(`write ${field.toUpperCase()} in capitals`, start);
    const operator =
      this.take(OPERATOR)?.[1] ?? this.fail(`"${field}" is not a test such as language=en or likes>100`, start);
    const value = this.word(VALUE, `the value after ${field}${operator}`);
    const comparison = COMPARISONS.find((one) => one === operator);
    if (comparison) return { op: comparison, field, value };
    const test: FilterTree = { op: operator === ":" ? ":" : "=", field, values: [value] };
    return operator === "!=" ? not(test) : test;
  }
}

/** Throws an `InputError` that says what is wrong and where. */
export function parseCondition(text: string): FilterTree {
  return new Parser(text).parse();
}

const quote = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
const nameText = (name: string): string =>
  /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name) && !/^(has|AND|OR|NOT)$/.test(name) ? name : quote(name);
const valueText = (value: string): string => (/^[\p{L}\p{N}_.:+-]+$/u.test(value) ? value : quote(value));

function isCompound(tree: FilterTree): boolean {
  return tree.op === "and" || tree.op === "or" || ("values" in tree && tree.values.length > 1);
}

/** The text that `parseCondition` reads as a tree with the same meaning. */
export function conditionText(tree: FilterTree): string {
  const nested = (one: FilterTree): string => (isCompound(one) ? `(${conditionText(one)})` : conditionText(one));
  switch (tree.op) {
    case "and":
      return tree.of.map(nested).join(" ");
    case "or":
      return tree.of.map(nested).join(" OR ");
    case "not":
      return `-${nested(tree.of)}`;
    case "has":
      return `has:${nameText(tree.field)}`;
    case "label":
      return tree.label === "" ? `-has:${tree.task}` : `${tree.task}=${valueText(tree.label)}`;
    case "=":
    case ":":
      return tree.values.map((value) => nameText(tree.field) + tree.op + valueText(value)).join(" OR ");
    default:
      return nameText(tree.field) + tree.op + valueText(tree.value);
  }
}
