import { type Sql, joined, sql } from "../../dataset/sql";
import { InputError } from "../../tweet/input-error";
import type { Selection } from "../../query/selection";
import { foldTag } from "../../query/filter/compile";
import { type TopTag, firstTags, topTags } from "./hashtag-topics";

/** What a classifier is to learn. */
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
    throw new InputError(`That is ${names.length} classes, and the most is ${MAX_CLASSES}. Choose fewer.`);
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

export async function categoryTarget({ engine, tweets }: Selection, wanted: readonly string[]): Promise<Target> {
  if (!engine.facts.fields.includes("category"))
    throw new InputError(
      "This dataset has no categories to learn. Add a labels file, or take the classes from hashtags.",
    );
  const present = await engine.query<Target["classes"][number]>(sql`
    SELECT c.category_key AS k, c.category AS name
    FROM (SELECT t.category_key, count(*) AS n FROM ${tweets} t GROUP BY t.category_key) q
    JOIN categories c ON c.category_key = q.category_key
    ORDER BY q.n DESC, c.category`);
  requireAll(
    wanted,
    present.map(({ name }) => name),
    "category",
  );
  const classes =
    wanted.length > 0 ? present.filter(({ name }) => wanted.includes(name)) : present.slice(0, MAX_CLASSES);
  requireTwo(
    classes.map(({ name }) => name),
    "category",
    "Choose more classes, or widen the filter.",
  );
  return {
    tweets: sql`SELECT t.tweet_key, t.category_key AS k FROM ${tweets} t WHERE t.category_key IN (${joined(classes.map(({ k }) => k))})`,
    classes,
    hidden: [],
    notes:
      wanted.length === 0 && present.length > MAX_CLASSES
        ? [`The ${MAX_CLASSES} largest of ${present.length} categories.`]
        : [],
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
  // A hashtag that always follows another of the list is no tweet's topic.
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
