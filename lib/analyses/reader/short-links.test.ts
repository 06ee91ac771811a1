import { expect, test } from "vitest";
import { type LinkedText, expandShortLink } from "./short-links";

const NEWS = "https://news.example/a?b=$&";
const TWEET: LinkedText = {
  text: "See https://t.co/aaa",
  links: [NEWS],
  quotes: false,
  hasMedia: false,
  truncated: false,
};
const TWO = "See https://t.co/aaa https://t.co/bbb";

test.each<[string, Partial<LinkedText>, string | null]>([
  ["one of each", {}, `See ${NEWS}`],
  ["a link that punctuation follows", { text: "(https://t.co/aaa)" }, `(${NEWS} )`],
  ["a link beside media, which may come first", { text: TWO, hasMedia: true }, null],
  ["media that only the list names", { links: ["https://x.com/a/status/1/photo/1"] }, null],
  ["only the media's link", { hasMedia: true }, null],
  ["two of each, whose order is not stored", { text: TWO, links: [NEWS, "https://b.example/"] }, null],
  ["two short links", { text: TWO }, null],
  ["a quote, whose list has the quoted tweet's links", { quotes: true }, null],
  ["a truncated text", { truncated: true }, null],
  ["a link that was never expanded", { links: ["https://t.co/aaa"] }, null],
  ["a link that the text already has", { text: `${NEWS} https://t.co/aaa` }, null],
  ["a link that is no web address", { links: ["javascript:alert.call(1)"] }, null],
])("expanding %s", (_, change, expected) => {
  expect(expandShortLink({ ...TWEET, ...change })).toBe(expected);
});
