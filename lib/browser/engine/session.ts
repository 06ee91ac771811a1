import type { Reader } from "../../dataset/database";
import { sql } from "../../dataset/sql";
import { type Engine, duckdbEngine } from "../../engine/engine";
import { wasmReader } from "../../engine/wasm";
import type { WorkerDuckDb } from "./duckdb";
import { engineCode } from "./engine-code";
import { breaksEngine, explained } from "../errors";
import { type DatasetEntry, filesOf } from "../storage/store";

// The tab has one DuckDB for queries, with one dataset open in it, and does one piece of work at a time.
let started: Promise<WorkerDuckDb> | undefined;
let open: { key: string; engine: Engine } | undefined;
let queue: Promise<unknown> = Promise.resolve();
let running: AbortSignal | undefined;

/** Columns in memory take some 200 bytes a tweet, and are counted on the page's own thread. */
const MAX_CACHED_TWEETS = 3_000_000;

/** Starts the engine, so that it is ready by the time that a dataset is. */
export function warmUp(): Promise<WorkerDuckDb> {
  started ??= Promise.all([import("./duckdb"), engineCode()]).then(([{ startDuckDb }, code]) => startDuckDb(code));
  started.catch(() => (started = undefined));
  return started;
}

/** A saved dataset, and the task whose labels the page takes for its categories, if any. */
export type DatasetView = DatasetEntry & { categoryFrom?: string };

/** Changes whenever the dataset's content does. */
export function contentKey({ files, categoryFrom }: DatasetView): string {
  return JSON.stringify([files, categoryFrom]);
}

async function engineFor(entry: DatasetView): Promise<Engine> {
  if ((await warmUp()).fault) started = open = undefined;
  if (open?.key === contentKey(entry)) return open.engine;
  const [db, files, { attachSealed }] = await Promise.all([warmUp(), filesOf(entry), import("./duckdb")]);
  open = undefined;
  await db.open({});
  await db.dropFiles();
  const { query, columns } = await wasmReader(await db.connect());
  // Left alone, DuckDB would keep every block that it has read, and a large dataset is more than a tab can hold.
  await query(sql`SET memory_limit = '1000MB'`);
  const reader: Reader = {
    query(statement) {
      running?.throwIfAborted();
      return query(statement);
    },
    columns(statement, wanted) {
      running?.throwIfAborted();
      return columns(statement, wanted);
    },
  };
  const engine = await duckdbEngine(reader, await attachSealed(db, reader, files), entry.categoryFrom);
  open = { key: contentKey(entry), engine: { ...engine, resident: engine.facts.tweets <= MAX_CACHED_TWEETS } };
  return open.engine;
}

/** Runs work on a dataset when its turn comes. Once `signal` aborts, none of its further queries is started. */
export function withDataset<T>(
  entry: DatasetView,
  signal: AbortSignal | undefined,
  work: (engine: Engine) => T | Promise<T>,
): Promise<T> {
  const result = queue.then(async () => {
    signal?.throwIfAborted();
    try {
      const engine = await engineFor(entry);
      running = signal;
      return await work(engine);
    } catch (error) {
      // The next piece of work starts another.
      if (breaksEngine(error)) (await started)?.end(error as Error);
      throw explained(error);
    } finally {
      running = undefined;
    }
  });
  queue = result.catch(() => {});
  return result;
}
