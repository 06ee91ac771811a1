import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { sql } from "../lib/dataset/sql";
import { openNative } from "../lib/engine/native";
import { seconds } from "./measures";

/** The floor for an import: native DuckDB loads the CSV into a file, and splits its texts into a table of words. */
export async function bareLoad(csv: string, folder: string): Promise<number> {
  const database = await openNative(join(folder, "bare.duckdb"));
  return seconds(async () => {
    await database.query(sql`CREATE TABLE tweets AS SELECT * FROM read_csv(${csv})`);
    await database.query(
      sql`CREATE TABLE words AS SELECT tweet_id, unnest(string_split(lower(text), ' ')) AS word FROM tweets`,
    );
    await database.query(sql`CHECKPOINT`);
  }).finally(() => database.close());
}

/** Runs `tweetlens import`, and gives its time and what the dataset holds. */
export async function commandLineImport(
  csv: string,
  folder: string,
): Promise<{ time: number; sizes: Record<string, number> }> {
  const path = join(folder, "cli.duckdb");
  const time = await seconds(() => execFileSync(process.execPath, ["bin/tweetlens.js", "import", csv, "--out", path]));
  const database = await openNative(path);
  const [sizes] = await database.query<Record<string, number>>(sql`
    SELECT
      (SELECT count(*) FROM tweets) AS tweets,
      (SELECT count(*) FROM authors) AS authors,
      (SELECT count(*) FROM words) AS "distinct words",
      (SELECT count(*) FROM tweet_words) AS "words in tweets",
      (SELECT count(*) FROM hashtags) AS hashtags`);
  database.close();
  return { time, sizes: sizes! };
}
