import type { Chunk } from "../containers/chunks";
import { NEED_MORE, isLineEnd } from "../containers/csv/csv";
import { CsvRows, type ValidRow } from "../containers/csv/csv-rows";
import { decodeText } from "../containers/encoding";
import { cellOf, parseObject, valueAt } from "../rows/nested";
import type { Columns } from "../rows/row-cells";
import type { ChunkLog } from "./chunk-log";
import type { ChunkStart, TableLayout } from "./layout";

const BYTE_ORDER_MARK = 0xfeff;

function countIn(text: string, character: string, start: number, end: number): number {
  let count = 0;
  for (let at = text.indexOf(character, start); at >= 0 && at < end; at = text.indexOf(character, at + 1)) count++;
  return count;
}

export function tableColumns({ header, columns }: TableLayout): Columns<string[]> {
  let last = { cell: "", value: undefined as unknown };
  return {
    names: columns,
    getter(name) {
      const column = header.indexOf(name);
      if (column >= 0) return (cells) => cells[column] ?? "";
      const holder = header.findIndex((one) => name.startsWith(`${one}.`));
      const path = name.slice((header[holder]?.length ?? 0) + 1);
      return (cells) => {
        const cell = cells[holder] ?? "";
        // Several fields are read from one dict in a row, so the last one parsed is kept.
        if (cell !== last.cell) last = { cell, value: parseObject(cell) };
        return cellOf(valueAt(last.value, path));
      };
    },
  };
}

/** Visits the rows that start in a chunk, and says how the next chunk really begins. */
export function readTableChunk(
  chunk: Chunk,
  layout: TableLayout,
  { carry, skip }: ChunkStart,
  log: ChunkLog,
  visit: (row: ValidRow) => void,
): ChunkStart {
  // Decoded in one piece, because every character of a joined string takes longer to reach.
  const ahead = chunk.final ? chunk.bytes.length : Math.max(chunk.bytes.lastIndexOf(layout.newline) + 1, chunk.length);
  const text = carry + decodeText(chunk.bytes.subarray(0, ahead), log.sawLegacyBytes);
  const own = text.slice(0, text.length - decodeText(chunk.bytes.subarray(chunk.length, ahead)).length);
  const rows = new CsvRows(text, layout.shape, chunk.final);
  const newline = String.fromCharCode(layout.newline);
  const { header } = layout;

  let at = skip;
  let end = 0;
  let countedTo = 0;
  let line = -countIn(carry, newline, 0, carry.length);
  const lineAt = (position: number): number => {
    line += countIn(text, newline, countedTo, position);
    countedTo = position;
    return line;
  };
  log.where = { line: () => lineAt(at), record: () => text.slice(at, end) };

  try {
    for (; at < own.length; at = end) {
      end = at + 1;
      // Files joined end to end keep their marks.
      if (isLineEnd(text.charCodeAt(at)) || text.charCodeAt(at) === BYTE_ORDER_MARK) continue;
      const row = rows.read(at);
      end = row.end;
      if (row.cells?.every((cell) => cell.trim() === "")) continue;
      log.records++;
      if (!row.cells) log.add("rejected", row.failure);
      else if (header.length > 1 && header.every((name, column) => name === row.cells[column]?.trim())) {
        log.add("skipped", "the header, repeated");
      } else visit(row);
    }
  } catch (error) {
    if (error !== NEED_MORE) throw error;
  }
  log.lines = lineAt(own.length);
  return { carry: own.slice(at), skip: Math.max(at - own.length, 0) };
}
