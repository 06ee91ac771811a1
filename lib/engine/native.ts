import { resolve } from "node:path";
import { DuckDBInstance } from "@duckdb/node-api";
import duckdb from "@duckdb/node-bindings";
import { type Column, lengthOf } from "../dataset/buffers/columns";
import { confine, quotedPath } from "../dataset/confine";
import type { Writer } from "../dataset/database";
import { asFileError } from "../dataset/file-errors";
import { type Row, type Sql, named, sql } from "../dataset/sql";
import { columnsOf } from "../dataset/tables";
import { InputError, messageOf } from "../tweet/input-error";
import { TYPES, columnOf, createCopier } from "./native-vectors";
import { SETTINGS } from "./settings";
import { type QueryLimits, tooManyRows } from "./query-limits";

export interface NativeDatabase extends Writer {
  /**
   * Attaches dataset files read-only, and returns their aliases. After the first call, this DuckDB can access no other
   * files, except those in `allowedFolder`.
   */
  attach(paths: readonly string[], allowedFolder?: string): Promise<string[]>;
  /** Opens another connection to the same DuckDB, with its own in-memory database for views. */
  connect(limits?: QueryLimits): Promise<NativeDatabase>;
  close(): void;
}

/** Counters for unique database aliases, which all connections of one DuckDB share. */
interface Counters {
  parts: number;
  connections: number;
}

/** Opens native DuckDB on a new file, or in memory. */
export async function openNative(path = ":memory:"): Promise<NativeDatabase> {
  const instance = await DuckDBInstance.create(path);
  const database = await connectTo(instance, { parts: 0, connections: 0 }, {});
  return {
    ...database,
    close() {
      database.close();
      instance.closeSync();
    },
  };
}

async function connectTo(
  instance: DuckDBInstance,
  counters: Counters,
  { running, maxRows = Infinity }: QueryLimits,
): Promise<NativeDatabase> {
  const connection = await instance.connect();
  const appenders = new Map<string, duckdb.Appender>();

  async function interruptible<T>(work: () => Promise<T>): Promise<T> {
    const signal = running?.();
    signal?.throwIfAborted();
    // An interrupt is lost if the query has not begun yet, so it is repeated.
    const interruptTimer = signal && setInterval(() => signal.aborted && connection.interrupt(), 25);
    try {
      return await work();
    } catch (error) {
      throw signal?.aborted ? signal.reason : asFileError(error);
    } finally {
      clearInterval(interruptTimer);
    }
  }

  function flush(): void {
    for (const appender of appenders.values()) duckdb.appender_close_sync(appender);
    appenders.clear();
  }

  async function query<T = Row>({ text, values }: Sql): Promise<T[]> {
    flush();
    const read = await interruptible(() =>
      connection.runAndReadUntil(text, maxRows + 1, values.length > 0 ? [...values] : undefined),
    );
    if (read.currentRowCount > maxRows) throw tooManyRows(maxRows);
    const rows = read.getRowObjectsJS();
    for (const row of rows) for (const name in row) if (typeof row[name] === "bigint") row[name] = Number(row[name]);
    return rows as T[];
  }
  for (const setting of SETTINGS) await query(setting);

  return {
    query,

    async columns({ text, values }, wanted) {
      flush();
      const result = await interruptible(() => connection.run(text, values.length > 0 ? [...values] : undefined));
      const chunks = await result.fetchAllChunks();
      return Object.fromEntries(
        Object.entries(wanted).map(([name, type], index) => [name, columnOf(chunks, index, type)]),
      ) as never;
    },

    async append(table, batch) {
      // The typed API would make a JavaScript value of every cell; the bindings under it take whole buffers.
      const handle = (connection as unknown as { connection: duckdb.Connection }).connection;
      if (!appenders.has(table)) appenders.set(table, duckdb.appender_create(handle, null, table));
      const columns = columnsOf(table).map(([name, type]) => ({
        type,
        column: (batch as Record<string, Column>)[name]!,
      }));
      const copiers = columns.map(({ type, column }) => createCopier(type, column));
      const chunk = duckdb.create_data_chunk(columns.map(({ type }) => duckdb.create_logical_type(TYPES[type])));
      const length = lengthOf(columns[0]!.column);
      for (let start = 0; start < length; start += duckdb.vector_size()) {
        const count = Math.min(duckdb.vector_size(), length - start);
        copiers.forEach((copy, index) => copy(duckdb.data_chunk_get_vector(chunk, index), start, count));
        duckdb.data_chunk_set_size(chunk, count);
        duckdb.append_data_chunk(appenders.get(table)!, chunk);
        duckdb.data_chunk_reset(chunk);
      }
    },

    async attach(paths, allowedFolder) {
      // An absolute path cannot be mistaken for a URL or for another kind of database.
      const absolute = paths.map((file) => resolve(file));
      if (counters.parts === 0) await confine({ query }, absolute, allowedFolder ? [resolve(allowedFolder)] : []);
      const aliases = paths.map(() => `part_${counters.parts++}`);
      for (const [index, file] of paths.entries()) {
        const quoted = quotedPath(absolute[index]!);
        const alias = named(aliases[index]!);
        await query(sql`ATTACH ${quoted} AS ${alias} (TYPE duckdb, READ_ONLY)`).catch((error) => {
          throw new InputError(`${file} cannot be opened as a dataset: ${messageOf(error).split("\n")[0]}`);
        });
      }
      return aliases;
    },

    async connect(limits = {}) {
      const other = await connectTo(instance, counters, limits);
      const viewsDatabase = named(`views_${counters.connections++}`);
      await connection.run(`ATTACH ':memory:' AS ${viewsDatabase.text}`);
      await other.query(sql`USE ${viewsDatabase}`).catch((error: unknown) => {
        other.close();
        throw error;
      });
      return {
        ...other,
        close() {
          other.close();
          connection.run(`DETACH ${viewsDatabase.text}`).catch(() => {});
        },
      };
    },

    close: () => connection.closeSync(),
  };
}
