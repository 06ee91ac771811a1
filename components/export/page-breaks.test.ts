import fc from "fast-check";
import { expect, test } from "vitest";
import { MAX_WHOLE_HEIGHT, findPageBreaks } from "./page-breaks";

const rows = (count: number) => Array.from({ length: count }, (_, at) => ({ top: at * 30, bottom: at * 30 + 20 }));

test("only a picture that no page can hold is divided", () => {
  expect(findPageBreaks(rows(30), 0, MAX_WHOLE_HEIGHT)).toEqual([0, MAX_WHOLE_HEIGHT]);
  expect(findPageBreaks(rows(32), 0, 960)).toEqual([0, 170, 320, 470, 620, 770, 960]);
});

test("no break goes through a shape", () => {
  const shapes = fc.array(fc.tuple(fc.nat(3000), fc.nat(200)).map(([top, size]) => ({ top, bottom: top + size / 3 })));
  fc.assert(
    fc.property(shapes, (drawn) => {
      const edges = findPageBreaks(drawn, 0, 3100);
      expect(edges).toEqual([...new Set([0, ...edges, 3100])].sort((a, b) => a - b));
      expect(drawn.filter(({ top, bottom }) => edges.some((edge) => top < edge && edge < bottom))).toEqual([]);
    }),
    { seed: 1 },
  );
});
