import fc from "fast-check";
import { expect, test } from "vitest";
import { sequence, textColumn } from "../../dataset/buffers/columns";
import { workAlone } from "../jobs";
import { createRandom, zipf } from "../random";
import { differencesText, markDifferences } from "./differences";
import { groupTexts } from "./grouping";
import type { Limits } from "./leader-index";
import { passageSimilarity } from "./similarity";
import { listWords, scanWords } from "./words";

/** A text that ends with an ellipsis is truncated. `rows` lists the texts' indices in the order that an engine gave them. */
function group(texts: string[], minSimilarity = 0.8, rows = sequence(texts.length), limits?: Limits) {
  const given = Array.from(rows, (row) => texts[row]!);
  const truncated = Int32Array.from(given, (text) => Number(text.endsWith("…")));
  const half = given.length >> 1;
  const pages = [[0, half], [half]].map(([from, to]) =>
    listWords(
      { texts: textColumn(given.slice(from, to)), truncated: truncated.slice(from, to), progress: [0, 1] },
      workAlone(),
    ),
  );
  const input = { pages, truncated, keys: rows, times: Float64Array.from(rows), minSimilarity, limits };
  const { leaders, incomplete } = groupTexts(input, workAlone());
  const byText: number[] = [];
  rows.forEach((text, row) => (byText[text] = rows[leaders[row]!] ?? -1));
  return { leaders: byText, incomplete };
}

function jaccard(one: string[], other: string[]) {
  return new Set(one.filter((word) => other.includes(word))).size / new Set([...one, ...other]).size;
}

/** The documented rule, by comparing each text with every leader. */
function bruteForce(texts: string[], minSimilarity: number) {
  const distinct = new Map<string, { first: number; words: string[]; cut: boolean; rows: number[] }>();
  texts.forEach((text, row) => {
    const cut = text.endsWith("…");
    const words = [...new Set(text.split(" ").slice(0, cut ? -1 : undefined))];
    const key = `${cut} ${words.toSorted()}`;
    if (words.length >= 5)
      distinct
        .set(key, distinct.get(key) ?? { first: row, words, cut, rows: [] })
        .get(key)!
        .rows.push(row);
  });
  const ordered = [...distinct.values()].sort(
    (a, b) => +a.cut - +b.cut || b.rows.length - a.rows.length || (a.cut ? b.words.length - a.words.length : 0),
  );
  const leaders: typeof ordered = [];
  const result = texts.map(() => -1);
  for (const text of ordered) {
    const { words, cut } = text;
    const leader = leaders.find(
      (one) =>
        jaccard(words, one.words) >= minSimilarity ||
        (cut && words.length >= 10 && jaccard(words, one.words.slice(0, words.length)) >= minSimilarity),
    );
    if (!leader) leaders.push(text);
    for (const row of text.rows) result[row] = (leader ?? text).first;
  }
  return result;
}

/** Texts of a small vocabulary, most of which are an earlier one with a few words changed. Some are truncated. */
function corpus(seed: number, size: number) {
  const random = createRandom(seed);
  const word = zipf(Array.from({ length: random.pick([20, 80, 2000]) }, (_, rank) => `w${rank}`));
  const made: string[][] = [];
  while (made.length < size) {
    const copied = made.length > 0 && random.chance(0.7);
    const words = copied ? [...random.pick(made)] : Array.from({ length: random.int(3, 40) }, () => word(random));
    for (let edits = random.int(0, 3); edits > 0; edits--)
      words.splice(random.int(0, words.length), random.int(0, 1), ...(random.chance(0.6) ? [word(random)] : []));
    made.push(words);
  }
  return made.map((words) =>
    random.chance(0.2) ? `${words.slice(0, random.int(8, 25)).join(" ")}…` : words.join(" "),
  );
}

test("the groups are those of brute force, in whatever order the rows come", () => {
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom(0.3, 0.5, 0.7, 0.8, 0.9, 1), (seed, minSimilarity) => {
      const texts = corpus(seed, 60);
      const expected = { leaders: bruteForce(texts, minSimilarity), incomplete: 0 };
      expect(group(texts, minSimilarity)).toEqual(expected);
      expect(group(texts, minSimilarity, sequence(texts.length).reverse())).toEqual(expected);
    }),
  );
});

test("limits can lose a copy, which is counted, but never join texts that are not alike", () => {
  const texts = corpus(5, 600).filter((text) => !text.endsWith("…"));
  const { leaders, incomplete } = group(texts, 0.8, undefined, { listEnd: 1, comparisons: 1 });
  const count = (all: number[]) => new Set(all).size;
  const extra = count(leaders) - count(bruteForce(texts, 0.8));
  expect(extra).toBeGreaterThan(0);
  expect(incomplete).toBeGreaterThanOrEqual(extra);
  for (const [row, leader] of leaders.entries())
    if (leader >= 0) expect(jaccard(texts[row]!.split(" "), texts[leader]!.split(" "))).toBeGreaterThanOrEqual(0.8);
});

