import { createRandom } from "../../random";
import type { Examples } from "../../sparse";
import { type Work, runInParallel } from "../../work";
import type { ForestModel } from "./tree";
import { type ForestData, type GrownTree, TreeGrower } from "./tree-grower";

export const TREES = 100;
/** The largest bootstrap sample. A tree's size and training time grow faster than linearly with the sample. */
export const MAX_DRAWS = 100_000;

export function growTrees({ data, seeds }: { data: ForestData; seeds: number[] }, { report }: Work): GrownTree[] {
  const grower = new TreeGrower(data);
  return seeds.map((seed, index) => {
    report("", index / seeds.length);
    return grower.grow(seed);
  });
}

/** Fits a random forest. `importances` is the mean decrease in impurity, by column and favoured class. */
export async function fitForest(
  { matrix: { offsets, items, width }, ...examples }: Examples,
  seed: number,
  work: Work,
): Promise<{ model: ForestModel; importances: Float32Array }> {
  const tweets = examples.weights.reduce((sum, weight) => sum + weight, 0);
  // Copy `items`, because posting a view to a thread would copy its whole underlying buffer.
  const data = { offsets, items: items.slice(), width, ...examples, draws: Math.min(tweets, MAX_DRAWS) };
  const random = createRandom(seed);
  const seeds = Array.from({ length: TREES }, () => random.int(0, 2 ** 31));
  // Starting a thread takes longer than growing a forest on a few thousand words.
  const threads = items.length < 50_000 ? 1 : Math.min(work.threads, 8);
  const size = Math.ceil(TREES / threads);
  const inputs = Array.from({ length: threads }, (_, part) => ({
    data,
    seeds: seeds.slice(part * size, (part + 1) * size),
  }));
  const grown = (await runInParallel(work, "", "growTrees", inputs)).flat();

  const importances = new Float32Array(width * examples.classCount);
  for (const { tree, gains, favoured } of grown)
    tree.items.forEach(
      (column, at) => (importances[column * examples.classCount + favoured[at]!]! += gains[at]! / TREES),
    );
  return { model: { kind: "forest", trees: grown.map(({ tree }) => tree) }, importances };
}
