// The gazetteer's file, which scripts/gazetteer/build.ts writes. Each line is a meaning and then the names that have
// it, separated by `|`. A meaning is a strength and its readings, as in `strong US50* GB31`.

export const GAZETTEER_FILE = "gazetteer.txt";

/**
 * A strong name counts even inside a phrase. A weak one must stand alone between punctuation. A word, such as "hope" or
 * "in", counts only when the name beside it confirms it.
 */
export type Strength = "strong" | "weak" | "word";

/** One country that a name may lie in. */
export interface Reading {
  country: string;
  /** Twice the base-2 logarithm of the population of the largest such place there. */
  size: number;
  /** It is the country or one of its regions, so it can say which of several towns is meant. */
  area: boolean;
}

export interface Meaning {
  strength: Strength;
  /** The largest first. A name with none, such as "south america", only keeps its words from being read otherwise. */
  readings: Reading[];
}

/** By the spelling that `spellName` gives. */
export type Gazetteer = ReadonlyMap<string, Meaning>;

export function writeGazetteer(gazetteer: Gazetteer): string {
  const lines = new Map<string, string[]>();
  for (const [name, { strength, readings }] of gazetteer) {
    const key = [strength, ...readings.map(({ country, size, area }) => country + size + (area ? "*" : ""))].join(" ");
    (lines.get(key) ?? lines.set(key, []).get(key)!).push(name);
  }
  return Array.from(lines, ([key, names]) => `${[key, ...names.sort()].join("|")}\n`)
    .sort()
    .join("");
}

export function readGazetteer(text: string): Gazetteer {
  const gazetteer = new Map<string, Meaning>();
  for (const line of text.trim().split(/\r?\n/)) {
    const [key, ...names] = line.split("|");
    if (!/^(strong|weak|word)( [A-Z]{2}\d+\*?)*$/.test(key!))
      throw new Error("The gazetteer of places is damaged. Install Tweetlens again.");
    const [strength, ...written] = key!.split(" ");
    const readings = written.map((one) => ({
      country: one.slice(0, 2),
      size: parseInt(one.slice(2)),
      area: one.endsWith("*"),
    }));
    const meaning = { strength: strength as Strength, readings };
    for (const name of names) gazetteer.set(name, meaning);
  }
  return gazetteer;
}
