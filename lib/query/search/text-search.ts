// Finds the tweets whose text satisfies a tree of terms, in one pass over the texts.
//
// `tweet_words` cannot narrow that pass without changing its result: it leaves out stop words, numbers, and the words
// of hashtags, handles and links, all of which a search finds. An engine that caches columns builds an index of its own.
import { type Sql, joined, sql } from "../../dataset/sql";
import type { DatasetFacts, Engine } from "../../engine/engine";
import { relationOf } from "../counting/relation";
import { anyTermPattern } from "../filter/terms";
import type { FilterTree, Term } from "../filter/tree";
import { Signatures } from "./signatures";

/** One DuckDB row group. */
const PAGE = 122_880;
/** Listing more than this share of the tweets takes longer than matching all their texts. */
const MAX_CANDIDATE_SHARE = 0.25;

const termIn = (tree: FilterTree): Term | null => (tree.op === "term" && tree.field === "text" ? tree.term : null);

/** Whether a tree tests nothing but terms in the text. */
export function isTextSearch(tree: FilterTree): boolean {
  if (!("of" in tree)) return termIn(tree) !== null;
  const parts = [tree.of].flat();
  return parts.length > 0 && parts.every(isTextSearch);
}

/** Whether a text with none of the terms satisfies the tree, as it does `-rain`. Most texts are then likely to. */
export function passesByDefault(tree: FilterTree): boolean {
  if (tree.op === "not") return !passesByDefault(tree.of);
  return "of" in tree && tree.of[tree.op === "and" ? "every" : "some"](passesByDefault);
}

function conditionOf(engine: Engine, tree: FilterTree): Sql {
  if (tree.op === "not") return sql`NOT (${conditionOf(engine, tree.of)})`;
  const parts = "of" in tree ? tree.of : [tree];
  const others = parts.filter((part) => !termIn(part)).map((part) => sql`(${conditionOf(engine, part)})`);
  const terms = parts.flatMap((part) => termIn(part) ?? []);
  // Alternatives share one pattern, so a dictionary of many words costs little more than one.
  const groups = tree.op === "and" ? terms.map((term) => [term]) : terms.length > 0 ? [terms] : [];
  const matches = groups.map((group) => engine.matches(sql`text`, anyTermPattern(group)));
  return joined([...matches, ...others], tree.op === "and" ? " AND " : " OR ");
}

/** A bit for each text, which is set if the tree may have the value `wanted` for it. */
function candidatesOf(signatures: Signatures, tree: FilterTree, wanted: boolean): Int32Array {
  if (tree.op === "not") return candidatesOf(signatures, tree.of, !wanted);
  if (!("of" in tree)) return wanted ? signatures.mayHave(termIn(tree)!) : signatures.every();
  const needsAll = (tree.op === "and") === wanted;
  const [texts, ...rest] = tree.of.map((part) => candidatesOf(signatures, part, wanted));
  for (const other of rest) other.forEach((bits, at) => (needsAll ? (texts![at]! &= bits) : (texts![at]! |= bits)));
  return texts!;
}

const indexes = new WeakMap<DatasetFacts, { signatures: Signatures; indexed: number }>();

/** Adds the next page of texts to an engine's index. Returns whether any are left. */
export async function indexMoreTexts(engine: Engine): Promise<boolean> {
  if (!engine.cachesColumns) return false;
  const { facts } = engine;
  const { tweets } = facts;
  if (!indexes.has(facts)) indexes.set(facts, { signatures: new Signatures(tweets), indexed: 0 });
  const index = indexes.get(facts)!;
  const start = index.indexed;
  if (start >= tweets) return false;
  const { keys, text } = await engine.columns(
    sql`SELECT tweet_key, text FROM texts WHERE tweet_key >= ${start} AND tweet_key < ${start + PAGE}`,
    { keys: "integer", text: "prose" },
  );
  index.signatures.add(keys, text);
  index.indexed = start + PAGE;
  return index.indexed < tweets;
}

/** A query for the `tweet_key` of the tweets that satisfy a tree for which `isTextSearch` holds. */
export function textSearchQuery(engine: Engine, tree: FilterTree): Sql {
  const condition = conditionOf(engine, tree);
  const { tweets } = engine.facts;
  const index = engine.cachesColumns ? indexes.get(engine.facts) : undefined;
  const signatures = index && index.indexed >= tweets ? index.signatures : undefined;
  const keys = signatures?.keysIn(candidatesOf(signatures, tree, true), tweets * MAX_CANDIDATE_SHARE);
  if (!keys) return sql`SELECT tweet_key FROM texts WHERE ${condition}`;
  // The limit keeps DuckDB from moving the patterns down into the scan, where they would see every text.
  return sql`
    SELECT tweet_key
    FROM (SELECT tweet_key, text FROM texts WHERE tweet_key IN (SELECT k FROM ${relationOf({ k: keys })} q) LIMIT ${keys.length}) q
    WHERE ${condition}`;
}
