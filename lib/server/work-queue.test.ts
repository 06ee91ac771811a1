import fc from "fast-check";
import { expect, test } from "vitest";
import { WorkQueue } from "./work-queue";

const never = new AbortController().signal;

test("no slot or affinity key is used twice at once, and every task that is not cancelled runs", async () => {
  const piece = fc.record({
    affinityKey: fc.constantFrom(undefined, "a", "b", "c"),
    off: fc.boolean(),
    fails: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.integer({ min: 1, max: 3 }), fc.array(piece), async (order, size, pieces) => {
      const turns = new WorkQueue(size, 100);
      const inUse = new Set<string | number>();
      const outcomes = pieces.map(({ affinityKey, off, fails }) => {
        const stop = new AbortController();
        if (off) void order.schedule(Promise.resolve()).then(() => stop.abort("off"));
        const work = async (slot: number) => {
          const own = affinityKey ? [slot, affinityKey] : [slot];
          if (slot >= size || own.some((one) => inUse.has(one))) return "clash";
          own.forEach((one) => inUse.add(one));
          await order.schedule(Promise.resolve());
          own.forEach((one) => inUse.delete(one));
          return fails ? Promise.reject("done") : "done";
        };
        return turns.take(stop.signal, affinityKey, work).catch((reason) => reason);
      });
      (await order.waitFor(Promise.all(outcomes))).forEach((outcome, at) =>
        expect(pieces[at]!.off ? ["done", "off"] : ["done"]).toContain(outcome),
      );
    }),
  );
});

test("an affinity key returns to its slot, and a new key takes the least recently used slot", async () => {
  const turns = new WorkQueue(2, 9);
  const slots = [] as number[];
  for (const affinityKey of ["a", "b", "a", undefined, "c", "a"])
    slots.push(await turns.take(never, affinityKey, async (slot) => slot));
  expect(slots).toEqual([0, 1, 0, 0, 1, 0]);
});

test("a task is refused when the queue is full", async () => {
  const turns = new WorkQueue(1, 1);
  const take = () => turns.take(never, undefined, () => new Promise(() => {}));
  void [take(), take()];
  await expect(take()).rejects.toMatchObject({ status: 503 });
});