test("each of 20,000 variants of a viral text needs one comparison", () => {
  const texts = Array.from(
    { length: 20_000 },
    (_, row) => `the dam above the town will open at noon so leave now code${row}`,
  );
  const { leaders, incomplete } = group(texts, 0.8, undefined, { listEnd: 1, comparisons: 1 });
  expect([new Set(leaders), incomplete]).toEqual([new Set([0]), 0]);
});

test("a chain of small changes does not join its ends, nor does a truncated text join two endings", () => {
  const words = (first: number, count: number) => Array.from({ length: count }, (_, at) => `w${first + at}`).join(" ");
  expect(group([0, 1, 2, 3, 4, 5].map((first) => words(first, 10))).leaders).toEqual([0, 0, 2, 2, 4, 4]);
  const start = words(0, 12);
  expect(group([`${start} w…`, `${start} ${words(50, 12)}`, `${start} ${words(80, 12)}`]).leaders).toEqual([1, 1, 2]);
});

test.each([
  [
    "handles, links, case and punctuation",
    "@ana Don't cross the #river, it's 3 m deep! https://t.co/a",
    "@bo.bsky.social @cy@host.example DONT CROSS THE RIVER its 3 m deephttp://x.example/b pic.twitter.com/c 🌊",
  ],
  ["invisible characters", "the bridge is closed today", "the bri\u200bdge is clo\u00adsed today"],
  ["Turkish capitals", "ırmak taştı köprü şimdi kapalı", "IRMAK TAŞTI KÖPRÜ ŞİMDİ KAPALI"],
  ["Greek capitals", "ο δρομος ειναι κλειστος τωρα", "Ο ΔΡΟΜΟΣ ΕΙΝΑΙ ΚΛΕΙΣΤΟΣ ΤΩΡΑ"],
  ["an Arabic word", "الجسر مغلق اليوم بسبب ارتفاع مياه النهر", "عاجل: الجسر مغلق اليوم بسبب ارتفاع مياه النهر"],
  [
    "a Japanese word",
    "川の水位が上がっています。橋には近づかないでください",
    "【速報】川の水位が上がっています！橋には近づかないでください",
  ],
  ["a Thai word", "น้ำในแม่น้ำกำลังสูงขึ้นอย่าเข้าใกล้สะพาน", "ด่วน น้ำในแม่น้ำกำลังสูงขึ้นอย่าเข้าใกล้สะพาน"],
])("texts that differ in %s are copies", (name, one, other) => {
  expect(group([one, other], name.endsWith("word") ? 0.8 : 1).leaders).toEqual([0, 0]);
});

test("numbers count as words, and short texts are left out in every script", () => {
  expect(group(["level 3 at gate 12 now", "level 4 at gate 15 now"]).leaders).toEqual([0, 1]);
  const short = ["@a @b good morning to you https://t.co/a", "no no no no no no", "おはようございます", "🌊", ""];
  expect(new Set(group([...short, ...short]).leaders)).toEqual(new Set([-1]));
});

test("any text is scanned into ranges that lie within it, in order", () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary", maxLength: 3 }),
    fc.constantFrom("http", "://", "@", "a", ".com", "'", "川", "น้", " ", "…"),
  );
  fc.assert(
    fc.property(fc.array(piece), fc.boolean(), (pieces, truncated) => {
      const text = pieces.join("");
      const bounds = [0];
      scanWords(text, truncated, (_, start, end) => bounds.push(start, end), false);
      bounds.push(text.length);
      expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
    }),
  );
});

test("a passage's similarity is the best of all runs of words", () => {
  const words = fc.array(fc.nat(9), { minLength: 1, maxLength: 14 });
  fc.assert(
    fc.property(words, words, fc.constantFrom(0.3, 0.6, 0.8), (sentence, text, least) => {
      const runs = text.flatMap((_, start) => text.map((_, last) => text.slice(start, last + 1)));
      const best = Math.max(...runs.map((run) => jaccard(sentence.map(String), run.map(String))));
      expect(passageSimilarity(new Set(sentence), text, least)).toBe(best >= least ? best : 0);
    }),
  );
});

test.each([
  [
    "The north bridge is shut.",
    "@bo the SOUTH bridge is shut today! https://t.co/a",
    "@bo the [-north-]{+SOUTH+} bridge is shut {+today+}! https://t.co/a",
  ],
  ["Stay off the bridge tonight", "Stay off the bridge.", "Stay off the bridge[-tonight-]."],
  ["Stay off the bridge tonight", "Keep off the bri…", "[-Stay-]{+Keep+} off the bri…"],
  ["Stay off the bri…", "Stay off the bridge tonight", "Stay off the bridge tonight"],
  ["橋は通れません", "道は通れません", "[-橋-]{+道+}は通れません"],
])("the differences from “%s” to “%s” are marked", (base, variant, expected) => {
  const textOf = (text: string) => ({ text, truncated: text.endsWith("…") });
  expect(differencesText(markDifferences(textOf(base), textOf(variant)))).toBe(expected);
});
