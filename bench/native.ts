import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { DuckDBInstance } from "@duckdb/node-api";
import { type Timed, seconds } from "./measures";
import { watchMemory } from "./memory";

const ENTITIES = "STRUCT(hashtags STRUCT(text VARCHAR)[], user_mentions STRUCT(screen_name VARCHAR)[])";
const CONTENT = `STRUCT(text VARCHAR, entities ${ENTITIES}, extended_tweet STRUCT(full_text VARCHAR))`;
const STATUSES = `read_ndjson($1, columns = {
  id: 'BIGINT', created_at: 'VARCHAR', lang: 'VARCHAR', text: 'VARCHAR', entities: '${ENTITIES}', retweeted_status: '${CONTENT}',
  user: 'STRUCT(id BIGINT, screen_name VARCHAR, name VARCHAR, followers_count INTEGER, verified BOOLEAN)'})`;

/** The lower bound for an import: native DuckDB loads the file, and splits its texts into a table of words. */
export async function bareLoad(path: string, folder: string): Promise<Timed> {
  const file = join(folder, "bare.duckdb");
  const instance = await DuckDBInstance.create(file);
  const connection = await instance.connect();
  const [source, id] = path.endsWith(".csv") ? ["read_csv($1)", "tweet_id"] : [STATUSES, "id"];
  const taken = await seconds(async () => {
    await connection.run(`CREATE TABLE tweets AS SELECT * FROM ${source}`, [path]);
    await connection.run(`CREATE TABLE words AS SELECT ${id}, unnest(string_split(lower(text), ' ')) FROM tweets`);
    await connection.run("CHECKPOINT");
  });
  connection.closeSync();
  instance.closeSync();
  rmSync(file);
  return { seconds: taken, memory: NaN };
}

/** Runs `tweetlens` with `--json`, timed from the start of its process. */
export async function tweetlens<T>(...words: string[]): Promise<Timed & { result: T }> {
  const start = performance.now();
  const running = promisify(execFile)(process.execPath, ["bin/tweetlens.js", ...words, "--json"], {
    maxBuffer: 2 ** 28,
  });
  const memory = watchMemory(() => [running.child.pid!]);
  const { stdout } = await running.finally(memory.stop);
  return { seconds: (performance.now() - start) / 1000, memory: memory.peak(), result: JSON.parse(stdout) };
}
