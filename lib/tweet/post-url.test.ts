import { expect, test } from "vitest";
import { generateSample } from "../sample/generate";
import { type Post, originalUrl, postUrl } from "./post-url";

const FILES = { receipt: { files: [{ name: "tweets.csv" }] } };
const ID = "1896349802296246273";
const POST: Post = { id: ID, time: "2025-03-03T00:00:00Z", author: "river_watch" };
const STATUS = "https://social.example/users/ana/statuses/114095554560000001";

test.each<[string, Partial<Post>, string | null]>([
  ["an id that holds the tweet's time", {}, `https://x.com/river_watch/status/${ID}`],
  ["a display name", { author: "River Watch" }, `https://x.com/i/status/${ID}`],
  ["an author's id", { author: "40012" }, `https://x.com/i/status/${ID}`],
  ["a missing original", { time: null }, `https://x.com/river_watch/status/${ID}`],
  ["an id with nothing to confirm it", { time: null, author: null }, null],
  ["a stated link", { url: "https://example.org/p/1" }, "https://example.org/p/1"],
  ["a stated script", { id: null, url: "javascript:alert(1)" }, null],
  ["a row number", { id: "20" }, null],
  ["a row number in 2009", { id: "1500000", time: "2009-05-01T00:00:00Z" }, null],
  ["a sequential id", { id: "1670000001", time: "2009-05-01" }, "https://x.com/river_watch/status/1670000001"],
  ["a sequential id at a later time", { id: "1670000001" }, null],
  ["a Mastodon server's number", { id: "114095554560000001" }, null],
  ["a Mastodon address", { id: STATUS }, STATUS],
  ["a boost", { id: `${STATUS}/activity` }, null],
  ["Bluesky", { id: "at://did:plc:abc/app.bsky.feed.post/3k2a" }, "https://bsky.app/profile/did:plc:abc/post/3k2a"],
  ["a Bluesky repost", { id: "at://did:plc:abc/app.bsky.feed.repost/3k2a" }, null],
  ["a repost in a feed", { id: "at://did:plc:abc/app.bsky.feed.post/3k2a#repost-by-did:plc:x" }, null],
])("the link for %s", (_, change, expected) => {
  expect(postUrl({ ...POST, ...change }, FILES)).toBe(expected);
});

test("the sample's invented ids get no link", () => {
  expect(postUrl(POST, { receipt: { files: generateSample({ tweets: 10 }) } })).toBeNull();
});

test("an original is on X only if the post that refers to it is", () => {
  expect(originalUrl(POST, "1896000000000000001", "ana", FILES)).toBe("https://x.com/ana/status/1896000000000000001");
  expect(originalUrl({ ...POST, id: "114095554560000002" }, "114095554560000001", "ana", FILES)).toBeNull();
});
