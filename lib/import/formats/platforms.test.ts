import fc from "fast-check";
import { Parser } from "htmlparser2";
import { expect, test } from "vitest";
import { memoryFile, planFiles, recordImport } from "../../testing/import-files";
import { htmlToText, linksInHtml } from "./html";
import { JSON_FORMATS } from "./json-formats";

test.each<[string, Record<string, unknown>]>([
  ["a user of the web app", { __typename: "User", rest_id: "1", legacy: { screen_name: "ana", description: "Rain" } }],
  ["a card", { rest_id: "https://t.co/a", legacy: { name: "summary", binding_values: [] } }],
  ["a tombstone", { __typename: "TweetTombstone", tombstone: { text: { text: "Gone" } } }],
  ["a reference to a post", { __typename: "Tweet", rest_id: "1" }],
  ["a GraphQL response with errors", { data: { search: {} }, errors: [{ message: "Timeout" }] }],
  ["errors beside a list", { errors: [{ message: "Timeout" }], items: [{ text: "Rain" }] }],
  ["a limit beside a list", { limit: { pages: 2 }, items: [{ text: "Rain" }] }],
  ["a scraper's own time", { id: "1", text: "Rain", user: { screen_name: "ana" }, postedAt: "2025-03-04" }],
  ["a scraper's own counts", { id: "1", content: "Rain", account: { acct: "ana" }, likes: 3 }],
  ["a scraper's own replies", { id: "1", text: "Rain", user: { screen_name: "ana" }, in_reply_to: "2" }],
])("no format claims %s", (_, record) => {
  expect(JSON_FORMATS.filter((format) => format.matches(record))).toEqual([]);
});

test("of each edited post the last version in the files is kept, in any order and at any chunk size", async () => {
  const idOf = (post: number, version: number): string => `19000000000000${version}000${post}`;
  const rows = fc.array(fc.record({ post: fc.nat(3), version: fc.nat(3), seenLater: fc.boolean() }), {
    minLength: 1,
    maxLength: 8,
  });
  await fc.assert(
    fc.asyncProperty(rows, fc.nat(10), fc.constantFrom(200, 5000), async (list, cut, chunkSize) => {
      // A stream gives the history so far. A later lookup gives all of it.
      const lines = list.map(({ post, version, seenLater }) => {
        const history = Array.from({ length: seenLater ? 4 : version + 1 }, (_, one) => idOf(post, one));
        return JSON.stringify({ id: idOf(post, version), text: "Rain", edit_history_tweet_ids: history });
      });
      const parts = [lines.slice(0, cut), lines.slice(cut)].filter((part) => part.length > 0);
      const plans = await planFiles(parts.map((part, at) => memoryFile(`t${at}`, part.join("\n"))));
      const { columns, receipt } = await recordImport(plans, { chunkSize });

      const last = list.filter((one) => !list.some(({ post, version }) => post === one.post && version > one.version));
      const wanted = [...new Set(last.map(({ post, version }) => idOf(post, version)))];
      expect(columns["tweets.id"]).toEqual(wanted);
      expect(receipt).toMatchObject({ read: list.length, duplicates: list.length - wanted.length });
    }),
  );
});

test.each([
  ["<p>a</p><p>b<br>c</p>", "a\n\nb\nc"],
  ["<div>a</div>b<ol><li>c</li> <li>d</li></ol>", "a\nb\n\nc\nd"],
  ["#<span>tide</span>s &amp;lt; 3 < 4", "#tides &amp;lt; 3 < 4"],
  ['<a title="a > b">c</a><script>d</script>', "c"],
])("the text of %s", (html, text) => expect(htmlToText(html)).toBe(text));

test("inline markup is removed as a full parser removes it", () => {
  const word = fc.constantFrom("rain", "a &amp; b", " ", "3 < 4");
  const inline = fc.constantFrom(
    "<b>",
    "</b>",
    '<a href="https://a.example/?q=>" rel=x>',
    "</a>",
    "<!-- c -->",
    "<img/>",
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(word, inline)), (parts) => {
      let wanted = "";
      new Parser({ ontext: (part) => (wanted += part) }, { decodeEntities: false }).end(parts.join(""));
      expect(htmlToText(parts.join(""))).toBe(wanted.trim());
    }),
  );
});

test("links in HTML leave out mentions, hashtags and other schemes", () => {
  const html = `<a href="https://a.example/@ben"><span>@ben</span></a> <a rel="tag" href="https://a.example/tags/x">x</a>
    <a href="javascript:x">y</a> <a href='https://example.org/?a=1&amp;b=2'>map</a>`;
  expect(linksInHtml(html)).toEqual(["https://example.org/?a=1&b=2"]);
});
