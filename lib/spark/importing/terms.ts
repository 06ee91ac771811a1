// The long tables and their dictionaries, from `kept`. Keys go by first appearance, as they do in an import on one
// machine, because they break ties.
import { type Sql, named, sql } from "../../dataset/sql";
import { DIMENSIONS } from "../../dataset/tables";
import { NAMED_FIELDS } from "../../import/batches/tweet-batch";
import { type StagingArea, firstAt, keyed } from "./staging-area";

const FIRST = firstAt(sql`at`);

/** A row for each entry `e` of a list that every tweet has, with its place there as `at`. */
const entriesOf = (list: Sql): Sql => sql`(SELECT *, posexplode(${list}) AS (at, e) FROM kept)`;

export async function writeDimensions(staging: StagingArea): Promise<void> {
  for (const field of NAMED_FIELDS) {
    const names = entriesOf(field === "category" ? sql`array(category, label)` : sql`array(${named(field)})`);
    const found = sql`SELECT e AS ${named(field)}, ${FIRST} AS first FROM ${names} WHERE e IS NOT NULL GROUP BY e`;
    await staging.table(DIMENSIONS[field], keyed(found, `${field}_key`));
  }
}

export async function writeWords(staging: StagingArea): Promise<void> {
  const used = sql`(SELECT tweet_key, at, e AS word, uses[at] AS uses FROM ${entriesOf(sql`words`)})`;
  await staging.table(
    "words",
    keyed(
      sql`SELECT word, sum(uses) AS uses, count(*) AS tweets, ${FIRST} AS first FROM ${used} GROUP BY word`,
      "word_key",
    ),
  );
  await staging.table(
    "tweet_words",
    sql`SELECT tweet_key, word_key, x.uses FROM ${used} x JOIN words w ON w.word = x.word`,
  );
}

export function writeCategoryWords(staging: StagingArea): Promise<void> {
  return staging.table(
    "category_words",
    sql`
      SELECT category_key, word_key, sum(uses) AS uses, count(*) AS tweets
      FROM tweet_words x JOIN tweets t ON t.tweet_key = x.tweet_key
      WHERE (SELECT count(*) FROM categories) > 0
      GROUP BY category_key, word_key`,
  );
}

/** Each name of some spellings, with its commonest spelling as `shown`. Ties go by UTF-16, as JavaScript compares. */
function foldedNames(spellings: Sql, key: string): Sql {
  const shown = sql`min_by(spelled, struct(-uses, encode(spelled, 'UTF-16BE')))`;
  return keyed(sql`SELECT folded, ${shown} AS shown, min(first) AS first FROM ${spellings} GROUP BY folded`, key);
}

const spellingsIn = (entries: Sql): Sql =>
  sql`SELECT e.spelled, e.folded, count(*) AS uses, ${FIRST} AS first FROM ${entries} WHERE e IS NOT NULL GROUP BY 1, 2`;

export async function writeHashtags(staging: StagingArea): Promise<void> {
  const entries = entriesOf(sql`hashtags`);
  await staging.stage("tag_spellings", keyed(spellingsIn(entries), "spelling_key"));
  await staging.stage("tag_names", foldedNames(sql`tag_spellings`, "hashtag_key"));
  await staging.table("spellings", sql`SELECT spelling_key, spelled AS spelling FROM tag_spellings`);
  await staging.table(
    "tweet_hashtags",
    sql`
      SELECT tweet_key, hashtag_key, spelling_key, at + 1 AS ordinal, array_position(x.hashtags.folded, e.folded) <= at AS repeated
      FROM ${entries} x JOIN tag_spellings s ON s.spelled = e.spelled JOIN tag_names n ON n.folded = e.folded`,
  );
  await staging.table(
    "hashtags",
    sql`
      SELECT n.hashtag_key, shown AS hashtag, folded, count(*) AS uses, count_if(NOT repeated) AS tweets
      FROM tag_names n JOIN tweet_hashtags x ON x.hashtag_key = n.hashtag_key GROUP BY 1, 2, 3`,
  );
}

/** It needs the authors: an account that also wrote has its latest name there. */
export async function writeMentions(staging: StagingArea): Promise<void> {
  const all = entriesOf(sql`array_prepend(coalesce(mentions, array()), target)`);
  const mentioned = entriesOf(sql`mentions`);
  await staging.stage("handle_names", foldedNames(sql`(${spellingsIn(all)})`, "handle_key"));
  await staging.table(
    "tweet_mentions",
    sql`SELECT DISTINCT tweet_key, handle_key FROM ${mentioned} x JOIN handle_names n ON n.folded = e.folded`,
  );
  await staging.table(
    "handles",
    sql`
      SELECT n.handle_key, shown AS handle, n.folded, coalesce(a.name, m.name) AS name, coalesce(m.mentions, 0) AS mentions
      FROM handle_names n
      LEFT JOIN (
        SELECT e.folded, count(DISTINCT tweet_key) AS mentions, min_by(e.name, struct(tweet_key, at)) FILTER (WHERE e.name IS NOT NULL) AS name
        FROM ${mentioned} GROUP BY 1
      ) m ON m.folded = n.folded
      LEFT JOIN (SELECT folded, min(author_key) AS author_key FROM holders GROUP BY folded) h ON h.folded = n.folded
      LEFT JOIN authors a ON a.author_key = h.author_key`,
  );
}

export async function writeLinks(staging: StagingArea): Promise<void> {
  const entries = entriesOf(sql`links`);
  await staging.table(
    "domains",
    keyed(sql`SELECT e.domain, ${FIRST} AS first FROM ${entries} WHERE e.domain IS NOT NULL GROUP BY 1`, "domain_key"),
  );
  await staging.table(
    "tweet_links",
    sql`SELECT tweet_key, e.url, domain_key, e.video_id FROM ${entries} x LEFT JOIN domains d ON d.domain = e.domain`,
  );
}

/** It needs the dimensions, the authors and the handles. */
export function writeTweets(staging: StagingArea): Promise<void> {
  return staging.table(
    "tweets",
    sql`
      SELECT t.*, a.author_key, category_key, language_key, source_key, country_key, place_key, h.handle_key AS target_handle_key
      FROM kept t
      LEFT JOIN authored a ON a.tweet_key = t.tweet_key
      LEFT JOIN categories c ON c.category = coalesce(t.label, t.category)
      LEFT JOIN languages l ON l.language = t.language
      LEFT JOIN sources s ON s.source = t.source
      LEFT JOIN countries n ON n.country = t.country
      LEFT JOIN places p ON p.place = t.place
      LEFT JOIN handle_names h ON h.folded = t.target.folded`,
  );
}

export function writeDetails(staging: StagingArea): Promise<void> {
  return staging.table("tweet_details", sql`SELECT tweet_key, details.* FROM kept WHERE details IS NOT NULL`);
}
