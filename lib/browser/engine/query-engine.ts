// The query worker's DuckDB. It has one dataset open, and does one piece of work at a time.
import type { Reader } from "../../dataset/database";
import { sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { duckdbEngine } from "../../query/open-engine";
import { wasmReader } from "../../engine/wasm";
import { breaksEngine } from "../errors";
import { type WorkerDuckDb, attachSealed, startDuckDb } from "./duckdb";

/** Cached columns take some 200 bytes a tweet. */
const MAX_CACHED_TWEETS = 3_000_000;

export interface DatasetSource {
  /** Changes whenever the dataset's content does. */
  key: string;
  categoryFrom?: string;
  files(): Promise<File[]>;
}

export class QueryEngine {
  private started?: Promise<WorkerDuckDb>;
  private open?: { key: string; engine: Engine };
  private queue: Promise<unknown> = Promise.resolve();
  private running?: AbortSignal;

  constructor(private readonly code: () => Promise<WebAssembly.Module>) {}

  start(): Promise<WorkerDuckDb> {
    this.started ??= this.code().then(startDuckDb);
    this.started.catch(() => (this.started = undefined));
    return this.started;
  }

  /** Runs work on a dataset, after the work that is already queued. Once `signal` aborts, it starts no further query. */
  withDataset<T>(source: DatasetSource, signal: AbortSignal, work: (engine: Engine) => T | Promise<T>): Promise<T> {
    const result = this.queue.then(async () => {
      signal.throwIfAborted();
      try {
        const engine = await this.engineFor(source);
        this.running = signal;
        return await work(engine);
      } catch (error) {
        // The next piece of work starts another DuckDB.
        if (breaksEngine(error)) (await this.started)?.end(error as Error);
        throw error;
      } finally {
        this.running = undefined;
      }
    });
    this.queue = result.catch(() => {});
    return result;
  }

  private async engineFor({ key, categoryFrom, files }: DatasetSource): Promise<Engine> {
    if ((await this.start()).failure) this.started = this.open = undefined;
    if (this.open?.key === key) return this.open.engine;
    const [db, sealed] = await Promise.all([this.start(), files()]);
    this.open = undefined;
    await db.open({});
    await db.dropFiles();
    const { query, columns } = await wasmReader(await db.connect());
    // By default DuckDB keeps every block that it has read, and a large dataset is more than a tab can hold.
    await query(sql`SET memory_limit = '1000MB'`);
    const reader: Reader = {
      query: (statement) => {
        this.running?.throwIfAborted();
        return query(statement);
      },
      columns: (statement, wanted) => {
        this.running?.throwIfAborted();
        return columns(statement, wanted);
      },
    };
    const engine = await duckdbEngine(reader, await attachSealed(db, reader, sealed), categoryFrom, MAX_CACHED_TWEETS);
    this.open = { key, engine };
    return engine;
  }
}
