import { AsyncDuckDB, DuckDBAccessMode, DuckDBDataProtocol, VoidLogger } from "@duckdb/duckdb-wasm";
import type { Reader, Writer } from "../dataset/database";
import { Sql, named, sql } from "../dataset/sql";
import { arrowStream } from "../engine/arrow";
import { wasmReader } from "../engine/wasm";
import { inWholeVectors } from "../engine/whole-vectors";
import { messageOf } from "../tweet/input-error";
import { LOAD_FAULT } from "./engine-code";
import { FOLDER } from "./store";

/** Starts DuckDB-WASM in a worker of its own. */
export async function startDuckDb(code: WebAssembly.Module): Promise<AsyncDuckDB> {
  const worker = new Worker(`${location.origin}/duckdb-worker.js`);
  const failed = new Promise<never>((_, reject) =>
    worker.addEventListener("error", () => reject(new Error(LOAD_FAULT))),
  );
  worker.postMessage(code);
  const db = new AsyncDuckDB(new VoidLogger(), worker);
  // It insists on fetching its code from somewhere, so it is given an address with next to nothing behind it.
  await Promise.race([db.instantiate("data:application/wasm,0"), failed]);
  return db;
}

/** Attaches sealed files for reading. They are read through `File`, which takes no lock, so many tabs can share them. */
export async function attachSealed(db: AsyncDuckDB, reader: Reader, files: readonly File[]): Promise<string[]> {
  const aliases = files.map((_, index) => `part_${index}`);
  for (const [index, file] of files.entries()) {
    const alias = aliases[index]!;
    await db.registerFileHandle(`${alias}.duckdb`, file, DuckDBDataProtocol.BROWSER_FILEREADER, true);
    await reader
      .query(sql`ATTACH ${new Sql(`'${alias}.duckdb'`)} AS ${named(alias)} (READ_ONLY)`)
      .catch((error: unknown) => {
        throw new Error(`This dataset's file is damaged (${messageOf(error).split("\n")[0]}). Import its files again.`);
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
    await db.registerFileBuffer(
      name,
      new Uint8Array(await (await fetch(`${location.origin}/duckdb/empty.duckdb`)).arrayBuffer()),
    );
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
