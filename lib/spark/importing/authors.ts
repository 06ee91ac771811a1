// The rules of lib/import/assembly/authors.ts, in Spark SQL.
import { type Sql, joined, named, sql } from "../../dataset/sql";
import { type StagingArea, firstAt, keyed } from "./staging-area";

/**
 * Each id and each handle, with `anchor`: its author's first tweet. A handle belongs to the author who first had it.
 * If that tweet gave no id, the first new id that comes with the handle is that author's too.
 */
const ANCHORS = sql`
  WITH ids AS (
    SELECT id_fingerprint, min(tweet_key) AS first, min_by(name_fingerprint, tweet_key) AS name_fingerprint
    FROM occurrences WHERE id_fingerprint IS NOT NULL GROUP BY id_fingerprint
  ),
  names AS (
    SELECT name_fingerprint, min(tweet_key) AS first, min_by(id_fingerprint, tweet_key) AS id_fingerprint,
      min_by(if(handle IS NULL, NULL, folded), tweet_key) AS folded
    FROM occurrences WHERE name_fingerprint IS NOT NULL GROUP BY name_fingerprint
  ),
  id_anchors AS (
    SELECT i.id_fingerprint,
      if(row_number() OVER (PARTITION BY coalesce(n.name_fingerprint, i.id_fingerprint), n.first ORDER BY i.first) = 1, coalesce(n.first, i.first), i.first) AS anchor
    FROM ids i LEFT JOIN names n ON n.name_fingerprint = i.name_fingerprint AND n.id_fingerprint IS NULL
  )
  SELECT TRUE AS by_id, id_fingerprint AS fingerprint, NULL AS folded, anchor FROM id_anchors
  UNION ALL
  SELECT FALSE, n.name_fingerprint, n.folded, coalesce(a.anchor, n.first) FROM names n LEFT JOIN id_anchors a ON a.id_fingerprint = n.id_fingerprint`;

/** The value from the last row that was the author's newest so far, or else from the first row that has a value. */
function latestValue(value: Sql, stated: Sql = sql`${value} IS NOT NULL`): Sql {
  return sql`coalesce(max_by(${value}, tweet_key) FILTER (WHERE ${stated} AND latest), min_by(${value}, tweet_key) FILTER (WHERE ${stated}))`;
}

const PLAIN = ["name", "verified", "following", "lifetime_tweets", "created_ms"].map(named);

const PROFILES = sql`
  WITH timed AS (
    SELECT s.*, a.author_key, coalesce(time_ms, ${Number.MIN_SAFE_INTEGER}) AS clock
    FROM occurrences s JOIN authored a ON a.tweet_key = s.tweet_key
  ),
  marked AS (SELECT *, clock = max(clock) OVER (PARTITION BY author_key ORDER BY tweet_key) AS latest FROM timed),
  profiles AS (
    SELECT author_key, count(*) AS tweets,
      ${joined(PLAIN.map((name) => sql`${latestValue(name)} AS ${name}`))},
      min_by(struct(id AS label, folded), tweet_key) FILTER (WHERE id IS NOT NULL) AS by_id,
      ${latestValue(sql`struct(handle AS label, folded)`, sql`handle IS NOT NULL`)} AS by_handle,
      ${latestValue(sql`struct(name AS label, folded)`, sql`name IS NOT NULL`)} AS by_name,
      ${latestValue(sql`struct(description, location)`, sql`coalesce(description, location) IS NOT NULL`)} AS bio,
      max_by(followers, struct(clock, tweet_key)) FILTER (WHERE followers IS NOT NULL) AS followers,
      min_by(followers, struct(clock, tweet_key)) FILTER (WHERE followers IS NOT NULL AND time_ms IS NOT NULL) AS first_followers,
      max(followers) - min(followers) AS follower_swing
    FROM marked GROUP BY author_key
  ),
  called AS (SELECT *, coalesce(by_handle, by_id, by_name) AS called FROM profiles),
  numbered AS (SELECT *, row_number() OVER (PARTITION BY called.folded ORDER BY author_key) AS number FROM called)
  SELECT *, if(number = 1, '', concat(' (', number, ')')) AS ending FROM numbered`;

/** From `kept`, makes `authored`, with each tweet's author, and `holders`, with each handle's. */
export async function identifyAuthors(staging: StagingArea): Promise<void> {
  await staging.spark.view(
    sql`occurrences`,
    sql`SELECT tweet_key, time_ms, followers, author.* FROM kept WHERE coalesce(author.id_fingerprint, author.name_fingerprint) IS NOT NULL`,
  );
  await staging.stage("anchors", ANCHORS);
  const keys = keyed(
    sql`SELECT tweet_key AS anchor, ${firstAt()} AS first FROM (SELECT anchor AS tweet_key FROM anchors) GROUP BY 1`,
    "author_key",
  );
  await staging.stage("holders", sql`SELECT a.*, k.author_key FROM anchors a JOIN (${keys}) k ON k.anchor = a.anchor`);
  await staging.stage(
    "authored",
    sql`
      SELECT s.tweet_key, h.author_key
      FROM occurrences s JOIN holders h ON h.by_id = (s.id_fingerprint IS NOT NULL) AND h.fingerprint = coalesce(s.id_fingerprint, s.name_fingerprint)`,
  );
}

export async function writeAuthors(staging: StagingArea): Promise<void> {
  await staging.stage("profiled", PROFILES);
  await staging.table(
    "authors",
    sql`
      SELECT *, called.label || ending AS author, called.folded || ending AS folded, by_id.label AS id, by_handle.label AS handle,
        if(bio IS NULL, NULL, author_key) AS bio_key
      FROM profiled`,
  );
  await staging.table("bios", sql`SELECT author_key AS bio_key, bio.* FROM profiled WHERE bio IS NOT NULL`);
}
