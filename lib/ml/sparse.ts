import { integers } from "../dataset/buffers/columns";

/** Lists of integers, end to end: list `i` runs from `offsets[i]` to `offsets[i + 1]`. */
export interface Lists {
  offsets: Int32Array;
  items: Int32Array;
}

/** A sparse matrix by rows. `items` are the columns that a row has values in, each once and in no order. */
export interface Matrix extends Lists {
  values: Float32Array;
  width: number;
}

/** Rows of a matrix to learn from. One row stands for `weights[i]` tweets of the class `classes[i]`. */
export interface Examples {
  matrix: Matrix;
  classes: Int32Array;
  weights: Int32Array;
  classCount: number;
}

export const countOf = ({ offsets }: Lists): number => offsets.length - 1;

export function listsOf(lists: readonly (readonly number[])[]): Lists {
  const offsets = new Int32Array(lists.length + 1);
  lists.forEach((list, index) => (offsets[index + 1] = offsets[index]! + list.length));
  return { offsets, items: Int32Array.from(lists.flat()) };
}

/** The indices of the `top` largest values, largest first. Ties keep their original order. */
export function topIndices(values: ArrayLike<number>, top: number): number[] {
  const places: number[] = [];
  for (let place = 0; place < values.length; place++) {
    if (places.length === top && !(values[place]! > values[places[top - 1]!]!)) continue;
    let at = Math.min(places.length, top - 1);
    for (; at > 0 && values[places[at - 1]!]! < values[place]!; at--) places[at] = places[at - 1]!;
    places[at] = place;
  }
  return places;
}

/**
 * The indices, ascending, of the `top` largest values and any that tie with them. Values below `least` are excluded.
 */
export function topIndicesWithTies(values: Int32Array | Float64Array, top: number, least: number): Int32Array {
  // For a large `top`, sorting is faster than insertion.
  const last =
    top >= values.length ? least : top > 1000 ? values.toSorted().at(-top)! : values[topIndices(values, top).at(-1)!]!;
  const places = integers();
  const cut = Math.max(last, least);
  for (let at = 0; at < values.length; at++) if (values[at]! >= cut) places.push(at);
  return places.view();
}

/** Groups the rows of `columns` by `pairKeys`, with one list for each of `keys`, which must be sorted and complete. */
export function grouped(
  keys: Int32Array,
  pairKeys: Int32Array,
  ...columns: Int32Array[]
): { offsets: Int32Array; columns: Int32Array[] } {
  const placeOf = new Int32Array((keys.at(-1) ?? -1) + 1);
  keys.forEach((key, place) => (placeOf[key] = place));
  const offsets = new Int32Array(keys.length + 1);
  let ordered = true;
  for (let at = 0; at < pairKeys.length; at++) {
    offsets[placeOf[pairKeys[at]!]! + 1]!++;
    ordered &&= at === 0 || pairKeys[at]! >= pairKeys[at - 1]!;
  }
  for (let place = 0; place < keys.length; place++) offsets[place + 1]! += offsets[place]!;
  if (ordered) return { offsets, columns };
  const sorted = columns.map((column) => {
    const next = offsets.slice();
    const items = new Int32Array(column.length);
    for (let at = 0; at < column.length; at++) items[next[placeOf[pairKeys[at]!]!]!++] = column[at]!;
    return items;
  });
  return { offsets, columns: sorted };
}

/** Hashes an integer, so that the sum of the hashes identifies a set regardless of its order. */
function scrambled(value: number, salt: number): number {
  let mixed = Math.imul(value ^ salt, 0x9e3779b1);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/** Writes an order-independent 64-bit fingerprint of `items[start..end)` into `out`, as a key for an `IdTable`. */
export function fingerprintSet(items: Int32Array, start: number, end: number, out: Int32Array): void {
  let high = 0;
  let low = 0;
  for (let at = start; at < end; at++) {
    high = (high + scrambled(items[at]!, 0x1b873593)) | 0;
    low = (low + scrambled(items[at]!, 0x7f4a7c15)) | 0;
  }
  out[0] = high | 1;
  out[1] = low;
}
