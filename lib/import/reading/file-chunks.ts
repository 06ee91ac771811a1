import type { Source } from "../containers/bytes";
import { type Chunk, fileLineChunks, lineChunks } from "../containers/chunks";
import { CsvRows } from "../containers/csv/csv-rows";
import { asUtf8, decodeText, needsNoConversion } from "../containers/encoding";
import { documentChunks } from "../containers/json/json-chunks";
import type { OwnCell, OwnColumnsReader } from "../own-columns/column-reader";
import { ChunkLog } from "./chunk-log";
import type { Leaf } from "./find-records";
import { jsonColumns, readJsonChunk } from "./json-records";
import { CLEAN_START, type ChunkStart, type JsonLayout, type Layout, type TableLayout } from "./layout";
import { readTableChunk, tableColumns } from "./table-records";

/** What it takes to cut a file into chunks. */
type Framing = TableLayout | Pick<JsonLayout, "kind" | "encoding" | "newline" | "lines">;

export const MIN_CHUNK_SIZE = 2 << 20;

/** Large chunks repeat fewer words between batches, but a small file must still be spread over the workers. */
function chunkSizeFor({ size }: Pick<Source, "size">, { kind }: Pick<Layout, "kind">): number {
  return Math.round(Math.min(Math.max(size / 16, MIN_CHUNK_SIZE), kind === "json" ? 16 << 20 : 4 << 20));
}

export function initialChunkStart(layout: Layout): ChunkStart {
  return layout.kind === "table" ? { carry: "", skip: layout.start } : CLEAN_START;
}

/** Whether a record seems to begin with these bytes, which follow a line end. */
export function seemsToStartRecord(layout: Framing, bytes: Uint8Array): boolean {
  return layout.kind === "json" || new CsvRows(decodeText(bytes.subarray(0, 8192)), layout.shape, true).startsRow(0);
}

export function chunksOfFile(
  source: Source,
  layout: Framing,
  size = chunkSizeFor(source, layout),
  onRead?: (amount: number) => void,
  spares: ArrayBuffer[] = [],
): AsyncGenerator<Chunk> {
  const { newline, encoding } = layout;
  if (layout.kind === "json" && layout.lines && source.plain && needsNoConversion(encoding))
    return fileLineChunks(source.plain, { size, newline, spares }, onRead);
  const stream = asUtf8(source.open(onRead), encoding);
  if (layout.kind === "json")
    return layout.lines ? lineChunks(stream, { size, newline, lookahead: 0 }) : documentChunks(stream, size);
  const startsRecord = (bytes: Uint8Array): boolean => seemsToStartRecord(layout, bytes);
  return lineChunks(stream, { size, newline, lookahead: Math.ceil(size / 64), startsRecord });
}

export interface ColumnsVisitor {
  names: readonly string[];
  /** Finds each row's own cells too. */
  own?: OwnColumnsReader;
  visit(cells: string[], ownCells: OwnCell[], log: ChunkLog): void;
  onRead?(amount: number): void;
}

/**
 * Reads the named columns of every row, in this thread: for sidecar files, and for scanning a column. It yields after
 * each chunk, with that chunk's log.
 */
export async function* readColumns(
  source: Source,
  layout: Layout,
  { names, own, visit, onRead }: ColumnsVisitor,
): AsyncGenerator<ChunkLog> {
  let chunkStart = initialChunkStart(layout);
  for await (const chunk of chunksOfFile(source, layout, MIN_CHUNK_SIZE, onRead)) {
    const log = new ChunkLog();
    if (layout.kind === "table") {
      const getters = names.map(tableColumns(layout).getter);
      chunkStart = readTableChunk(chunk, layout, chunkStart, log, ({ cells }) => {
        const named = getters.map((get) => get(cells).trim());
        visit(named, own?.readRow(cells) ?? [], log);
      });
    } else {
      const getters = names.map(jsonColumns(layout.columns).getter);
      const read = ({ record }: Leaf, exact: boolean): [string[], OwnCell[]] => {
        const ownCells: OwnCell[] = [];
        own?.readRecord(record, null, exact, ownCells);
        return [getters.map((get) => get(record).trim()), ownCells];
      };
      readJsonChunk(chunk, layout, log, read, ([named, ownCells]) => visit(named, ownCells, log));
    }
    yield log;
  }
}
