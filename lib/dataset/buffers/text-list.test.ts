import fc from "fast-check";
import { expect, test } from "vitest";
import { textAt, textColumn } from "./columns";

const anyUnits = fc
  .array(fc.oneof(fc.nat(0xffff), fc.nat(127), fc.integer({ min: 0xd7fe, max: 0xe001 })))
  .map((units) => String.fromCharCode(...units));

test("texts are encoded as TextEncoder does it, lone surrogates included", () => {
  fc.assert(
    fc.property(fc.array(fc.oneof(anyUnits, fc.string({ unit: "binary" }))), (texts) => {
      const column = textColumn(texts);
      expect([...column.bytes]).toEqual(texts.flatMap((text) => [...new TextEncoder().encode(text)]));
      expect(texts.map((_, index) => textAt(column, index))).toEqual(texts.map((text) => text.toWellFormed()));
    }),
  );
});
