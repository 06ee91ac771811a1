import { namedValues, sourceOf } from "../../dataset/field-source";
import { fieldsOf, requireKind } from "../../dataset/fields";
import { type Sql, joined, sql } from "../../dataset/sql";
import { InputError } from "../../tweet/input-error";
import { aggregate } from "../../query/counting/aggregate";
import type { Selection } from "../../query/selection";
import { foldTag } from "../../query/filter/values";
import { type TopTag, firstTags, topTags } from "./hashtag-topics";

/** The classes that a classifier learns. */
export interface Target {
  /** The tweets that have a class: `tweet_key`, and the key of the class as `k`. */
  tweets: Sql;
  classes: { k: number; name: string }[];
  hidden: string[];
  notes: string[];
}

const MAX_CLASSES = 50;

function requireTwo(names: readonly string[], kind: string, advice: string): void {
  if (names.length > MAX_CLASSES)
    throw new InputError(`That is ${names.length} classes, and the maximum is ${MAX_CLASSES}. Choose fewer.`);
  if (names.length >= 2) return;
  const has = names.length === 0 ? `none of the selected tweets has a ${kind}` : `there is only one, "${names[0]}"`;
  throw new InputError(`A classifier needs two or more classes, and ${has}. ${advice}`);
}

function requireAll(wanted: readonly string[], found: readonly string[], kind: string): void {
  const absent = wanted.find((name) => !found.includes(name));
  if (absent !== undefined)
    throw new InputError(
      `No selected tweet has the ${kind} "${absent}". Leave it out of the classes, or widen the filter.`,
    );
}

/** The classes are the values of a category field. */
export async function fieldTarget(selection: Selection, name: string, wanted: readonly string[]): Promise<Target> {
  const { engine, tweets } = selection;
  const field = requireKind(engine.facts, name, ["category"], "A classifier's target");
  const noun = field.label.toLowerCase();
  if (!fieldsOf(engine.facts).includes(field))
    throw new InputError(
      `This dataset has no ${name === "category" ? "categories" : `values of ${name}`} to learn. Add a labels file, or take the classes from hashtags.`,
    );
  const largest = await aggregate<{ name: string }>(selection, {
    by: { name: { field: field.name, missing: false, values: wanted.length > 0 ? wanted : undefined } },
    measures: { tweets: "tweets" },
    top: wanted.length > 0 ? Infinity : MAX_CLASSES + 1,
  });
  const present = [...new Set(largest.map((row) => row.name))].filter((one) => one !== null);
  requireAll(wanted, present, noun);
  const names = wanted.length > 0 ? present.filter((one) => wanted.includes(one)) : present.slice(0, MAX_CLASSES);
  requireTwo(names, noun, "Choose more classes, or widen the filter.");
  const places = joined(names.map((one, k) => sql`(${k}, ${one})`));
  return {
    tweets: sql`
      SELECT v.tweet_key, c.k
      FROM (${namedValues(sourceOf(field, engine.explode), tweets)}) v JOIN (VALUES ${places}) c (k, name) ON c.name = v.value`,
    classes: names.map((one, k) => ({ k, name: one })),
    hidden: [],
    notes: [
      ...(wanted.length === 0 && present.length > MAX_CLASSES ? [`Only the ${MAX_CLASSES} largest classes.`] : []),
      ...(field.origin === "model"
        ? ["The classes are a model's labels, so the scores measure agreement with that model."]
        : []),
    ],
  };
}

export async function hashtagTarget(selection: Selection, wanted: readonly string[], top: number): Promise<Target> {
  const { engine } = selection;
  const folded = wanted.map(foldTag);
  const tags = await (wanted.length === 0
    ? topTags(selection, top)
    : engine.query<TopTag>(
        sql`SELECT hashtag_key AS k, hashtag, folded FROM hashtags WHERE folded IN (${joined(folded)}) ORDER BY uses DESC, folded`,
      ));
  const tweets = await firstTags(selection, tags);
  // A hashtag that always comes after another listed one is never a tweet's topic.
  const used = await engine.query<{ k: number }>(sql`SELECT DISTINCT k FROM ${await engine.materialize(tweets)}`);
  const topics = tags.filter(({ k }) => used.some((one) => one.k === k));
  requireAll(
    folded,
    topics.map((tag) => tag.folded),
    "leading hashtag",
  );
  requireTwo(
    topics.map(({ hashtag }) => `#${hashtag}`),
    "hashtag",
    "Take more hashtags, widen the filter, or learn categories.",
  );
  return {
    tweets,
    classes: topics.map(({ k, hashtag }) => ({ k, name: hashtag })),
    hidden: tags.map((tag) => tag.folded),
    notes: [],
  };
}
