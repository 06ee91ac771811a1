// Shared by the workers that write a dataset file. Each has its own DuckDB, so terminating the worker cancels the work
// at once and frees its memory, which a running WebAssembly instance never does.
import type { Reader, Writer } from "../../dataset/database";
import { type Mounted, mount } from "../../dataset/mount";
import type { Receipt } from "../../dataset/receipt";
import { sql } from "../../dataset/sql";
import { wasmReader } from "../../engine/wasm";
import type { Addition } from "../../import/adding/add-tweets";
import { attachSealed, openDraft, startDuckDb } from "../engine/duckdb";

export interface Target {
  name: string;
  stored: boolean;
}

export interface Written {
  receipt: Receipt;
  inMemory: File | null;
  /** The tasks whose labels the file holds. */
  tasks?: string[];
  /** A name for a new dataset, from its files or its content. */
  name?: string | null;
  addition?: Addition;
}

let receiveCode: (code: WebAssembly.Module) => void;
const started = new Promise<WebAssembly.Module>((resolve) => (receiveCode = resolve)).then(startDuckDb);
started.catch(() => {});

export const startEngine = (code: WebAssembly.Module): void => receiveCode(code);

export async function write({ name, stored }: Target, fill: (writer: Writer) => Promise<Receipt>): Promise<Written> {
  const draft = await openDraft(await started, name, stored);
  const receipt = await fill(draft.writer);
  return { receipt, inMemory: await draft.seal() };
}

export async function attachTo(reader: Reader, files: File[]): Promise<string[]> {
  return attachSealed(await started, reader, files);
}

/** Opens an existing dataset on a second connection, so that it can be read while a new file is written. */
export async function openBeside(files: File[]): Promise<Mounted & { reader: Reader }> {
  const reader = await wasmReader(await (await started).connect());
  await reader.query(sql`ATTACH ':memory:' AS views`);
  await reader.query(sql`USE views`);
  return { ...(await mount(reader, await attachTo(reader, files))), reader };
}

/** Closes what `openBeside` opened, so that a draft can be opened next. */
export async function closeBeside(): Promise<void> {
  const db = await started;
  await db.open({});
  await db.dropFiles();
}

export const beside = async (files: File[]): Promise<Reader> => (await openBeside(files)).reader;
