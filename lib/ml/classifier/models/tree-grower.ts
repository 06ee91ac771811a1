import { integers } from "../../../dataset/buffers/columns";
import { type Random, createRandom, weighted } from "../../random";
import type { Lists } from "../../sparse";
import type { Tree } from "./tree";

export interface ForestData extends Lists {
  width: number;
  classes: Int32Array;
  weights: Int32Array;
  classCount: number;
  /** How many tweets each tree draws, with replacement. */
  draws: number;
}

export interface GrownTree {
  tree: Tree;
  /** For each split, its decrease in Gini impurity, and the class that its column favours most. */
  gains: Float32Array;
  favoured: Int32Array;
}

const CLASS_BITS = 8;
const CLASSES = 1 << CLASS_BITS;

/** Grows trees to full depth on bootstrap samples, splitting each node on the best of a random subset of columns. */
export class TreeGrower {
  /** For each class, the row of each of its tweets. */
  private readonly members: Int32Array[];
  /** For each row: its bootstrap count times `CLASSES`, plus its class. It is 0 for rows outside the current spine. */
  private readonly live: Int32Array;
  private readonly drawn: Int32Array;
  // An inverted index of the current spine. Column `c` has `sizes[c]` rows from `starts[c]` on; `pool` lists the
  // columns.
  private readonly starts: Int32Array;
  private readonly sizes: Int32Array;
  private readonly pool: Int32Array;
  private pooled = 0;
  private index = new Int32Array(0);
  /** The weight of each class in the node, and among a column's rows. */
  private readonly totals: Float64Array;
  private readonly having: Float64Array;

  constructor(private readonly data: ForestData) {
    const { weights, width, classCount } = data;
    const members = Array.from({ length: classCount }, () => integers());
    weights.forEach((weight, row) => {
      for (let copy = 0; copy < weight; copy++) members[data.classes[row]!]!.push(row);
    });
    this.members = members.map((rows) => rows.view());
    this.live = new Int32Array(weights.length);
    this.drawn = new Int32Array(weights.length);
    this.starts = new Int32Array(width);
    this.sizes = new Int32Array(width);
    this.pool = new Int32Array(width);
    this.totals = new Float64Array(classCount);
    this.having = new Float64Array(classCount);
  }

  grow(seed: number): GrownTree {
    const { drawn, live, totals, having, data } = this;
    const random = createRandom(seed);
    drawn.fill(0);
    // Classes are sampled in proportion to the square root of their size. Otherwise the largest would win most close
    // votes.
    const drawClass = weighted(this.members, ({ length }) => Math.sqrt(length));
    for (let draw = 0; draw < data.draws; draw++) {
      const classRows = drawClass(random);
      drawn[classRows[Math.floor(random.next() * classRows.length)]!]!++;
    }
    // The rows of every spine so far, end to end. Spines are grown in the order in which they were made.
    const rows = integers();
    const ends = integers();
    drawn.forEach((times, row) => times > 0 && rows.push(row));
    ends.push(rows.length);

    const offsets = integers();
    const columns = integers();
    const leaves = integers();
    const favoured = integers();
    const gains: number[] = [];
    for (let spine = 0; spine < ends.length; spine++) {
      offsets.push(columns.length);
      const spineRows = rows.values.subarray(spine === 0 ? 0 : ends.get(spine - 1), ends.get(spine));
      totals.fill(0);
      for (const row of spineRows) {
        totals[data.classes[row]!]! += drawn[row]!;
        live[row] = drawn[row]! * CLASSES + data.classes[row]!;
      }
      if (this.isMixed()) this.buildIndex(spineRows);
      for (let column; this.isMixed() && (column = this.bestColumn(random)) >= 0;) {
        gains.push(this.gainOf(column));
        favoured.push(this.favouredClass());
        columns.push(column);
        for (let at = this.starts[column]!, end = at + this.sizes[column]!; at < end; at++) {
          rows.push(this.index[at]!);
          live[this.index[at]!] = 0;
        }
        ends.push(rows.length);
        for (let k = 0; k < totals.length; k++) totals[k]! -= having[k]!;
      }
      leaves.push(this.majorityClass(random));
      while (this.pooled > 0) this.sizes[this.pool[--this.pooled]!] = 0;
      for (const row of spineRows) live[row] = 0;
    }
    offsets.push(columns.length);
    return {
      tree: { offsets: offsets.view().slice(), items: columns.view().slice(), leaves: leaves.view().slice() },
      gains: Float32Array.from(gains),
      favoured: favoured.view().slice(),
    };
  }

