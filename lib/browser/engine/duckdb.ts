import {
  AsyncDuckDB,
  DuckDBAccessMode,
  DuckDBDataProtocol,
  VoidLogger,
  type WorkerTaskReturnType,
  type WorkerTaskVariant,
} from "@duckdb/duckdb-wasm";
import { confine, quotedPath } from "../../dataset/confine";
import type { Reader, Writer } from "../../dataset/database";
import { damagedFile } from "../../dataset/file-errors";
import { named, sql } from "../../dataset/sql";
import { arrowStream } from "../../engine/arrow";
import { wasmReader } from "../../engine/wasm";
import { inWholeVectors } from "../../engine/whole-vectors";
import { InputError } from "../../tweet/input-error";
import { ENGINE_CRASHED, LOAD_ERROR, breaksEngine } from "../errors";
import { FOLDER } from "../storage/folder";
import { keepAlive } from "../workers";
import { ownUrl } from "../site";

/** DuckDB-WASM in a worker. Left alone, it would keep its callers waiting for ever once that worker has failed. */
export class WorkerDuckDb extends AsyncDuckDB {
  /** Why it can answer no more. */
  fault?: Error;

  /** Ends the worker, and with it everything that was asked of it. */
  end(fault: Error): void {
    this.fault ??= fault;
    for (const task of this._pendingRequests.values()) task.promiseRejecter(this.fault);
    this._pendingRequests.clear();
    void this.terminate();
  }

  protected override onError(event: ErrorEvent): void {
    event.preventDefault();
    // A worker whose script was not loaded gives no message.
    this.end(new Error(event.message ? `${ENGINE_CRASHED} ${event.message}` : LOAD_ERROR));
  }

  protected override postTask<W extends WorkerTaskVariant>(
    task: W,
    transfer?: ArrayBuffer[],
  ): Promise<WorkerTaskReturnType<W>> {
    return this.fault ? Promise.reject(this.fault) : super.postTask(task, transfer);
  }
}

export async function startDuckDb(code: WebAssembly.Module): Promise<WorkerDuckDb> {
  const worker = new Worker(ownUrl("duckdb-worker.js"));
  keepAlive(worker);
  worker.postMessage(code);
  const db = new WorkerDuckDb(new VoidLogger(), worker);
  // It insists on fetching its code from somewhere, so it is given an address with next to nothing behind it.
  await db.instantiate(ownUrl("duckdb-worker.js"));
  return db;
}

/**
 * Attaches sealed files for reading, after which the DuckDB reaches no others. They are read through `File`, which
 * takes no lock, so many tabs can share them.
 */
export async function attachSealed(db: AsyncDuckDB, reader: Reader, files: readonly File[]): Promise<string[]> {
  const aliases = files.map((_, index) => `part_${index}`);
  const names = aliases.map((alias) => `${alias}.duckdb`);
  await confine(reader, names);
  for (const [index, file] of files.entries()) {
    await db.registerFileHandle(names[index]!, file, DuckDBDataProtocol.BROWSER_FILEREADER, true);
    await reader
      .query(sql`ATTACH ${quotedPath(names[index]!)} AS ${named(aliases[index]!)} (TYPE duckdb, READ_ONLY)`)
      .catch((error: unknown) => {
        throw error instanceof InputError || breaksEngine(error) ? error : damagedFile("DuckDB cannot read its start");
      });
  }
  return aliases;
}

export interface Draft {
  writer: Writer;
  /** Closes the file for good. Where nothing can be stored, it gives the file's content instead. */
  seal(): Promise<File | null>;
}

/** Opens a new DuckDB file: in the origin's private file system if `stored`, else in memory. */
export async function openDraft(db: AsyncDuckDB, name: string, stored: boolean): Promise<Draft> {
  if (!stored)
    await db.registerFileBuffer(name, new Uint8Array(await (await fetch(ownUrl("duckdb/empty.duckdb"))).arrayBuffer()));
  await db.open({ path: stored ? `opfs://${FOLDER}/${name}` : name, accessMode: DuckDBAccessMode.READ_WRITE });
  const connection = await db.connect();
  const reader = await wasmReader(connection);
  // Left alone, DuckDB would keep every block that it has written in memory, for queries that never come.
  await reader.query(sql`SET memory_limit = '256MB'`);
  return {
    writer: inWholeVectors({
      ...reader,
      append: (table, batch) =>
        connection.insertArrowFromIPCStream(arrowStream(table, batch), { name: table, create: false }),
    }),
    async seal() {
      await connection.close();
      await db.open({});
      const file = stored ? null : new File([(await db.copyFileToBuffer(name)) as Uint8Array<ArrayBuffer>], name);
      await db.dropFiles();
      return file;
    },
  };
}
