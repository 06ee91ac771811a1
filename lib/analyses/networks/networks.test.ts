import fc from "fast-check";
import { expect, test } from "vitest";
import { textColumn } from "../../dataset/buffers/columns";
import { openNative } from "../../engine/native";
import { edgeListOf, gexfOf } from "../../export/graph-files";
import { findCoordination } from "../../ml/graphs/coordination";
import { fingerprintItems } from "../../ml/graphs/shared-items";
import { layOut } from "../../ml/graphs/layout";
import { workAlone } from "../../ml/jobs";
import { ask, engineOf } from "../../testing/engines";
import { localContext } from "../computation";
import { NO_FILTER } from "../../query/filter/filter";
import { select } from "../../query/select";
import { coordination, coordinationGroups } from "./coordination";
import { wholeGraph } from "./edges";
import { network, networkCommunities, networkNodes } from "./network";

const datasetOf = async (header: string, rows: string[]) =>
  engineOf(await openNative(), [{ name: "t.csv", text: `${header}\n${rows.join("\n")}\n` }]);

const clique = (names: string[], tags: string) =>
  names.flatMap((from) => names.map((to) => `${from},@${to} ${tags} #all`));
const camps = await datasetOf("screen_name,text", [
  ...clique(["ash", "birch", "cedar", "elm"], "#trees #Bark"),
  ...clique(["cod", "eel", "ling"], "#fish"),
  "COD,@Ash @ash",
]);

test("two camps are two communities, each with its own hashtags, and nobody links to themselves", async () => {
  const { rows } = await ask(camps, networkCommunities, { kind: "mention" });
  expect(
    rows.map(({ nodes, accounts, hashtags }) => [nodes, accounts.toSorted().join(), hashtags.toSorted().join()]),
  ).toEqual([
    [4, "ash,birch,cedar,elm", "Bark,trees"],
    [3, "cod,eel,ling", "fish"],
  ]);
  const nodes = (await ask(camps, networkNodes, { kind: "mention" })).rows;
  expect(nodes[0]).toMatchObject({ node: "ash", weight_in: 4, weight_out: 3 });
  expect(nodes.reduce((sum, { pagerank }) => sum + pagerank, 0)).toBeCloseTo(1, 6);
});

test("hashtags are joined once for each tweet that has both", async () => {
  const { rows } = await ask(camps, network, { kind: "hashtag" });
  expect(rows.map(({ source, target, weight }) => `${source} ${target} ${weight}`)).toEqual([
    "all Bark 16",
    "all trees 16",
    "Bark trees 16",
    "all fish 9",
  ]);
});

test("a cut keeps the strongest nodes and says so, and the downloads have all", async () => {
  const { rows, notes } = await ask(camps, network, { kind: "mention", nodes: 4 });
  expect(new Set(rows.map(({ source }) => source))).toEqual(new Set(["ash", "birch", "cedar", "elm"]));
  expect(notes[0]).toContain("4 of 7 nodes and 12 of 19 edges, with about 63% of the weight");
  const graph = await wholeGraph(await select(camps, NO_FILTER), "mention");
  const hostile = { ...graph, names: ['="<a>"\u0001', ...graph.names.slice(1)] };
  const gexf = [...gexfOf(hostile, true)].join("");
  expect([gexf.match(/<node /g)!.length, gexf.match(/<edge /g)!.length]).toEqual([7, 19]);
  expect(gexf).toContain('label="=&#34;&#60;a&#62;&#34; "');
  expect([...edgeListOf(hostile)].join("").split("\r\n")[1]).toBe(`"'=""<a>""\u0001",birch,1`);
});

test("a cut keeps an account that many mention once each, though none of them is strong", async () => {
  const fans = Array.from({ length: 30 }, (_, fan) => `fan${fan},@star hello`);
  const pairs = Array.from({ length: 10 }, (_, pair) => [1, 2].map((to) => `talker${pair},@friend${pair}_${to} hi`));
  const sparse = await datasetOf("screen_name,text", [...fans, ...pairs.flat(), "ann,@bo @bo hi", "bo,@ann hi"]);
  const { rows, notes } = await ask(sparse, networkNodes, { kind: "mention", nodes: 13 });
  expect(rows.find(({ node }) => node === "star")).toMatchObject({ weight_in: 10 });
  expect(rows.map(({ node }) => node)).toEqual(expect.arrayContaining(["ann", "bo"]));
  expect(notes[0]).toContain("13 of 63 nodes");
});

test("the layout is seeded, and puts a community together", async () => {
  const { graph, communities } = await network.compute(
    localContext(await select(camps, NO_FILTER)),
    network.params.parse({ kind: "mention" }),
  );
  const places = layOut({ edges: graph, communities, seed: 1 }, workAlone());
  expect(layOut({ edges: graph, communities, seed: 1 }, workAlone())).toEqual(places);
  const distance = (...names: string[]) => {
    const [a, b] = names.map((name) => graph.names.indexOf(name) * 2) as [number, number];
    return Math.hypot(places[a]! - places[b]!, places[a + 1]! - places[b + 1]!);
  };
  expect(Math.max(distance("birch", "elm"), distance("eel", "ling"))).toBeLessThan(distance("elm", "eel"));
});

