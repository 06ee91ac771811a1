// SQLite in WebAssembly, over a file system that reads an input file's pages as they are needed and writes nothing.
import * as SQLite from "@journeyapps/wa-sqlite";
import createModule from "@journeyapps/wa-sqlite/dist/wa-sqlite-async.mjs";
// @ts-expect-error -- the package has no types for this file
import { FacadeVFS } from "@journeyapps/wa-sqlite/src/FacadeVFS.js";
import { type InputFile, sliceOf } from "../bytes";
import { compileDecoder } from "../decoders/compile";

/** A log is null if it is known not to exist, and undefined if it was only not given. */
export interface DatabaseFiles {
  file: InputFile;
  wal: InputFile | null | undefined;
  journal: InputFile | null | undefined;
}

/** Runs a statement. An integer that a double cannot hold is a bigint. */
export type Query = (sql: string) => AsyncGenerator<Record<string, unknown>>;

const NAME = "input";
const BLOCK_SIZE = 1 << 17;
const CACHED_BLOCKS = 64;

const compiled = compileDecoder("sqlite");

/** Reads a file in blocks of many pages, and keeps the latest. */
class CachedFile {
  private readonly blocks = new Map<number, Uint8Array>();

  constructor(
    readonly file: InputFile,
    private readonly onRead?: (bytes: number) => void,
  ) {}

  /** Copies bytes into `target`, and gives their number, which is smaller at the end of the file. */
  async copy(offset: number, target: Uint8Array): Promise<number> {
    const end = Math.min(offset + target.length, this.file.size);
    let at = offset;
    while (at < end) {
      const start = at - (at % BLOCK_SIZE);
      const block =
        this.blocks.get(start) ?? (await this.file.read(start, Math.min(start + BLOCK_SIZE, this.file.size)));
      this.blocks.delete(start);
      this.blocks.set(start, block);
      if (this.blocks.size > CACHED_BLOCKS) this.blocks.delete(this.blocks.keys().next().value!);
      const part = block.subarray(at - start, end - start);
      if (part.length === 0) break;
      target.set(part, at - offset);
      at += part.length;
    }
    this.onRead?.(at - offset);
    return at - offset;
  }
}

class InputFileSystem extends FacadeVFS {
  /** Why a read failed. SQLite itself reports only that one did. */
  failure?: unknown;
  private readonly opened = new Map<number, CachedFile>();

  constructor(
    module: unknown,
    private readonly files: Map<string, CachedFile>,
  ) {
    super(NAME, module);
  }

  jOpen(name: string, handle: number, flags: number, outFlags: DataView): number {
    const file = this.files.get(name);
    if (!file) return SQLite.SQLITE_CANTOPEN;
    this.opened.set(handle, file);
    outFlags.setInt32(0, flags, true);
    return SQLite.SQLITE_OK;
  }

  jAccess(name: string, _flags: number, exists: DataView): number {
    exists.setInt32(0, this.files.get(name)?.file.size ? 1 : 0, true);
    return SQLite.SQLITE_OK;
  }

  jFileSize(handle: number, size: DataView): number {
    size.setBigInt64(0, BigInt(this.opened.get(handle)!.file.size), true);
    return SQLite.SQLITE_OK;
  }

  async jRead(handle: number, target: Uint8Array, offset: number): Promise<number> {
    try {
      const bytes = target.subarray();
      const copied = await this.opened.get(handle)!.copy(offset, bytes);
      bytes.fill(0, copied);
      return copied < bytes.length ? SQLite.SQLITE_IOERR_SHORT_READ : SQLite.SQLITE_OK;
    } catch (error) {
      this.failure = error;
      return SQLite.SQLITE_IOERR_READ;
    }
  }
}

/** The file without a last page that is cut off. SQLite would fill that with zeros, and read wrong values from it. */
async function wholePages(file: InputFile): Promise<InputFile> {
  const [high = 0, low = 0] = (await file.read(0, Math.min(18, file.size))).subarray(16);
  // A page of 65,536 bytes is written as 1.
  const pageSize = high << 8 || low << 16;
  if (pageSize === 0 || file.size < pageSize) throw new Error("its first page is incomplete");
  return sliceOf(file, 0, file.size - (file.size % pageSize));
}

/** Each database gets an instance of its own, which is freed with its last reference, so nothing has to be closed. */
export async function openDatabase({ file, wal }: DatabaseFiles, onRead?: (bytes: number) => void): Promise<Query> {
  const files = new Map([
    [NAME, new CachedFile(await wholePages(file), onRead)],
    [`${NAME}-wal`, new CachedFile(wal ?? sliceOf(file, 0, 0))],
  ]);
  const wasm = await compiled;
  const module = await new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void =>
      void WebAssembly.instantiate(wasm, imports).then(done, reject);
    createModule({ instantiateWasm }).then(resolve, reject);
  });
  const sqlite = SQLite.Factory(module);
  const fileSystem = new InputFileSystem(module, files);
  sqlite.vfs_register(fileSystem as unknown as SQLiteVFS);
  const database = await sqlite.open_v2(NAME, SQLite.SQLITE_OPEN_READONLY, NAME);
  // An exclusive lock lets the log be read without shared memory. With a writable schema, SQLite opens a file that is cut
  // off, and fails only at the first missing page.
  await sqlite.exec(
    database,
    "PRAGMA locking_mode = EXCLUSIVE; PRAGMA writable_schema = ON; PRAGMA cell_size_check = ON",
  );

  return async function* (sql) {
    try {
      for await (const statement of sqlite.statements(database, sql)) {
        const columns = sqlite.column_names(statement);
        while ((await sqlite.step(statement)) === SQLite.SQLITE_ROW)
          yield Object.fromEntries(sqlite.row(statement).map((value, at) => [columns[at], value]));
      }
    } catch (error) {
      throw fileSystem.failure ?? error;
    }
  };
}
