import type { TextColumn } from "./columns";

export function joinIntegers(parts: readonly Int32Array[]): Int32Array {
  const all = new Int32Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((start, part) => (all.set(part, start), start + part.length), 0);
  return all;
}

/** Several columns of text, whose offsets start at 0, as one. */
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
