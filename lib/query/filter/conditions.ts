// The text of a condition, as in `--where 'stance=for AND (toxicity>0.5 OR -has:toxicity)'`.
import { ExpressionParser, quote } from "./expression";
import { termText } from "./query-text";
import { COMPARISONS, type FilterTree, not } from "./tree";

const NAME = /[^\s()"“<>=:!]+/y;
const OPERATOR = /\s*(<=|>=|!=|[<>=:])\s*/y;
const VALUE = /[^\s()"“<>=][^\s()]*/y;

/** Unlike a search, a condition has only tests on fields, so that a slip cannot turn it into a search for words. */
class ConditionParser extends ExpressionParser {
  private word(bare: RegExp, expected: string): string {
    return this.quoted() ?? this.take(bare)?.[0] ?? this.fail(`${expected} is missing`);
  }

  protected test(): FilterTree {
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
  return new ConditionParser(text).parse();
}

const nameText = (name: string): string =>
  /^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name) && !/^(has|AND|OR|NOT)$/.test(name) ? name : quote(name);
const valueText = (value: string): string => (/^[\p{L}\p{N}_.:+-]+$/u.test(value) ? value : quote(value));

function isCompound(tree: FilterTree): boolean {
  return tree.op === "and" || tree.op === "or" || ("values" in tree && tree.values.length > 1);
}

/** The text that `parseCondition` reads as a tree with the same meaning. A term is written as in a search. */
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
    case "term":
      return tree.field === "text" ? termText(tree.term) : `${nameText(tree.field)}:${termText(tree.term)}`;
    case "label":
      return tree.label === "" ? `-has:${tree.task}` : `${tree.task}=${valueText(tree.label)}`;
    case "=":
    case ":":
      return tree.values.map((value) => nameText(tree.field) + tree.op + valueText(value)).join(" OR ");
    default:
      return nameText(tree.field) + tree.op + valueText(tree.value);
  }
}
