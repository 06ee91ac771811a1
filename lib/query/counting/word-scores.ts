import { integers, take } from "../../dataset/buffers/columns";
import { topIndices } from "../../ml/sparse";
import { type KeyColumns, NO_KEY } from "./plan";

/** The prior's weight in words, distributed as in all categories together. */
export const PRIOR = 500;
/** Scoring the long tail of rare words would take most of the time, and none of them comes near the top. */
export const RAREST = 10_000;

/**
 * Reduces the uses by category and word to the rows that may be listed, with the columns that the SQL scores them by.
 * It computes the same scores, and keeps every row within rounding error of the cutoff.
 */
export function candidates(
  { category_key: categories, word_key: words, uses }: KeyColumns,
  rank: "frequent" | "distinctive",
  top: number,
): Record<string, Int32Array | Float64Array> {
  const everywhere = new Float64Array(words!.reduce((most, word) => Math.max(most, word + 1), 0));
  const starts = [0];
  let total = 0;
  for (let row = 0; row < uses!.length; row++) {
    everywhere[words![row]!]! += uses![row]!;
    total += uses![row]!;
    // A category's rows come together.
    if (categories![row + 1] !== categories![row]) starts.push(row + 1);
  }

  const rows = integers();
  const sizes = [] as number[];
  starts.slice(1).forEach((end, index) => {
    const size = uses!.subarray(starts[index], end).reduce((sum, count) => sum + count, 0);
    const own = [] as number[];
    const measures = [] as number[];
    for (let row = starts[index]!; row < end; row++) {
      const count = uses![row]!;
      const all = everywhere[words![row]!]!;
      if (count < size / (RAREST * top)) continue;
      const here = count + (PRIOR * all) / total;
      const elsewhere = all - count + (PRIOR * all) / total;
      const odds = here / (size + PRIOR - here) / (elsewhere / (total - size + PRIOR - elsewhere));
      const score = Math.log(odds) / Math.sqrt(1 / here + 1 / elsewhere);
      own.push(row);
      measures.push(rank === "frequent" ? count : Number.isFinite(score) ? score : 0);
    }
    const last = measures[topIndices(measures, top).at(-1)!]!;
    own.forEach((row, at) => {
      if (measures[at]! <= last - 1e-5) return;
      rows.push(row);
      sizes.push(size);
    });
  });
  const kept = rows.view();
  return {
    k: take(categories!, kept).map((key) => (key === NO_KEY ? -1 : key)),
    size: Float64Array.from(sizes),
    total: new Float64Array(kept.length).fill(total),
    word_key: take(words!, kept),
    uses: Float64Array.from(take(uses!, kept)),
    everywhere: Float64Array.from(kept, (row) => everywhere[words![row]!]!),
  };
}
