import fc from "fast-check";
import { expect, test } from "vitest";
import { narrowed, readLabelTests } from "./labels";

test("a value is read as its tests", () => {
  expect(readLabelTests("Topic=arts, crafts, emotion = joy")).toEqual([
    { task: "topic", label: "arts, crafts" },
    { task: "emotion", label: "joy" },
  ]);
  for (const value of ["", "negative", "=negative", "a b=c"]) expect(readLabelTests(value)).toBeNull();
});

test("narrowing by a label that some selected tweet has selects just the tweets that have it", () => {
  const label = fc.constantFrom("a", "b", "c");
  const tweet = fc.record({ one: label.map((only) => [only]), many: fc.uniqueArray(label) });
  const labelTest = fc.record({ task: fc.constantFrom("one", "many"), label });
  const value = fc
    .array(labelTest, { minLength: 1, maxLength: 2 })
    .map((tests) => tests.map((one) => `${one.task}=${one.label}`).join());
  const passes = (labels: Record<string, string[]>, values: string[]) =>
    values.length === 0 ||
    values.some((one) => readLabelTests(one)!.every(({ task, label }) => labels[task]!.includes(label)));
  fc.assert(
    fc.property(
      fc.array(tweet, { minLength: 8 }),
      fc.array(value, { maxLength: 3 }),
      labelTest,
      (tweets, values, wanted) => {
        const expected = tweets.filter((one) => passes(one, values) && one[wanted.task].includes(wanted.label));
        fc.pre(expected.length > 0);
        expect(tweets.filter((one) => passes(one, narrowed(values, wanted, wanted.task === "many")))).toEqual(expected);
      },
    ),
  );
});