  private isMixed(): boolean {
    let present = 0;
    for (let k = 0; k < this.totals.length; k++) if (this.totals[k]! > 0) present++;
    return present > 1;
  }

  /** The majority class. Ties are broken at random, so that they do not all go to the first class. */
  private majorityClass(random: Random): number {
    const { totals } = this;
    let best = 0;
    for (let k = 1, tied = 1; k < totals.length; k++) {
      if (totals[k]! > totals[best]!) {
        best = k;
        tied = 1;
      } else if (totals[k] === totals[best] && totals[k]! > 0 && random.next() * ++tied < 1) best = k;
    }
    return best;
  }

  private favouredClass(): number {
    const { totals, having } = this;
    let all = 0;
    let had = 0;
    let best = 0;
    for (let k = 0; k < totals.length; k++) {
      all += totals[k]!;
      had += having[k]!;
    }
    for (let k = 1; k < totals.length; k++)
      if (having[k]! - (had * totals[k]!) / all > having[best]! - (had * totals[best]!) / all) best = k;
    return best;
  }

  private buildIndex(rows: Int32Array): void {
    const { starts, sizes, pool } = this;
    const { offsets, items } = this.data;
    let pooled = 0;
    for (const row of rows)
      for (let at = offsets[row]!, end = offsets[row + 1]!; at < end; at++)
        if (sizes[items[at]!]!++ === 0) pool[pooled++] = items[at]!;
    let length = 0;
    for (let at = 0; at < pooled; at++) starts[pool[at]!] = length += sizes[pool[at]!]!;
    if (length > this.index.length) this.index = new Int32Array(length + (length >> 3));
    const { index } = this;
    for (const row of rows)
      for (let at = offsets[row]!, end = offsets[row + 1]!; at < end; at++) index[--starts[items[at]!]!] = row;
    this.pooled = pooled;
  }

  /**
   * The decrease in weighted Gini impurity from splitting on a column; -1 if it does not divide the node. As side
   * effects, it fills `having` with the class weights of the column's rows, and drops rows that have left the spine
   * from the index.
   */
  private gainOf(column: number): number {
    const { index, live, having, totals } = this;
    const start = this.starts[column]!;
    let kept = start;
    for (let k = 0; k < having.length; k++) having[k] = 0;
    for (let at = start, end = start + this.sizes[column]!; at < end; at++) {
      const row = index[at]!;
      const packed = live[row]!;
      // Written without a branch, so that the processor can prefetch many rows.
      index[kept] = row;
      kept += Number(packed !== 0);
      having[packed & (CLASSES - 1)]! += packed >> CLASS_BITS;
    }
    this.sizes[column] = kept - start;
    let had = 0;
    let all = 0;
    let inside = 0;
    let outside = 0;
    let whole = 0;
    for (let k = 0; k < having.length; k++) {
      had += having[k]!;
      all += totals[k]!;
      inside += having[k]! * having[k]!;
      outside += (totals[k]! - having[k]!) * (totals[k]! - having[k]!);
      whole += totals[k]! * totals[k]!;
    }
    return had === 0 || had === all ? -1 : Math.max(inside / had + outside / (all - had) - whole / all, 0);
  }

  /** The best of √n columns drawn from the n that still divide the node, or -1 if none does. */
  private bestColumn(random: Random): number {
    const { pool } = this;
    let best = -1;
    let bestGain = -1;
    for (let tried = 0; tried < this.pooled && tried * tried < this.pooled;) {
      const candidate = tried + Math.floor(random.next() * (this.pooled - tried));
      const column = pool[candidate]!;
      const gain = this.gainOf(column);
      if (gain < 0) {
        this.sizes[column] = 0;
        pool[candidate] = pool[--this.pooled]!;
        continue;
      }
      pool[candidate] = pool[tried]!;
      pool[tried++] = column;
      if (gain > bestGain) {
        best = column;
        bestGain = gain;
      }
    }
    return best;
  }
}
