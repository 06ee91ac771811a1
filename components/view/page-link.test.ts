import { expect, test } from "vitest";
import { linkTo, linkToProfile } from "./page-link";

const from = (path: string, query: string, local = {}) => ({ path, params: new URLSearchParams(query), local });

test("a handle opens its profile, and leaves the filter as it is", () => {
  const params = new URLSearchParams("hashtag=rain&account=ana&profile.view=links&tweet=5");
  expect(linkToProfile("b&n", params)).toBe("/profile?hashtag=rain&account=b%26n");
});

test("the account does not follow the user to another page", () => {
  expect(linkTo("/words", from("/profile", "account=ana&hashtag=rain"))).toBe("/words?hashtag=rain");
});

test("a link from a profile's card leads to that account's tweets", () => {
  const card = from("/profile", "account=ana", { author: ["ana"] });
  expect(linkTo("/tweets", card, { hashtag: ["rain"] })).toBe("/tweets?author=ana&hashtag=rain");
  expect(linkTo("/profile/", card)).toBe("/profile/?account=ana");
});

test("a filter on one author survives a visit to Profile", () => {
  expect(linkTo("/profile", from("/words", "author=ana"))).toBe("/profile?author=ana&account=ana");
  expect(linkTo("/profile", from("/words", "author=ana&author=ben"))).toBe("/profile?author=ana&author=ben");
});
