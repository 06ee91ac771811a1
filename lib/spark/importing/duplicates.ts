// The rules of lib/import/assembly/duplicates.ts, for rows that no one machine holds.
import { type Sql, sql } from "../../dataset/sql";
import type { TweetCounts } from "../../import/import-statistics";
import { MINUTE } from "../../tweet/zone";
import type { StagingArea } from "./staging-area";

const IN_ORDER = sql`PARTITION BY print ORDER BY share, row`;

const isCutFrom = (short: Sql, long: Sql): Sql =>
  sql`(${short}.whole <> ${short}.text AND startswith(${long}.text, ${short}.whole))`;

const DISAGREES = sql`
  coalesce(
    coalesce(own.handle <> witness.handle, FALSE) OR coalesce(abs(own.time - witness.time) >= ${MINUTE}, FALSE)
    OR NOT (own.text = witness.text
      OR if(length(witness.whole) <= length(own.whole), ${isCutFrom(sql`witness`, sql`own`)}, ${isCutFrom(sql`own`, sql`witness`)})),
    FALSE)`;

/** Only the rows that have something to tell: that they are duplicates, that their id is damaged, or that it is reused. */
const VERDICTS = sql`
  WITH identified AS (
    SELECT share, row, file, print, text_hash, if(suspect IS NULL, NULL, struct(suspect.*, text)) AS own
    FROM records WHERE print IS NOT NULL
  ),
  compared AS (
    SELECT *, lag(file) OVER (${IN_ORDER}) AS earlier_file, first_value(own) IGNORE NULLS OVER (${IN_ORDER}) AS witness,
      row_number() OVER (PARTITION BY print, text_hash ORDER BY share, row) AS sighting
    FROM identified
  ),
  doubted AS (
    SELECT *, ${DISAGREES} AS disagrees, if(own IS NULL, 0, count_if(${DISAGREES}) OVER (${IN_ORDER})) AS disagreements
    FROM compared
  ),
  judged AS (
    SELECT share, row, text_hash IS NOT NULL AND earlier_file IS NOT NULL AS numbered_before,
      disagreements = 0 AND (sighting > 1 OR (text_hash IS NOT NULL AND earlier_file <=> file)) AS duplicate,
      CASE WHEN disagreements = 0 THEN 0 WHEN disagreements = 1 AND disagrees THEN 2 ELSE 1 END AS damage
    FROM doubted
  )
  SELECT share, row, duplicate, damage, numbered_before AND NOT duplicate AS reused
  FROM judged WHERE duplicate OR damage > 0 OR numbered_before`;

export interface ShareCounts extends TweetCounts {
  share: number;
  labelled: number;
}

/** From `records`, makes `kept`: those that are new tweets, with their keys. It gives each share's counts. */
export async function removeDuplicates(staging: StagingArea): Promise<ShareCounts[]> {
  const { spark } = staging;
  await staging.stage("verdicts", VERDICTS);
  await spark.view(
    sql`judged`,
    sql`
      SELECT r.*, v.duplicate IS NOT TRUE AS is_kept, v.damage, v.reused
      FROM records r LEFT JOIN verdicts v ON v.share = r.share AND v.row = r.row
      WHERE r.account IS NULL`,
  );
  await staging.stage(
    "share_counts",
    sql`
      SELECT share, count_if(is_kept) AS kept, count_if(NOT is_kept) AS duplicates, count_if(is_kept AND repaired) AS repaired,
        coalesce(sum(damage), 0) + count_if(is_kept AND damaged) AS damagedIds, count_if(is_kept AND truncated) AS truncated,
        count_if(reused) > 0 AS reusedIds, count_if(is_kept AND label IS NOT NULL) AS labelled
      FROM judged GROUP BY share`,
  );
  await staging.stage(
    "kept",
    sql`
      SELECT j.*, CAST(earlier + row_number() OVER (PARTITION BY j.share ORDER BY row) - 1 AS INT) AS tweet_key
      FROM judged j JOIN (SELECT share, sum(kept) OVER (ORDER BY share) - kept AS earlier FROM share_counts) c ON c.share = j.share
      WHERE is_kept`,
  );
  return spark.query(sql`SELECT * FROM share_counts`);
}
