import fc from "fast-check";
import { expect, test } from "vitest";
import type { Engine } from "../../engine/engine";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { thread } from "./thread";

const idOf = (number: number | null): string => (number === null ? "" : String(100_000 + number));

/** Each tweet is its number, its parent's, and its conversation's. */
async function threadsOf(tweets: readonly (readonly [number, number | null, number?])[]): Promise<Engine> {
  const lines = tweets.map(([id, parent, conversation]) =>
    [
      idOf(id),
      new Date(1.7e12 + id * 1000).toISOString(),
      `user${id % 3}`,
      `Message ${id}`,
      idOf(parent),
      idOf(conversation ?? null),
    ].join(),
  );
  const text = ["id,created_at,screen_name,text,in_reply_to_status_id,conversation_id", ...lines].join("\n");
  return engineOf(await openNative(), [{ name: "t.csv", text }]);
}

async function outline(engine: Engine, id: number, top?: number): Promise<string[]> {
  const { rows } = await ask(engine, thread, { id: idOf(id), top });
  return rows.map((row) => `${">".repeat(row.depth)}${Number(row.id) - 100_000}${row.parent_missing ? "?" : ""}`);
}

test("missing parents, conversations, cycles and the filter", async () => {
  const engine = await threadsOf([
    [1, null],
    [4, 1],
    [2, 1],
    [5, 2],
    [11, 10],
    [12, 10],
    [13, 11],
    [20, 22],
    [21, 20],
    [22, 21],
    [23, 22],
    [30, null, 30],
    [32, 31, 30],
    [33, 32, 30],
  ]);
  expect(await outline(engine, 4)).toEqual(["1", ">2", ">>5", ">4"]);
  expect(await outline(engine, 13)).toEqual(["11?", ">13", "12?"]);
  expect(await outline(engine, 10)).toEqual(["11?", ">13", "12?"]);
  expect(await outline(engine, 23)).toEqual(["20", ">21", ">>22", ">>>23"]);
  expect(await outline(engine, 33)).toEqual(["30", "32?", ">33"]);
  expect(await outline(engine, 5, 3)).toEqual(["1", ">2", ">>5"]);

  const { rows } = await ask(engine, thread, { id: `https://x.com/user1/status/${idOf(4)}` }, { author: ["user2"] });
  expect(rows.map(({ selected }) => selected)).toEqual([false, true, true, false]);
  await expect(outline(engine, 99)).rejects.toThrow('no tweet with the id "100099"');
  await expect(ask(engine, thread)).rejects.toThrow("either --id or --tweet-key");
});

test("a deep and wide thread takes few queries", async () => {
  const chain = Array.from({ length: 1500 }, (_, id) => [id, id === 0 ? null : id - 1] as const);
  const leaves = Array.from({ length: 1500 }, (_, at) => [2000 + at, 700] as const);
  const engine = await threadsOf([...chain, ...leaves]);
  let queries = 0;
  const counting: Engine = { ...engine, query: (query) => (queries++, engine.query(query)) };
  const { rows } = await ask(counting, thread, { id: idOf(1499), top: 10 });
  expect(rows.map(({ depth }) => depth)).toEqual(Array.from({ length: 10 }, (_, at) => 1490 + at));
  expect(rows[0]!.thread_tweets).toBe(3000);
  expect(queries).toBeLessThanOrEqual(12);
});

test("Mastodon's replies name their parent by the number in its address", async () => {
  const status = (id: string, parent: string | null): object => ({
    id,
    uri: `https://social.example/users/ana/statuses/${id}`,
    created_at: "2025-03-03T00:00:00Z",
    content: `<p>Post ${id}</p>`,
    account: { id: "1", acct: "ana", url: "https://social.example/@ana" },
    in_reply_to_id: parent,
    favourites_count: 0,
    reblogs_count: 0,
  });
  const statuses = [status("114095554560000001", null), status("114095554560000002", "114095554560000001")];
  const engine = await engineOf(await openNative(), [{ name: "t.json", text: JSON.stringify(statuses) }]);
  const { rows } = await ask(engine, thread, { tweetKey: 1 });
  expect(rows.map(({ parent, depth }) => [parent, depth])).toEqual([
    [null, 0],
    [rows[0]!.id, 1],
  ]);
});

test("a thread is the connected part of any graph of replies", async () => {
  // A parent is mostly the previous tweet, which makes long chains, and may be missing or close a cycle.
  const parent = fc.oneof({ arbitrary: fc.constant(-1), weight: 4 }, fc.nat(45), fc.constant(null));
  const graphs = fc.array(parent, { minLength: 1, maxLength: 40, size: "max" });
  await fc.assert(
    fc.asyncProperty(graphs, fc.nat(), async (drawn, pick) => {
      const parents = drawn.map((one, id) => (one === -1 ? (id > 0 ? id - 1 : null) : one === id ? null : one));
      const start = pick % parents.length;
      const connected = new Set([start]);
      for (const id of connected)
        parents.forEach((one, child) => one !== null && (one === id || child === id) && connected.add(one).add(child));

      const engine = await threadsOf(parents.map((one, id) => [id, one]));
      const { rows } = await ask(engine, thread, { id: idOf(start) });
      expect(rows.map(({ id }) => id).sort()).toEqual(
        [...connected]
          .filter((id) => id < parents.length)
          .map(idOf)
          .sort(),
      );
      rows.forEach(({ depth, parent }, at) => {
        if (depth > 0)
          expect(rows.slice(0, at).findLast((row) => row.depth < depth)).toMatchObject({
            id: parent,
            depth: depth - 1,
          });
      });
    }),
    { numRuns: 12, seed: 19 },
  );
});
