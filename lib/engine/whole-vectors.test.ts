import fc from "fast-check";
import { expect, test } from "vitest";
import { sequence, textAt, textColumn } from "../dataset/buffers/columns";
import type { Writer } from "../dataset/database";
import { sql } from "../dataset/sql";
import type { Batch } from "../dataset/tables";
import { inWholeVectors } from "./whole-vectors";

const batchOf = (length: number, start: number) => {
  const domain_key = sequence(length, start);
  return { domain_key, domain: textColumn(Array.from(domain_key, (key) => `é${key}`)) };
};
const writerWith = (append: (batch: Batch<"domains">) => Promise<unknown>) =>
  inWholeVectors({ query: async () => [], append: (_: string, batch: never) => append(batch) } as unknown as Writer);

test("rows arrive once and in order, in whole vectors except for the last", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(fc.nat(20_000), { maxLength: 5 }), async (lengths) => {
      const got: Batch<"domains">[] = [];
      const writer = writerWith(async (batch) => got.push(batch));
      let total = 0;
      for (const length of lengths) await writer.append("domains", batchOf(length, (total += length) - length));
      await writer.query(sql`COMMIT`);
      const rows = got.flatMap(({ domain_key, domain }) =>
        Array.from(domain_key, (key, at) => key + textAt(domain, at)),
      );
      expect(rows.join()).toBe(Array.from({ length: total }, (_, key) => `${key}é${key}`).join());
      expect(got.slice(0, -1).filter(({ domain_key }) => domain_key.length % 2048)).toEqual([]);
    }),
    { numRuns: 20 },
  );
});

test("an insert that fails stops the commit", async () => {
  const writer = writerWith(() => Promise.reject(new Error("full")));
  await writer.append("domains", batchOf(20_480, 0));
  await expect(writer.query(sql`COMMIT`)).rejects.toThrow("full");
});
