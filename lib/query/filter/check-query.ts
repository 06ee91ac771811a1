// Checks a search against a dataset's fields, so that a mistake gets a message and not an empty result.
import { type FieldFacts, fieldsOf, findField } from "../../dataset/fields";
import { REQUIREMENTS } from "../../dataset/meta";
import { InputError } from "../../tweet/input-error";
import { ExpressionError, quote } from "./expression";
import { OPERATORS } from "./operators";
import { type Clause, readQuery } from "./query";
import type { FieldTest, FilterTree } from "./tree";
import { testedField } from "./values";

function testsIn(tree: FilterTree): FieldTest[] {
  if ("of" in tree) return [tree.of].flat().flatMap(testsIn);
  return tree.op === "label" ? [] : [tree];
}

function problemWith(facts: FieldFacts, test: FieldTest, written: string): string | null {
  const name = written.slice(0, -1);
  if (test.field === "text" && written.endsWith(":") && findField(facts, name))
    return `${written} needs a value directly after it. To find the word, remove the colon`;
  try {
    testedField(facts, test, [...OPERATORS.keys()]);
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const isUnknown = error.message.includes("has no field") && !/^has:|"/i.test(written);
    return isUnknown ? `${error.message} To find the text, write ${quote(written)}` : error.message.replace(/\.$/, "");
  }
}

/**
 * Throws an `ExpressionError` if a search has a syntax error, a field that the dataset lacks, or a value that does not
 * suit its field.
 */
export function checkQuery(facts: FieldFacts, query: string): void {
  for (const { tree, start, end } of readQuery(query).clauses) {
    for (const test of testsIn(tree)) {
      const problem = problemWith(facts, test, query.slice(start, end));
      if (problem) throw new ExpressionError(problem, query, start, end);
    }
  }
}

/** The same, with a message that stands on its own. `what` names the search. */
export function requireUsableQuery(facts: FieldFacts, query: string, what = "The search"): void {
  try {
    checkQuery(facts, query);
  } catch (error) {
    throw error instanceof ExpressionError ? new InputError(`${what} cannot be run. ${error.sentence}`) : error;
  }
}

function cautionsAboutClause(facts: FieldFacts, { tree }: Clause, written: string): string[] {
  if (/^(or|and|not)$/.test(written))
    return [`“${written}” is searched for as a word. For the operator, write ${written.toUpperCase()}.`];
  const tests = testsIn(tree);
  const types = tests.flatMap((test) => (test.field === "type" && "values" in test ? test.values : []));
  const unmarked = (["reply", "quote"] as const).find((type) => types.includes(type) && !facts.fields.includes(type));
  if (unmarked) return [`${written} matches no tweet, because the dataset has no ${REQUIREMENTS[unmarked].label}.`];
  const lacking = tests
    .flatMap(({ field }) => findField(facts, field) ?? [])
    .filter((one) => !fieldsOf(facts).includes(one));
  // A pasted link is also sought in the text.
  if (lacking.length === 0 || (tree.op === "or" && lacking.length < tests.length)) return [];
  return [`${written} matches no tweet, because the dataset has no values for “${lacking[0]!.label}”.`];
}

/** What is allowed in a search, but may not be what was meant. */
export function cautionsAbout(facts: FieldFacts, query: string): string[] {
  const { clauses } = readQuery(query);
  return [...new Set(clauses.flatMap((one) => cautionsAboutClause(facts, one, query.slice(one.start, one.end))))];
}
