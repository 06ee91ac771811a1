import fc from "fast-check";
import { expect, test } from "vitest";
import { shipped } from "../../node/model-files";
import { GAZETTEER_FILE, readGazetteer, writeGazetteer } from "./gazetteer";
import { loadLocator } from "./locate";
import { spellName } from "./place-words";

const { infer, codes } = await loadLocator(shipped);

const PLACED: Record<string, string[]> = {
  US: [
    "Austin, TX",
    "Paris, Texas",
    "NYC",
    "U.S.A.",
    "Atlanta, Georgia",
    "Nowata, OK",
    "Somewhere in Texas",
    "Jamaica, NY",
  ],
  GB: ["London", "Reading, England", "Perth, Scotland", "Cambridge, UK", "Northern Ireland", "London 🇬🇧🇮🇳"],
  CA: ["London, Ontario", "Toronto, CA", "Victoria BC"],
  IN: ["New Delhi, India", "Chennai, IN", "भारत", "Delhi in winter", "Mumbai | Pune"],
  PK: ["Hyderabad, Pakistan", "Lahore, Punjab"],
  GE: ["Tbilisi, Georgia"],
  DE: ["Deutschland", "Berlin, DE", "München", "🇩🇪"],
  BR: ["São Paulo", "sao paulo", "Montes Claros - MG"],
  NG: ["Lagos 🇳🇬", "𝐋𝐚𝐠𝐨𝐬"],
  JP: ["東京都渋谷区", "埼玉県"],
  SA: ["الرياض"],
  TR: ["İstanbul"],
};

const IN_DOUBT = [
  ...["", "Earth", "Mars", "she/her", "in your dreams", "Hope", "Follow us", "ok", "La La Land", "🇪🇺"],
  ...["Georgia", "Cambridge", "Punjab", "CA", "Kleinstadt, DE", "South America", "Paradise Island"],
  ...["London | New York", "London, New York", "UK & USA", "Paris 🇯🇵", "🇫🇷🇩🇪"],
  ...["Not in Kansas anymore", "waiting for the last train to Berlin", "ÜT: 19.1,72.8", "https://example.org/india"],
];

const placed = Object.entries(PLACED).flatMap(([country, texts]) => texts.map((text) => ({ text, country })));

test("places, codes and flags give their country", () => {
  expect(placed.map(({ text }) => ({ text, country: infer(text) }))).toEqual(placed);
});

test("words, ambiguous names, several countries and jokes give none", () => {
  expect(IN_DOUBT.filter((text) => infer(text) !== null)).toEqual([]);
});

const part = fc.oneof(
  fc.constantFrom(...placed.map(({ text }) => text), ...IN_DOUBT, ", ", " ", "-", "|", ".", "__proto__", "\ud83c"),
  fc.string({ unit: "binary", maxLength: 6 }),
);

test("any text gives a listed code or null", () => {
  fc.assert(
    fc.property(fc.array(part, { maxLength: 6 }), (parts) => {
      expect([null, ...codes]).toContain(infer(parts.join("")));
    }),
  );
});

test("decoration and the form of accents change nothing", () => {
  const decoration = fc.constantFrom("", " ", "✨", "📍 ", "~ ", "\n", "❤️");
  const form = fc.constantFrom("NFC", "NFD", "NFKC");
  fc.assert(
    fc.property(fc.constantFrom(...placed), decoration, decoration, form, ({ text, country }, before, after, name) => {
      expect(infer(before + text.normalize(name) + after)).toBe(country);
    }),
  );
});

test("two well-known places give a country only if it is the same", () => {
  const place = fc.constantFrom(...placed.filter(({ text }) => !/\p{Regional_Indicator}|Nowata/u.test(text)));
  fc.assert(
    fc.property(place, place, fc.constantFrom(" | ", "/", " & ", " ✈️ "), (a, b, between) => {
      expect(infer(a.text + between + b.text)).toBe(a.country === b.country ? a.country : null);
    }),
  );
});

test("the gazetteer is spelled by today's rules, and a damaged one is refused", async () => {
  const text = new TextDecoder().decode((await shipped(GAZETTEER_FILE))!);
  const gazetteer = readGazetteer(text);
  expect(writeGazetteer(gazetteer)).toBe(text);
  expect([...gazetteer.keys()].filter((name, at) => at % 10 === 0 && spellName(name) !== name)).toEqual([]);
  expect(() => readGazetteer("<!doctype html>")).toThrow("damaged");
});
