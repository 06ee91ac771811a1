import fc from "fast-check";
import { expect, test } from "vitest";
import { ngramModel, strideOf } from "./ngram-model";
import { ngramsOf, rowOf, ngramWeight } from "./ngrams";

const ROWS = 7;
const COLUMNS = [3, 0, 4, 1, 2].map((logit) => ({ logit, step: 0.5 }));
const STRIDE = strideOf(COLUMNS.length);
const SIZE = ROWS * STRIDE;

test("packed sums equal plain ones, even with extreme weights and long texts", () => {
  const blocks = fc.oneof(
    fc.int8Array({ minLength: SIZE, maxLength: SIZE }),
    fc.constantFrom(-128, 127).map((weight) => new Int8Array(SIZE).fill(weight)),
  );
  fc.assert(
    fc.property(blocks, fc.lorem({ maxCount: 200 }), (block, text) => {
      const header = { tables: [{ rows: ROWS, columns: COLUMNS }], biases: [1, 1, 1, 1, 1], thresholds: [] };
      const logits = ngramModel({ header, blocks: [block] })(text);
      const { words, pieces } = ngramsOf(text);
      COLUMNS.forEach(({ logit, step }, column) => {
        const sum = (hashes: Uint32Array) =>
          ngramWeight(hashes.length) *
          hashes.reduce((total, hash) => total + block[rowOf(hash, ROWS) * STRIDE + column]!, 0);
        expect(logits[logit]).toBeCloseTo(1 + step * (sum(words) + sum(pieces)), 2);
      });
    }),
  );
});
