import { expect, test } from "vitest";
import type { Exclusion } from "@/lib/query/filter/filter";
import type { Ranking } from "./rankings";
import { VARIANTS } from "./variants";
import { describeVerdict, readCount } from "./verdict";

const COUNTS: Ranking = { key: "name", figure: "tweets", kind: "count", caption: "", foldsCase: true };
const SHARES: Ranking = { ...COUNTS, kind: "share" };
type Sizes = Record<string, number>;

function verdict(ranking: Ranking, all: Sizes, others: Partial<Record<Exclusion, Sizes>>) {
  const count = (without: Exclusion | null, sizes: Sizes) =>
    readCount(
      ranking,
      VARIANTS[without ?? "none"],
      Object.values(sizes).reduce((a, b) => a + b, 0),
      Object.entries(sizes).map(([name, tweets]) => ({ name: name || null, tweets })),
    );
  const counts = Object.entries(others).map(([without, sizes]) => count(without as Exclusion, sizes));
  return describeVerdict(ranking, count(null, all), counts, (value) => value);
}

test("a leader that survives every count holds, in whatever case it is spelled", () => {
  expect(verdict(COUNTS, { Kiln: 90, pier: 40 }, { retweets: { kiln: 50, pier: 30 }, repeats: { Kiln: 9 } })).toBe(
    "It holds: Kiln leads without retweets and with each text counted once.",
  );
});

test("a change of leader is named with the counts that cause it", () => {
  const others = { retweets: { kiln: 80, pier: 40 }, repeats: { kiln: 2, pier: 39 }, "top-authors": { pier: 40 } };
  expect(verdict(COUNTS, { kiln: 90, pier: 40 }, others)).toBe(
    "The leader changes: kiln leads among all these tweets, but pier leads with each text counted once and without " +
      "the most active 1% of accounts.",
  );
  expect(verdict(COUNTS, { kiln: 90, pier: 40 }, { retweets: { kiln: 30, pier: 30 } })).toContain(
    "but kiln and pier are tied without retweets.",
  );
});

test("a change of a narrow lead is said to be that", () => {
  expect(verdict(COUNTS, { kiln: 800, pier: 799 }, { retweets: { kiln: 700, pier: 710 } })).toMatch(
    /but pier leads without retweets. The lead was narrow to begin with.$/,
  );
});

test("a count that leaves too few tweets is no confirmation", () => {
  expect(verdict(COUNTS, { kiln: 90, pier: 40 }, { retweets: { kiln: 60 }, repeats: { kiln: 2, pier: 1 } })).toBe(
    "kiln leads without retweets. Too few tweets are left to tell with each text counted once.",
  );
  expect(verdict(COUNTS, { kiln: 3 }, { retweets: { kiln: 2 } })).toBe("There are too few tweets to name a leader.");
});

test("shares are of the known values, and the largest move is named", () => {
  const all = { "": 900, kiln: 80, pier: 15, quay: 5 };
  expect(verdict(SHARES, all, { retweets: { "": 900, kiln: 30, pier: 15, quay: 5 } })).toBe(
    "It holds: kiln leads without retweets. The share that moves most is kiln, from 80% to 60% without retweets.",
  );
  expect(verdict(SHARES, all, { retweets: { ...all, "": 10 } })).toContain("No share moves by 3 points or more.");
});

test("an average leads only if it rests on enough tweets", () => {
  const ranking: Ranking = { key: "name", figure: "value", tweets: "measured", kind: "average", caption: "" };
  const rows = [
    { name: "kiln", value: 900, measured: 2 },
    { name: "pier", value: 7, measured: 50 },
  ];
  expect(readCount(ranking, VARIANTS.none, 52, rows).leaders).toEqual(["pier"]);
});
