// Streams each table of an SQLite database as JSON Lines.
import { InputError, messageOf } from "../../../tweet/input-error";
import { type Source, startsWith, type Unpacked } from "../bytes";
import { createLineEncoder } from "./json-lines";
import { type DatabaseFiles, type Query, openDatabase } from "./sqlite-database";

const ROWS_AT_ONCE = 500;
/** Fewer rows are taken at once if their texts are longer than this. */
const CHARACTERS_AT_ONCE = 1 << 20;
/** The tables in which a search index or an R-tree keeps its data, after its own name. */
const SHADOW_SUFFIX = /_(?:content|data|idx|docsize|config|segments|segdir|stat|node|parent|rowid)$/;

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

function asInputError(error: unknown): InputError {
  return error instanceof InputError
    ? error
    : new InputError(`The SQLite database is damaged or cut short (${messageOf(error)}).`);
}

/** Programs often store JSON as a blob. A blob that is not text, such as an image, is a missing value. */
function textOf(blob: Uint8Array): string | null {
  try {
    return strictUtf8.decode(blob);
  } catch {
    return null;
  }
}

async function* tableAsJsonLines(
  files: DatabaseFiles,
  table: string,
  onRead?: (amount: number) => void,
): AsyncGenerator<Uint8Array> {
  const encode = createLineEncoder(files.file.size + (files.wal?.size ?? 0));
  let unread = files.file.size;
  const advance = (bytes: number): void => {
    onRead?.(Math.min(bytes, unread));
    unread = Math.max(unread - bytes, 0);
  };
  const rows: object[] = [];
  let characters = 0;
  try {
    const query = await openDatabase(files, advance);
    for await (const row of query(`SELECT * FROM ${quoted(table)} NOT INDEXED`)) {
      for (const [column, stored] of Object.entries(row)) {
        const value = stored instanceof Uint8Array ? (row[column] = textOf(stored)) : stored;
        if (typeof value === "string") characters += value.length;
      }
      if (rows.push(row) < ROWS_AT_ONCE && characters < CHARACTERS_AT_ONCE) continue;
      yield encode(rows.splice(0));
      characters = 0;
    }
  } catch (error) {
    yield encode(rows);
    throw asInputError(error);
  }
  advance(unread);
  yield encode(rows);
}

/** A table that cannot be read counts as filled, so that its error is reported. */
async function hasRows(query: Query, table: string): Promise<boolean> {
  try {
    for await (const row of query(`SELECT 1 FROM ${quoted(table)} NOT INDEXED LIMIT 1`)) if (row) return true;
    return false;
  } catch {
    return true;
  }
}

/** The names of the tables that have rows, and of the virtual ones. Views are never run. */
async function listTables(files: DatabaseFiles): Promise<{ filled: string[]; virtual: string[] }> {
  const query = await openDatabase(files);
  const stored: string[] = [];
  const virtual: string[] = [];
  for await (const { name, rootpage } of query("SELECT name, rootpage FROM sqlite_master WHERE type = 'table'"))
    (rootpage ? stored : virtual).push(String(name));
  const filled: string[] = [];
  for (const name of stored) {
    const internal = name.startsWith("sqlite_") || virtual.includes(name.replace(SHADOW_SUFFIX, ""));
    if (!internal && (await hasRows(query, name))) filled.push(name);
  }
  return { filled, virtual };
}

async function notesOn({ file, wal, journal }: DatabaseFiles): Promise<string[]> {
  const name = file.name.slice(file.name.lastIndexOf("/") + 1);
  if (journal && startsWith(await journal.read(0, Math.min(4, journal.size)), "\xd9\xd5\x05\xf9")) {
    throw new InputError(
      `A write to it is unfinished, as ${name}-journal shows. Stop the program that writes to it, and recover it: sqlite3 FILE "PRAGMA quick_check"`,
    );
  }
  if (wal) return wal.size > 0 ? [`Read together with ${name}-wal.`] : [];
  const walMode = (await file.read(0, Math.min(20, file.size)))[18] === 2;
  return walMode && wal === undefined
    ? [`The database is in WAL mode. If there is a file ${name}-wal, it may hold the newest rows: give both files.`]
    : [];
}

/** A source for each table that has rows. `size` is the database's share of the progress bar. */
export async function tablesOf(files: DatabaseFiles, { name, size, chosen }: Source): Promise<Unpacked[]> {
  const notes = await notesOn(files);
  const { filled, virtual } = await listTables(files).catch((error: unknown) => Promise.reject(asInputError(error)));
  if (filled.length + virtual.length === 0) throw new InputError(["No table in it has rows.", ...notes].join(" "));
  const tables = filled.map((table): Source => ({
    name: filled.length === 1 ? name : `${name}/${table}`,
    size,
    chosen: chosen && filled.length === 1,
    made: "SQLite",
    table: filled.length === 1 ? undefined : table,
    notes,
    open: (onRead) => tableAsJsonLines(files, table, (bytes) => onRead?.((bytes / files.file.size) * size)),
  }));
  const error =
    "It is a virtual table, such as a search index. If its rows are nowhere else, copy them to a plain table with CREATE TABLE … AS SELECT.";
  return [...tables, ...virtual.map((table) => ({ name: `${name}/${table}`, error }))];
}
