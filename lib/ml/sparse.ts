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

/** The places of the `top` largest values, largest first, and the earlier first among equals. */
export function largestPlaces(values: ArrayLike<number>, top: number): number[] {
  const places: number[] = [];
  for (let place = 0; place < values.length; place++) {
    if (places.length === top && !(values[place]! > values[places[top - 1]!]!)) continue;
    let at = Math.min(places.length, top - 1);
    for (; at > 0 && values[places[at - 1]!]! < values[place]!; at--) places[at] = places[at - 1]!;
    places[at] = place;
  }
  return places;
}
