import { expect, test } from "vitest";
import { inKeyOrder } from "./columns";

test("columns that come out of order are sorted together", () => {
  expect(inKeyOrder({ keys: Int32Array.of(2, 10, 1), authors: Int32Array.of(20, 100, -1) })).toEqual({
    keys: Int32Array.of(1, 2, 10),
    authors: Int32Array.of(-1, 20, 100),
  });
});
