// Each quick way through an import must give what the plain way does.
import fc from "fast-check";
import { expect, test } from "vitest";
import { TextList, textAt } from "../dataset/buffers/columns";
import { generateSample } from "../sample/generate";
import { memoryFile, planFiles, recordImport } from "../testing/import-files";
import { composed } from "../tweet/words/characters";
import { blobFile } from "./containers/bytes";
import type { Shape } from "./containers/json/json-trimmer";
import { STATUS_SHAPE, apiV1 } from "./formats/api-v1";

test("the shape of a status has every key that is read", () => {
  const unlisted = new Set<string>();
  const watched = (value: unknown, shape: Shape | boolean, path: string): unknown => {
    if (typeof value !== "object" || value === null || typeof shape === "boolean") return value;
    if (Array.isArray(value)) return value.map((item) => watched(item, shape, path));
    const see = (key: string | symbol) => String(key) in shape || unlisted.add(`${path}.${String(key)}`);
    return new Proxy(value, {
      has: (target, key) => (see(key), key in target),
      get: (target, key) => (
        see(key),
        watched(Reflect.get(target, key), shape[String(key)] ?? true, `${path}.${String(key)}`)
      ),
    });
  };
  // A key that is missing leads on to its stand-ins, so every part is tried both there and not.
  const full = (shape: Shape): fc.Arbitrary<object> => {
    const parts = Object.entries(shape).map(([key, inner]) => {
      const value = typeof inner === "boolean" ? fc.constantFrom("1", true) : full(inner);
      return [key, /^(hashtags|urls|user_mentions|media)$/.test(key) ? fc.array(value, { maxLength: 1 }) : value];
    });
    return fc.record(Object.fromEntries(parts), { requiredKeys: [] });
  };
  fc.assert(
    fc.property(full(STATUS_SHAPE), (status) => {
      const record = watched({ ...status, text: "a" }, STATUS_SHAPE, "") as Record<string, unknown>;
      apiV1.matches(record);
      apiV1.read(record);
    }),
  );
  expect([...unlisted]).toEqual([]);
});

test("trimmed lines, read in place, give what whole ones from a stream do", async () => {
  const lines = generateSample()[0]!.text.split("\n").slice(0, 400);
  lines.splice(100, 0, '{"limit":{"track":1}}', lines[7]!.slice(0, 200), "", lines[3]!);
  const [quick, plain] = await Promise.all([
    planFiles([blobFile(new Blob([`\ufeff${lines.join("\n")}`]), "t")]),
    // The trimmer gives up on a line that starts with a space.
    planFiles([memoryFile("t", lines.map((line, at) => (at === 101 ? line : ` ${line}`)).join("\n"))]),
  ]);
  const wanted = await recordImport(plain, { blockSize: 5000 });
  expect(wanted.receipt).toMatchObject({ kept: 400, duplicates: 1, skipped: 1, rejected: 1 });
  for (const chunkSize of [300, 20_000, undefined]) expect(await recordImport(quick, { chunkSize })).toEqual(wanted);
});

test("no text that is taken to be in NFC changes when it is put into it", () => {
  // With normalising made to give nothing, only the characters that `composed` takes for plain come through.
  const plain: string[] = [];
  const real = String.prototype.normalize;
  String.prototype.normalize = () => "";
  for (let point = 0; point < 0x20000; point++)
    if (composed(String.fromCodePoint(point))) plain.push(String.fromCodePoint(point));
  String.prototype.normalize = real;
  expect(plain.length).toBeGreaterThan(30_000);
  expect(plain.filter((one) => one.normalize("NFC") !== one)).toEqual([]);
  // Two characters compose only if the second ends some decomposition, and are reordered only if they are marks.
  const seconds = new Set(
    Array.from({ length: 0x20000 }, (_, point) => String.fromCodePoint(point)).flatMap((one) =>
      one.normalize("NFC") === one ? [...one.normalize("NFD")].slice(1) : [],
    ),
  );
  expect(plain.filter((one) => seconds.has(one) || /\p{M}/u.test(one))).toEqual([]);
});

test("long and short texts are encoded alike", () => {
  const texts = new TextList();
  for (const times of [1, 100]) texts.push("é🌧\ud83c雨".repeat(times));
  expect(textAt(texts.view(), 1)).toBe(textAt(texts.view(), 0).repeat(100));
});
