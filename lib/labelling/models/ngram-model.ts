import { LOGITS } from "./logits";
import { ngramsOf, rowOf, ngramWeight } from "./ngrams";
import type { Weights } from "./weight-file";

/** A block of weights with a row for each hash bucket, padded to a multiple of four columns. */
export interface Table {
  rows: number;
  /** The logit that each column adds to, and the column's quantisation step. */
  columns: { logit: number; step: number }[];
}

export interface NgramHeader {
  tables: Table[];
  biases: number[];
  /** For each standard task. */
  thresholds: number[][];
}

/** Writes the calibrated logits of every standard task for a text. The next call overwrites them. */
export type NgramModel = (text: string) => Float32Array;

/** The number of bytes that can be summed in a 16-bit lane without overflow. */
const MAX_ROWS_PER_SUM = 256;

export function strideOf(columns: number): number {
  return Math.ceil(columns / 4) * 4;
}

export function ngramModel({ header, blocks }: Weights<NgramHeader>): NgramModel {
  const logits = new Float32Array(LOGITS);
  const adders = header.tables.map((table, index) => createAccumulator(table, blocks[index]!, logits));
  return (text) => {
    const { words, pieces } = ngramsOf(text);
    logits.set(header.biases);
    for (const add of adders) {
      add(words);
      add(pieces);
    }
    return logits;
  };
}

function createAccumulator(
  { rows, columns }: Table,
  block: Int8Array,
  logits: Float32Array,
): (hashes: Uint32Array) => void {
  const width = strideOf(columns.length) / 4;
  const packed = new Int32Array(block.buffer, block.byteOffset, rows * width);
  const starts = new Int32Array(MAX_ROWS_PER_SUM);
  const sums = new Int32Array(4 * width);
  return (hashes) => {
    sums.fill(0);
    for (let from = 0; from < hashes.length; from += MAX_ROWS_PER_SUM) {
      const count = Math.min(MAX_ROWS_PER_SUM, hashes.length - from);
      for (let at = 0; at < count; at++) starts[at] = rowOf(hashes[from + at]!, rows) * width;
      addRows(packed, starts, count, sums);
    }
    const scale = ngramWeight(hashes.length);
    for (let at = 0; at < columns.length; at++) logits[columns[at]!.logit]! += sums[at]! * columns[at]!.step * scale;
  };
}

// Sums the rows four columns at a time: flipping the sign bits adds 128 to each byte and makes it unsigned, and the
// even and the odd bytes are then added in the 16-bit lanes of two integers.
function addRows(packed: Int32Array, starts: Int32Array, count: number, sums: Int32Array): void {
  for (let group = 0; group < sums.length >> 2; group++) {
    let even = 0;
    let odd = 0;
    for (let at = 0; at < count; at++) {
      const four = packed[starts[at]! + group]! ^ 0x80808080;
      even = (even + (four & 0x00ff00ff)) | 0;
      odd = (odd + ((four >>> 8) & 0x00ff00ff)) | 0;
    }
    const excess = 128 * count;
    sums[4 * group]! += (even & 0xffff) - excess;
    sums[4 * group + 1]! += (odd & 0xffff) - excess;
    sums[4 * group + 2]! += (even >>> 16) - excess;
    sums[4 * group + 3]! += (odd >>> 16) - excess;
  }
}
