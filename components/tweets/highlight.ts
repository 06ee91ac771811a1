// What to mark in a tweet's text: the parts that the filter looks for.
import { type Filter, treeOf } from "@/lib/query/filter/filter";
import { escapePattern } from "@/lib/query/filter/search";
import { type Span, termFinder } from "@/lib/query/filter/terms";
import type { FieldTest, FilterTree } from "@/lib/query/filter/tree";

type Finder = (text: string) => Span[];

/** What stands before a value of each field in a text. */
const SIGNS = new Map([
  ["text", ""],
  ["word", ""],
  ["hashtag", "#"],
  ["mention", "@"],
]);

function substringFinder(sought: string): Finder {
  const pattern = new RegExp(escapePattern(sought.normalize("NFC")), "giu");
  return (text) => Array.from(text.matchAll(pattern), ({ index, 0: match }) => [index, index + match.length]);
}

function findersOfTest(test: FieldTest): Finder[] {
  const sign = SIGNS.get(test.field);
  if (sign === undefined) return [];
  if (test.op === "term") return [termFinder({ ...test.term, text: sign + test.term.text })];
  return ("values" in test ? test.values : []).filter(Boolean).map((value) => {
    if (test.field === "text") return substringFinder(value);
    return termFinder({ text: value.startsWith(sign) ? value : sign + value, phrase: false, prefix: false });
  });
}

/** What a filter excludes is not marked. */
function findersOf(tree: FilterTree, wanted: boolean): Finder[] {
  if (tree.op === "not") return findersOf(tree.of, !wanted);
  if ("of" in tree) return tree.of.flatMap((one) => findersOf(one, wanted));
  return wanted && tree.op !== "label" ? findersOfTest(tree) : [];
}

let latest: { key: string; finders: Finder[] } | undefined;

/** The spans of a text to mark, in order and not overlapping. */
export function highlightsIn(text: string, filter: Partial<Filter>): Span[] {
  const key = JSON.stringify(filter);
  if (latest?.key !== key) latest = { key, finders: findersOf(treeOf(filter), true) };
  const merged: Span[] = [];
  for (const [start, end] of latest.finders.flatMap((find) => find(text)).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}
