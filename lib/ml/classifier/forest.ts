import { createRandom } from "../random";
import type { Examples } from "../sparse";
import { type Work, shareOut } from "../work";
import type { ForestModel } from "./tree";
import { type ForestData, type GrownTree, TreeGrower } from "./tree-grower";

export const TREES = 100;
/** A tree's size and the time to grow it rise faster than its tweets, so it draws no more than this many. */
export const MAX_DRAWS = 100_000;

export function growTrees({ data, seeds }: { data: ForestData; seeds: number[] }, { report }: Work): GrownTree[] {
  const grower = new TreeGrower(data);
  return seeds.map((seed, index) => {
    report("", index / seeds.length);
    return grower.grow(seed);
  });
}

/** A random forest, and how much impurity each column removed in favour of each class. */
export async function fitForest(
  { matrix: { offsets, items, width }, ...examples }: Examples,
  seed: number,
  work: Work,
): Promise<{ model: ForestModel; leads: Float32Array }> {
  const tweets = examples.weights.reduce((sum, weight) => sum + weight, 0);
  // A view would take all of its buffer along to each thread.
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
  const grown = (await shareOut(work, "", "growTrees", inputs)).flat();

  const leads = new Float32Array(width * examples.classCount);
  for (const { tree, gains, favoured } of grown)
    tree.items.forEach((column, at) => (leads[column * examples.classCount + favoured[at]!]! += gains[at]! / TREES));
  return { model: { kind: "forest", trees: grown.map(({ tree }) => tree) }, leads };
}
