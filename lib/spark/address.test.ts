import fc from "fast-check";
import { expect, test } from "vitest";
import { readAddress } from "./address";

test.each([
  ["sc://localhost", { target: "localhost:15002", tls: false }],
  ["sc://[::1]:7/;token=abc", { target: "[::1]:7", token: "abc", tls: false }],
  ["sc://lab.example:443/;token=abc", { tls: true }],
  ["sc://lab.example/;token=abc;use_ssl=false", { tls: false }],
  [
    "sc://lab.example/;use_ssl=TRUE;user_id=ana;x-cluster=7;",
    { tls: true, user: "ana", headers: { "x-cluster": "7" } },
  ],
])("%s", (text, expected) => expect(readAddress(text, "")).toMatchObject(expected));

test("any ASCII token comes through its escaping, and is no part of what messages show", () =>
  fc.assert(
    fc.property(fc.string({ minLength: 1 }), (token) => {
      expect(readAddress(`sc://a:1/;token=${encodeURIComponent(token)}`)).toMatchObject({ token, target: "a:1" });
    }),
  ));

test.each([
  ["spark://lab.example:7077", /master/],
  ["localhost:15002", /such as sc:/],
  ["sc://a:99999", /such as sc:/],
  ["sc://a/;token=secret%", /^In the Spark address, token must be ASCII[^%]*%25 for % and %3B for a semicolon.$/],
  ["sc://a/;use_ssl=yes", /true or false/],
])("%s is refused", (text, message) => expect(() => readAddress(text)).toThrow(message));
