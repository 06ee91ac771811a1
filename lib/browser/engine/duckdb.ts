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

/** DuckDB-WASM in a worker. Unlike the base class, it rejects pending calls when the worker fails. */
export class WorkerDuckDb extends AsyncDuckDB {
  /** Set once the worker has failed or been ended. */
  failure?: Error;

  /** Terminates the worker and rejects all pending calls. */
  end(failure: Error): void {
    this.failure ??= failure;
    for (const task of this._pendingRequests.values()) task.promiseRejecter(this.failure);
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
    return this.failure ? Promise.reject(this.failure) : super.postTask(task, transfer);
  }
}

export async function startDuckDb(code: WebAssembly.Module): Promise<WorkerDuckDb> {
  const worker = new Worker(ownUrl("duckdb-worker.js"));
  keepAlive(worker);
  worker.postMessage(code);
  const db = new WorkerDuckDb(new VoidLogger(), worker);
  // `instantiate` always fetches a URL, though the worker already has the compiled module, so give it a small file.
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
  /** Closes the file permanently. Without storage, it returns the file's content instead. */
  seal(): Promise<File | null>;
}

/** Opens a new DuckDB file: in the origin's private file system if `stored`, else in memory. */
export async function openDraft(db: AsyncDuckDB, name: string, stored: boolean): Promise<Draft> {
  if (!stored)
    await db.registerFileBuffer(name, new Uint8Array(await (await fetch(ownUrl("duckdb/empty.duckdb"))).arrayBuffer()));
  await db.open({ path: stored ? `opfs://${FOLDER}/${name}` : name, accessMode: DuckDBAccessMode.READ_WRITE });
  const connection = await db.connect();
  const reader = await wasmReader(connection);
  // By default DuckDB caches every block that it writes, which is wasted on a file that is not queried.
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
