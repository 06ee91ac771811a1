// Flags, URL parameters, chips and searches all parse to this tree, and `compile.ts` turns it into SQL.

export const COMPARISONS = ["<=", ">=", "<", ">"] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** A word, phrase or value of a search. */
export interface Term {
  text: string;
  /** It was in quotation marks, so any spaces or punctuation may stand between its words. */
  phrase: boolean;
  /** It ended with `*`. */
  prefix: boolean;
}

/** A test on one field. A tweet that lacks the field fails it, and a list passes it if any of its items does. */
export type FieldTest = { field: string; /** The zone of a time, if it is not the filter's. */ zone?: string } & (
  | { op: "has" }
  /** `=` is equality. `:` ignores case, and on a text field asks whether it contains the value. */
  | { op: "=" | ":"; values: string[] }
  /** A text or a link has the term as whole words. Any other field equals it, in any case. */
  | { op: "term"; term: Term }
  | { op: Comparison; value: string }
);

export type FilterTree =
  | { op: "and" | "or"; of: FilterTree[] }
  /** Passes exactly the tweets that fail `of`, so `x` and `not x` divide a dataset between them. */
  | { op: "not"; of: FilterTree }
  /** The tweets to which a task gave a label, or with an empty label those that it did not score. */
  | { op: "label"; task: string; label: string }
  | FieldTest;

export const EVERY_TWEET: FilterTree = { op: "and", of: [] };

function combine(op: "and" | "or", trees: readonly FilterTree[]): FilterTree {
  const of = trees.flatMap((tree) => (tree.op === op ? tree.of : [tree]));
  return of.length === 1 ? of[0]! : { op, of };
}

export const allOf = (...trees: FilterTree[]): FilterTree => combine("and", trees);
export const anyOf = (...trees: FilterTree[]): FilterTree => combine("or", trees);
export const not = (tree: FilterTree): FilterTree => ({ op: "not", of: tree });

/** The tweets whose field has one of these values. An empty value stands for the tweets that have none. */
export function oneOf(field: string, values: readonly string[]): FilterTree {
  const stated = values.filter((value) => value !== "");
  return anyOf(
    ...(stated.length > 0 ? [{ op: "=" as const, field, values: stated }] : []),
    ...(stated.length < values.length ? [not({ op: "has", field })] : []),
  );
}

/** The conditions that must all hold. */
export const conditionsOf = (tree: FilterTree): FilterTree[] => (tree.op === "and" ? tree.of : [tree]);

export const selectsEveryTweet = (tree: FilterTree): boolean => conditionsOf(tree).length === 0;

/** The names of the fields and tasks that a tree tests, each once. */
export function fieldsIn(tree: FilterTree): string[] {
  if ("of" in tree) return [...new Set([tree.of].flat().flatMap(fieldsIn))];
  return [tree.op === "label" ? tree.task : tree.field];
}

/** The same tree, with its times read in a given zone. */
export function inZone(tree: FilterTree, zone: string): FilterTree {
  if (tree.op === "not") return not(inZone(tree.of, zone));
  if ("of" in tree) return { op: tree.op, of: tree.of.map((one) => inZone(one, zone)) };
  return tree.op === "label" ? tree : { ...tree, zone };
}
