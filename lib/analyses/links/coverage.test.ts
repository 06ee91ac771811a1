import { expect, test } from "vitest";
import { openNative } from "../../engine/native";
import { ask, engineOf } from "../../testing/engines";
import { linkCoverage } from "./coverage";
import { topDomains, topLinks } from "./top-links";

// Forty short links, each in two tweets, are ahead of every link with a known target.
const rows = [
  ...Array.from({ length: 80 }, (_, row) => `ana,see https://t.co/short${row % 40}`),
  "ben,two https://t.co/aaaa https://t.co/bbbb",
  "ben,both https://bit.ly/cccc https://news.example/b",
  "cy,known https://youtu.be/aaaaaaaaaaa",
  "cy,no link",
];
const files = [{ name: "t.csv", text: `screen_name,text\n${rows.join("\n")}` }];

test.each([false, true])("short links are counted, and can be left out (cached columns: %s)", async (cachesColumns) => {
  const engine = { ...(await engineOf(await openNative(), files)), cachesColumns };
  expect((await ask(engine, linkCoverage)).rows).toEqual([{ links: 85, short_links: 83, truncated: 0 }]);
  expect((await ask(engine, linkCoverage, {}, { author: ["ben"] })).rows).toMatchObject([{ links: 4, short_links: 3 }]);
  expect((await ask(engine, linkCoverage, {}, { search: "no link" })).rows).toMatchObject([{ links: 0 }]);

  const domains = async (params: object) => (await ask(engine, topDomains, params)).rows.map(({ domain }) => domain);
  expect(await domains({ top: 1 })).toEqual(["t.co"]);
  expect(await domains({ skipShort: true })).toEqual(["news.example", "youtu.be"]);

  const links = async (filter: object) =>
    (await ask(engine, topLinks, { skipShort: true }, filter)).rows.map(({ url, authors }) => `${url} ${authors}`);
  expect(await links({})).toEqual(["https://news.example/b 1", "https://youtu.be/aaaaaaaaaaa 1"]);
  expect(await links({ author: ["ben"] })).toEqual(["https://news.example/b 1"]);
  expect(await links({ author: ["ana"] })).toEqual([]);
});
