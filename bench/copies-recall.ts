// Measures the groups of copies against an exhaustive comparison: npx tsx bench/copies-recall.ts FILE... [--sample N]
// Each argument is imported on its own, and may be a file, a folder or a dataset. Run npm run build:cli first.
import { parseArgs } from "node:util";
import { datasetParts, engineOn } from "../lib/cli/open-dataset";
import { sequence, textColumn } from "../lib/dataset/buffers/columns";
import { sql } from "../lib/dataset/sql";
import { groupTexts } from "../lib/ml/copies/grouping";
import { listWords } from "../lib/ml/copies/words";
import { workAlone } from "../lib/ml/jobs";
import { createRandom } from "../lib/ml/random";
import { TWEET_TYPES } from "../lib/tweet/tweet";

const { values: flags, positionals: paths } = parseArgs({
  allowPositionals: true,
  options: { sample: { type: "string", default: "Infinity" } },
});

const MIN_SIMILARITY = 0.8;

/** Returns a test of whether any other text is similar to one. It counts the words that it shares with every text. */
function copyTester({ offsets, items }: { offsets: Int32Array; items: Int32Array }): (row: number) => boolean {
  const wordsOf = (row: number): Int32Array => items.subarray(offsets[row], offsets[row + 1]);
  const rowsWith = new Map<number, number[]>();
  for (let row = 0; row + 1 < offsets.length; row++)
    for (const word of wordsOf(row)) (rowsWith.get(word) ?? rowsWith.set(word, []).get(word)!).push(row);
  const shared = new Int32Array(offsets.length - 1);
  return (row) => {
    const own = wordsOf(row);
    shared.fill(0);
    for (const word of own) for (const other of rowsWith.get(word)!) shared[other]!++;
    const unionWith = (other: number): number => own.length + offsets[other + 1]! - offsets[other]! - shared[other]!;
    return shared.some((count, other) => other !== row && count > 0 && count / unionWith(other) >= MIN_SIMILARITY);
  };
}

for (const path of paths) {
  const engine = await engineOn(await datasetParts([path], {}));
  const rows = await engine.query<{ text: string; truncated: boolean; time_ms: number | null }>(
    sql`SELECT text, truncated, time_ms FROM tweets WHERE type_key <> ${TWEET_TYPES.indexOf("retweet")} ORDER BY tweet_key`,
  );
  await engine.close();
  const truncated = Int32Array.from(rows, (row) => Number(row.truncated));
  const texts = textColumn(rows.map(({ text }) => text));
  const lists = listWords({ texts, truncated, progress: [0, 1] }, workAlone());
  const times = Float64Array.from(rows, (row) => row.time_ms ?? 0);
  const { leaders } = groupTexts(
    { pages: [lists], truncated, keys: sequence(rows.length), times, minSimilarity: MIN_SIMILARITY },
    workAlone(),
  );
  const sizes = new Int32Array(rows.length);
  for (const leader of leaders) if (leader >= 0) sizes[leader]!++;

  const random = createRandom(1);
  const size = Number(flags.sample);
  const checked =
    rows.length <= size ? [...rows.keys()] : Array.from({ length: size }, () => random.int(0, rows.length - 1));
  const copied = checked.filter(copyTester(lists));
  const grouped = copied.filter((row) => sizes[leaders[row]!]! > 1);
  const recall = ((100 * grouped.length) / copied.length).toFixed(1);
  console.log(
    `${path}: ${rows.length} tweets, ${checked.length} checked, ${copied.length} with a near-copy, ${recall}% of them in a group`,
  );
}
