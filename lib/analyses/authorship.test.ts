import fc from "fast-check";
import { expect, test } from "vitest";
import { openNative } from "../engine/native";
import { naiveAuthorship } from "../testing/authorship";
import { ask, engineOf } from "../testing/engines";
import type { Analysis } from "./analysis";
import { topDomains, topLinks } from "./links/top-links";
import { topHashtags } from "./terms/top-hashtags";
import { topWords } from "./terms/top-words";
import { bursts } from "./topics/bursts";
import { topMentions } from "./users/top-mentions";

const NAMES = ["kiln", "pier", "quay", "weir"];
const tweets = fc.sample(
  fc.record({
    author: fc.constantFrom("ana", "ana", "ben", "cy", "dee", null),
    names: fc.array(fc.constantFrom(...NAMES), { maxLength: 3 }),
  }),
  { numRuns: 30, seed: 5 },
);
tweets.push({ author: null, names: ["nobody"] });

// Each name is a word, a hashtag, a mention, and a domain with two links.
const textOf = (name: string) => `${name} #${name} @${name} https://${name}.example/a https://${name}.example/b`;
const rows = tweets.map(({ author, names }) => `${author ?? ""},the ${names.map(textOf).join(" ")}`);
const plain = await engineOf(await openNative(), [{ name: "t.csv", text: `screen_name,text\n${rows.join("\n")}` }]);

test.each([topWords, topHashtags, topMentions, topDomains, topLinks] as unknown as Analysis[])(
  "$name counts the authors of each row, in SQL and in memory",
  async (analysis) => {
    for (const engine of [plain, { ...plain, cachesColumns: true }])
      for (const rank of ["uses", "authors"])
        for (const without of ["nobody", "ana"]) {
          const found = (await ask(engine, analysis, { rank, top: 20 }, { where: [`-author=${without}`] })).rows;
          expect(found.length).toBe(analysis.name === "top-links" ? 10 : 5);
          for (const row of found) {
            const name = /(\w+)(\.example.*)?$/.exec(Object.values(row)[0] as string)![1]!;
            const own = tweets.filter(({ author, names }) => author !== without && names.includes(name));
            expect(row).toMatchObject(naiveAuthorship(own.map(({ author }) => author)));
          }
          const counts = found.map(({ authors }) => Number(authors));
          if (rank === "authors") expect(counts).toEqual(counts.toSorted((a, b) => b - a));
        }
  },
);

test("a dataset with no authors gives null, and cannot be ranked by them", async () => {
  const engine = await engineOf(await openNative(), [{ name: "t.csv", text: "text\nriver #flood\n" }]);
  expect((await ask(engine, topHashtags)).rows).toEqual([
    { hashtag: "flood", uses: 1, tweets: 1, authors: null, top_author_share: null, top_author: null },
  ]);
  expect(await ask(engine, topHashtags, { rank: "authors" })).toMatchObject({ rows: [], missing: ["author"] });
});

test("a burst gives its authors and its share of the period's tweets", async () => {
  const calm = Array.from({ length: 40 }, (_, at) => `2024-05-0${1 + (at % 4)},user${at},river`);
  const spike = Array.from({ length: 10 }, (_, at) => `2024-05-03,${at < 8 ? "ana" : "ben"},siren siren`);
  const text = `date,screen_name,text\n${[...calm, ...spike].join("\n")}`;
  const engine = await engineOf(await openNative(), [{ name: "t.csv", text }]);
  for (const cachesColumns of [false, true])
    expect((await ask({ ...engine, cachesColumns }, bursts, { unit: "day" })).rows).toMatchObject([
      { period: "2024-05-03", term: "siren", uses: 20, tweets: 20, authors: 2, share: 0.5 },
    ]);
});
