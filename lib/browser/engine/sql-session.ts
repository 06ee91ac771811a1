import type { AsyncDuckDB } from "@duckdb/duckdb-wasm";
import type { Reader } from "../../dataset/database";
import { type SqlAnswer, lockDown, runUserSql } from "../../engine/user-sql";
import { wasmReader } from "../../engine/wasm";
import { duckdbEngine } from "../../query/open-engine";
import { attachSealed, startDuckDb } from "./duckdb";
import { engineCode } from "./engine-code";
import { breaksEngine } from "../errors";
import type { DatasetView } from "./session";
import { filesOf } from "../storage/store";

/** A DuckDB for a user's own SQL, apart from the dashboard's, so that a query can be stopped by ending it. */
export class SqlSession {
  private open?: { db: Promise<AsyncDuckDB>; reader: Promise<Reader> };

  constructor(private readonly entry: DatasetView) {}

  async run(text: string, cap: number): Promise<SqlAnswer> {
    return runUserSql(await this.reader(), text, cap).catch((error: unknown) => {
      if (breaksEngine(error)) this.close();
      throw error;
    });
  }

  private reader(): Promise<Reader> {
    if (!this.open) {
      const db = engineCode().then(startDuckDb);
      this.open = { db, reader: db.then((started) => this.mounted(started)) };
      this.open.reader.catch(() => this.close());
    }
    return this.open.reader;
  }

  /** The next query starts a new DuckDB. */
  close(): void {
    this.open?.db.then((db) => db.terminate()).catch(() => {});
    this.open = undefined;
  }

  private async mounted(db: AsyncDuckDB): Promise<Reader> {
    const reader = await wasmReader(await db.connect());
    const aliases = await attachSealed(db, reader, await filesOf(this.entry));
    const engine = await duckdbEngine(reader, aliases, this.entry.categoryFrom);
    await lockDown(reader);
    return engine;
  }
}
