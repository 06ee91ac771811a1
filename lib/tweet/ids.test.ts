import fc from "fast-check";
import { expect, test } from "vitest";
import { fingerprint, readStatusUrl, intactId, timeInId } from "./ids";

function bitsOf(id: string) {
  const pair = new Int32Array(2);
  fingerprint(id, pair, 0);
  return (BigInt(pair[0]! >>> 0) << 32n) | BigInt(pair[1]! >>> 0);
}

test("the time in an id is what exact arithmetic gives", () => {
  fc.assert(
    fc.property(fc.bigInt(10n ** 15n, 2n ** 63n - 10n ** 9n), (id) => {
      expect(timeInId(String(id))).toBe(Number(id >> 22n) + 1288834974657);
    }),
  );
});

test.each(["1467000001", "", "12467596127077703a9", "9999999999999999999"])("%j holds no time", (id) => {
  expect(timeInId(id)).toBeNull();
});

test("a numeric id is its own fingerprint, and no other id has one in that range", () => {
  fc.assert(
    fc.property(fc.bigInt(1n, 10n ** 19n - 1n), fc.string(), (id, rest) => {
      expect(bitsOf(String(id))).toBe(id);
      expect(bitsOf(`0${rest}`)).toBeGreaterThan(10n ** 19n);
    }),
  );
});

test("an id keeps every digit inside any armour, and none once it has been a float", () => {
  fc.assert(
    fc.property(fc.bigInt(10n ** 16n, 2n ** 63n), (id) => {
      for (const cell of [`${id}`, `x${id}`, `'${id}'`, `'${id}`, `="${id}"`]) expect(intactId(cell)).toBe(String(id));
      const float = Number(id);
      const ruined = [float.toExponential(), float.toExponential(5).toUpperCase().replace(".", ","), float.toFixed(1)];
      for (const cell of ruined) expect(intactId(cell)).toBeNull();
    }),
  );
});

test.each([
  ["https://x.com/ana/status/12?s=20", { id: "12", handle: "ana" }],
  ["https://twitter.com/i/web/status/12", { id: "12", handle: null }],
  ["https://example.org/ana/status/12", null],
])("the status in %s", (url, status) => expect(readStatusUrl(url)).toEqual(status));
