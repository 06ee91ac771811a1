import fc from "fast-check";
import { expect, test } from "vitest";
import { workAlone } from "../../jobs";
import { createRandom } from "../../random";
import { listsOf } from "../../sparse";
import { fitForest } from "./forest";
import { type Tree, predictForest } from "./tree";
import { TreeGrower } from "./tree-grower";

const WIDTH = 8;
const row = fc.uniqueArray(fc.nat(WIDTH - 1));

function examplesOf(rows: number[][], classes: number[], width = WIDTH) {
  const lists = listsOf(rows);
  const matrix = { ...lists, values: new Float32Array(lists.items.length).fill(1), width };
  return { matrix, classes: Int32Array.from(classes), weights: new Int32Array(rows.length).fill(1), classCount: 3 };
}

/** A reference implementation that walks one row down a tree, one split at a time. */
function walk({ offsets, items, leaves }: Tree, columns: number[], spine = 0): number {
  for (let question = offsets[spine]!; question < offsets[spine + 1]!; question++)
    if (columns.includes(items[question]!)) return walk({ offsets, items, leaves }, columns, question + 1);
  return leaves[spine]!;
}

test("a tree learns every row that it drew, and predicts as a plain walk does", () => {
  const distinct = fc.uniqueArray(fc.tuple(row, fc.nat(2)), {
    minLength: 1,
    maxLength: 40,
    selector: ([one]) => one.toSorted().join(),
  });
  fc.assert(
    fc.property(distinct, fc.array(row), fc.integer(), (labelled, others, seed) => {
      const { matrix, ...rest } = examplesOf(
        labelled.map(([one]) => one),
        labelled.map(([, k]) => k),
      );
      // So many draws leave no row out.
      const { tree } = new TreeGrower({ ...matrix, ...rest, draws: 2000 }).grow(seed);
      for (const [columns, k] of labelled) expect(walk(tree, columns)).toBe(k);
      const votes = predictForest({ kind: "forest", trees: [tree] }, { ...listsOf(others), width: WIDTH }, 3);
      expect([...votes]).toEqual(others.flatMap((columns) => [0, 1, 2].map((k) => Number(k === walk(tree, columns)))));
    }),
  );
});

test("a forest learns what no linear model can, and is the same on any number of threads", async () => {
  const random = createRandom(1);
  const rows = Array.from({ length: 9000 }, () => [...Array(14).keys()].filter(() => random.chance(0.5)));
  const classes = rows.map((columns) => Number(columns.includes(0) !== columns.includes(1)));
  const train = examplesOf(rows.slice(300), classes.slice(300), 14);
  const { model, importances } = await fitForest(train, 5, workAlone());
  const votes = predictForest(model, examplesOf(rows.slice(0, 300), [], 14).matrix, 3);
  expect(classes.slice(0, 300).filter((k, at) => votes[at * 3 + k]! > 0.5).length).toBeGreaterThan(290);
  expect(Math.min(...importances.slice(0, 2), ...importances.slice(3, 5))).toBeGreaterThan(
    Math.max(...importances.slice(6)),
  );
  expect(new Set(model.trees.map((tree) => tree.items[0])).size).toBeGreaterThan(5);
  const shared = await fitForest(train, 5, { ...workAlone(), threads: 7 });
  expect(JSON.stringify(shared.model) === JSON.stringify(model)).toBe(true);
});
