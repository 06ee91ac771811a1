import type { Column, TextColumn } from "./columns";

type Numbers = Exclude<Column, TextColumn>;

function joinNumbers<T extends Numbers>(Type: new (length: number) => T, parts: readonly T[]): T {
  const all = new Type(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((start, part) => (all.set(part, start), start + part.length), 0);
  return all;
}

export const joinIntegers = (parts: readonly Int32Array[]): Int32Array => joinNumbers<Int32Array>(Int32Array, parts);

/** Concatenates one or more columns of the same type. */
export function joinColumns(parts: readonly Column[]): Column {
  if ("offsets" in parts[0]!) return joinTexts(parts as TextColumn[]);
  return joinNumbers(parts[0]!.constructor as new (length: number) => Numbers, parts as Numbers[]);
}

/** Concatenates text columns whose offsets start at 0. */
export function joinTexts(parts: readonly TextColumn[]): TextColumn {
  const offsets = new Int32Array(parts.reduce((sum, part) => sum + part.offsets.length - 1, 1));
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + part.offsets.at(-1)!, 0));
  let row = 0;
  for (const part of parts) {
    const start = offsets[row]!;
    bytes.set(part.bytes.subarray(0, part.offsets.at(-1)), start);
    for (let at = 1; at < part.offsets.length; at++) offsets[++row] = start + part.offsets[at]!;
  }
  return { offsets, bytes };
}
