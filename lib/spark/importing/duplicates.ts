// The rules of lib/import/assembly/duplicates.ts, in Spark SQL.
import { type Sql, sql } from "../../dataset/sql";
import { COMPARED_BYTES } from "../../import/assembly/duplicates";
import type { TweetCounts } from "../../import/import-statistics";
import { MINUTE } from "../../tweet/zone";
import type { StagingArea } from "./staging-area";

const IN_ORDER = sql`PARTITION BY fingerprint ORDER BY split, row`;

const isTruncatedFrom = (short: Sql, long: Sql): Sql =>
  sql`(${short}.whole <> ${short}.text AND startswith(${long}.text, ${short}.whole))`;

const DISAGREES = sql`
  coalesce(
    coalesce(own.handle <> first_seen.handle, FALSE) OR coalesce(abs(own.time - first_seen.time) >= ${MINUTE}, FALSE)
    OR NOT (own.text = first_seen.text
      OR if(length(first_seen.whole) <= length(own.whole), ${isTruncatedFrom(sql`first_seen`, sql`own`)}, ${isTruncatedFrom(sql`own`, sql`first_seen`)})),
    FALSE)`;

/** The rows that are duplicates or earlier versions, or whose id is damaged or reused. */
const FINDINGS = sql`
  WITH replaced AS (
    SELECT DISTINCT explode(replaces) AS fingerprint FROM records WHERE replaces IS NOT NULL
  ),
  identified AS (
    SELECT split, row, file, fingerprint, text_hash, if(ambiguous IS NULL, NULL, struct(ambiguous.*, text)) AS own,
      substring(encode(coalesce(text, ''), 'UTF-8'), 1, ${COMPARED_BYTES}) AS text_start
    FROM records WHERE fingerprint IS NOT NULL
  ),
  compared AS (
    SELECT *, lag(file) OVER (${IN_ORDER}) AS earlier_file, first_value(own) IGNORE NULLS OVER (${IN_ORDER}) AS first_seen,
      row_number() OVER (PARTITION BY fingerprint, text_hash ORDER BY split, row) AS occurrence,
      lag(text_start) OVER (${IN_ORDER}) AS earlier_start
    FROM identified
  ),
  checked AS (
    SELECT *, ${DISAGREES} AS disagrees, if(own IS NULL, 0, count_if(${DISAGREES}) OVER (${IN_ORDER})) AS disagreements
    FROM compared
  ),
  classified AS (
    SELECT split, row, fingerprint, text_hash IS NOT NULL AND earlier_file IS NOT NULL AS numbered_before,
      disagreements = 0 AND (occurrence > 1 OR (text_hash IS NOT NULL AND earlier_file <=> file)) AS duplicate,
      if(text_hash IS NULL, own IS NULL AND earlier_start <> text_start, occurrence = 1) AS differs,
      CASE WHEN disagreements = 0 THEN 0 WHEN disagreements = 1 AND disagrees THEN 2 ELSE 1 END AS damage
    FROM checked
  )
  SELECT split, row, c.duplicate OR r.fingerprint IS NOT NULL AS duplicate, r.fingerprint IS NOT NULL AS replaced, damage,
    numbered_before AND NOT c.duplicate AS reused, c.duplicate AND differs AS conflict
  FROM classified c LEFT JOIN replaced r ON r.fingerprint = c.fingerprint
  WHERE c.duplicate OR damage > 0 OR numbered_before OR r.fingerprint IS NOT NULL`;

export interface SplitCounts extends TweetCounts {
  split: number;
  labelled: number;
}

/** From `records`, makes `kept`: those that are new tweets, with their keys. It gives each split's counts. */
export async function removeDuplicates(staging: StagingArea): Promise<SplitCounts[]> {
  const { spark } = staging;
  await staging.stage("findings", FINDINGS);
  await spark.view(
    sql`classified`,
    sql`
      SELECT r.*, v.duplicate IS NOT TRUE AS is_kept, v.damage, v.reused, v.replaced, v.conflict
      FROM records r LEFT JOIN findings v ON v.split = r.split AND v.row = r.row
      WHERE r.stats IS NULL`,
  );
  await staging.stage(
    "split_counts",
    sql`
      SELECT split, count_if(is_kept) AS kept, count_if(NOT is_kept) AS duplicates, count_if(is_kept AND repaired) AS repaired,
        coalesce(sum(damage), 0) + count_if(is_kept AND damaged) AS damagedIds, count_if(is_kept AND truncated) AS truncated,
        count_if(reused) > 0 AS reusedIds, count_if(replaced) AS earlierVersions, count_if(conflict) AS conflicts,
        count_if(is_kept AND label IS NOT NULL) AS labelled
      FROM classified GROUP BY split`,
  );
  await staging.stage(
    "kept",
    sql`
      SELECT j.*, CAST(earlier + row_number() OVER (PARTITION BY j.split ORDER BY row) - 1 AS INT) AS tweet_key
      FROM classified j JOIN (SELECT split, sum(kept) OVER (ORDER BY split) - kept AS earlier FROM split_counts) c ON c.split = j.split
      WHERE is_kept`,
  );
  return spark.query(sql`SELECT * FROM split_counts`);
}
