import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryJournalFile } from "../testing/engines";
import { Journal } from "./journal";

const records = fc.array(fc.int32Array({ maxLength: 6 }), { minLength: 1, maxLength: 6 });
const keyOf = (index: number) => Int32Array.of(index, ~index);

test("a journal truncated anywhere returns its complete records, and can be appended to", () => {
  fc.assert(
    fc.property(records, fc.nat(), (values, cut) => {
      const file = memoryJournalFile();
      const journal = new Journal(file);
      const ends = values.map((one, index) => (journal.add(keyOf(index), one), file.read().length));
      const length = cut % (ends.at(-1)! + 1);
      file.truncate(length);
      new Journal(file).add(keyOf(99), Int32Array.of(7));
      const reopened = new Journal(file);
      values.forEach((one, index) =>
        expect(reopened.get(keyOf(index))).toEqual(ends[index]! <= length ? one : undefined),
      );
      expect(reopened.get(keyOf(99))).toEqual(Int32Array.of(7));
    }),
  );
});

test("a damaged byte never gives wrong labels", () => {
  fc.assert(
    fc.property(records, fc.nat(), fc.integer({ min: 1, max: 255 }), (values, place, flip) => {
      const file = memoryJournalFile();
      const journal = new Journal(file);
      values.forEach((one, index) => journal.add(keyOf(index), one));
      file.read()[place % file.read().length]! ^= flip;
      const reopened = new Journal(file);
      const found = values.map((_, index) => reopened.get(keyOf(index)));
      expect(found).toContain(undefined);
      found.forEach((one, index) => expect(one ?? values[index]).toEqual(values[index]));
    }),
  );
});
