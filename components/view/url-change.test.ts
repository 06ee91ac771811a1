import { expect, test } from "vitest";
import { z } from "zod";
import { readParameters } from "@/lib/analyses/parameters";
import { applyChange, changedValues, toUrlChange } from "./url-change";

const schema = z.object({ notHashtag: z.array(z.string()).default([]), top: z.number().int().default(10) });

test("a camel-case key is written and read under one kebab-case name", () => {
  const notHashtag = ['a, "b" c', "", "50% & more+"];
  const written = applyChange(new URLSearchParams("dataset=d"), toUrlChange(schema, { notHashtag }));
  const params = new URLSearchParams(written.toString());
  expect([...new Set(params.keys())]).toEqual(["dataset", "not-hashtag"]);
  expect(readParameters(schema, (name) => params.getAll(name)).values).toEqual({ notHashtag, top: 10 });
});

test("a card's parameters are written under its prefix", () => {
  expect(toUrlChange(schema, { top: 5 }, "hashtags.")).toEqual({ "hashtags.top": 5 });
});

test("undefined and an empty list remove a parameter, and other parameters stay", () => {
  const params = new URLSearchParams("a=1&b=2&b=3&c=&c=4");
  expect(applyChange(params, { a: undefined, b: [] }).toString()).toBe("c=&c=4");
});

test("values that the URL already has are not changes", () => {
  const params = new URLSearchParams("top=5&tag=a&tag=b");
  expect(changedValues(params, { top: 5, tag: ["a", "b"], absent: undefined })).toEqual({});
  expect(changedValues(params, { top: 5, tag: ["b", "a"], blank: [""] })).toEqual({ tag: ["b", "a"], blank: [""] });
});