const posts = fc.array(
  fc.record({ author: fc.nat(5), item: fc.constantFrom("a", "b", "c", "d", ""), time: fc.nat(40) }),
  { maxLength: 70, size: "max" },
);
const inputOf = (all: { author: number; item: string; time: number }[]) => ({
  keys: Int32Array.from(all.keys()),
  authors: Int32Array.from(all, ({ author }) => author),
  times: Float64Array.from(all, ({ time }) => time),
  fingerprints: fingerprintItems({ items: textColumn(all.map(({ item }) => item)), loose: false }),
});

test("coordination equals brute force, and its evidence holds", () => {
  fc.assert(
    fc.property(posts, fc.nat(10), fc.integer({ min: 1, max: 3 }), (all, window, minShared) => {
      const expected = new Map<string, Set<string>>();
      for (const a of all)
        for (const b of all)
          if (a.author < b.author && a.item !== "" && a.item === b.item && Math.abs(a.time - b.time) <= window)
            expected.set(
              `${a.author} ${b.author}`,
              new Set([...(expected.get(`${a.author} ${b.author}`) ?? []), a.item]),
            );
      const { pairs, leftOut } = findCoordination(
        { ...inputOf(all), window, minShared, budget: Infinity },
        workAlone(),
      );
      expect(pairs.map(({ a, b, shared }) => `${a} ${b} ${shared}`).sort()).toEqual(
        [...expected]
          .filter(([, { size }]) => size >= minShared)
          .map(([pair, { size }]) => `${pair} ${size}`)
          .sort(),
      );
      expect(leftOut.items).toBe(0);
      for (const { a, b, shared, overlap, evidence } of pairs) {
        const itemsOf = (author: number) =>
          new Set(all.filter((post) => post.author === author && post.item !== "").map(({ item }) => item)).size;
        expect(overlap).toBe(shared / Math.min(itemsOf(a), itemsOf(b)));
        expect(evidence).toHaveLength(shared);
        for (const [one, other, gap] of evidence)
          expect([all[one], all[other]]).toMatchObject([
            { author: a },
            { author: b, item: all[one]!.item, time: all[one]!.time + gap },
          ]);
      }
    }),
  );
});

test("a viral item is left out and counted, and the rest is still found", () => {
  const viral = Array.from({ length: 100_000 }, (_, author) => ({ author, item: "viral", time: 0 }));
  const quiet = [0, 1].map((author) => ({ author, item: "quiet", time: 5 }));
  const found = findCoordination(
    { ...inputOf([...viral, ...quiet]), window: 60, minShared: 1, budget: 1e6 },
    workAlone(),
  );
  expect(found).toMatchObject({ pairs: [{ a: 0, b: 1, shared: 1 }], leftOut: { items: 1, posts: 100_000 } });
});

test("retweets, links and texts are told apart, and pairs make groups", async () => {
  const at = (seconds: number) => new Date(1.6e12 + seconds * 1000).toISOString();
  const engine = await datasetOf("created_at,screen_name,text", [
    ...[0, 1000].flatMap((start) => [
      `${at(start)},zed,RT @news: story ${start}`,
      `${at(start + 60)},Amy,RT @news: story ${start}`,
      `${at(start + 120)},bob,RT @news: story ${start}`,
      `${at(start)},cat,Vote  NOW ${start} https://t.co/a${start}`,
      `${at(start + 1)},dan,vote now ${start} https://t.co/b${start}`,
      `${at(start + 2)},eve,look https://t.co/b${start}`,
    ]),
    `${at(5000)},gus,RT @news: https://t.co/one`,
    `${at(5000)},hal,RT @news: https://t.co/other`,
    ",fay,RT @news: story 0",
  ]);
  const pairs = async (params: object) =>
    (await ask(engine, coordination, params)).rows.map((row) => Object.values(row).join(" "));
  expect(await pairs({})).toEqual(["Amy bob 2 1 1", "Amy zed 2 1 1"]);
  expect(await pairs({ minShared: 1 })).toHaveLength(2);
  expect(await pairs({ window: 59 })).toEqual([]);
  expect(await pairs({ minShared: 3 })).toEqual([]);
  expect(await pairs({ by: "text" })).toEqual(["cat dan 2 1 1"]);
  expect(await pairs({ by: "link" })).toEqual(["dan eve 2 1 1"]);
  expect(await ask(engine, coordinationGroups)).toMatchObject({
    rows: [{ size: 3, pairs: 2, density: 2 / 3, accounts: ["Amy", "bob", "zed"] }],
    notes: [expect.stringContaining("not proof"), "1 tweet with no time or no author."],
  });
});

test("a cut never has more nodes than were asked for", async () => {
  // Fewer edges than nodes, from accounts that nobody names: the shape in which a join's filter can pass the LIMIT.
  const pairs = await datasetOf(
    "screen_name,text",
    Array.from({ length: 30 }, (_, pair) => `fan${pair},hello @star${pair}`),
  );
  for (const nodes of [20, 40, 50]) {
    const { rows } = await ask(pairs, networkNodes, { kind: "mention", nodes, top: 100 });
    expect(rows).toHaveLength(2 * Math.max(0, nodes - 30));
  }
});
