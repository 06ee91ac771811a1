// Reads the country from the free text of a profile's location.
import type { Inferrer, ModelFiles } from "../labeller";
import { fingerprint } from "../models/fingerprint";
import { GAZETTEER_FILE, type Gazetteer, type Meaning, type Reading, readGazetteer } from "./gazetteer";
import { type PlaceWord, extendName, placeWords } from "./place-words";

/** Raise this when the rules change, so that a stopped run is not resumed with other answers. */
const RULES_VERSION = 1;
/** No platform allows a longer location, so such a text is something else. */
const MAX_LENGTH = 200;
const MAX_NAME_WORDS = 12;
/** A name means its largest place if that is ahead by this much in `size`, or nearly three times as populous. */
const CLEAR_LEAD = 3;
/** A name in a longer phrase is more often a joke or a slogan than an address. */
const MAX_OTHER_WORDS = 3;

const FLAG = /\p{Regional_Indicator}{2}/gu;
/** Links, handles, and the coordinates that old phones wrote, as in "ÜT: 19.1,72.8". */
const NOT_NAMES = /https?:\S+|www\.\S+|\w+\.(?:com|org|net)\b\S*|@\w+|\p{L}+: ?-?\d+\.\d+/giu;
const DENIALS = new Set(["not", "never", "anywhere", "except", "wish", "wishing", "formerly", "dreaming"]);

/** A name that was found, from the word `start` up to `end`. */
interface Mention extends Meaning {
  start: number;
  end: number;
}

/** Finds names from left to right, the longest first. */
function findMentions(words: readonly PlaceWord[], gazetteer: Gazetteer): Mention[] {
  const mentions: Mention[] = [];
  for (let start = 0; start < words.length;) {
    let longest: Mention | undefined;
    let name = "";
    for (let at = start; at < Math.min(words.length, start + MAX_NAME_WORDS); at++) {
      if (at > start && (words[at]!.after === "comma" || words[at]!.after === "break")) break;
      name = extendName(name, words[at]!);
      const meaning = gazetteer.get(name);
      if (meaning) longest = { ...meaning, start, end: at + 1 };
    }
    if (longest) mentions.push(longest);
    start = longest?.end ?? start + 1;
  }
  return mentions;
}

const endsPart = (words: readonly PlaceWord[], end: number): boolean => words[end]?.after !== "space";

/** Two names of one place, as in "Paris, Texas": the countries in which one is an area and the other lies. */
function combine(words: readonly PlaceWord[], first: Mention, second: Mention): Mention | null {
  if (first.end !== second.start || words[second.start]!.after === "break") return null;
  // In "Delhi in winter" the word "in" is no code.
  const mayBeWord = second.strength === "word" || (second.strength === "weak" && words[second.start]!.text.length < 3);
  if (mayBeWord && !endsPart(words, second.end)) return null;
  const inPhrase = first.strength === "word" && words[first.start]!.after === "space";
  if (inPhrase || (first.strength === "word" && second.strength === "word" && !words[second.start]!.capitals))
    return null;
  const readings = first.readings.flatMap(({ country, size, area }): Reading[] => {
    const other = second.readings.find((reading) => reading.country === country);
    if (!other || !(other.area || (area && first.strength !== "word"))) return [];
    return [{ country, size: Math.min(size, other.size), area: false }];
  });
  readings.sort((a, b) => b.size - a.size);
  return readings.length > 0 ? { strength: "strong", readings, start: first.start, end: second.end } : null;
}

function combineAll(words: readonly PlaceWord[], mentions: readonly Mention[]): Mention[] {
  const places: Mention[] = [];
  for (const mention of mentions) {
    const combined = places.length > 0 && combine(words, places.at(-1)!, mention);
    if (combined) places[places.length - 1] = combined;
    else places.push(mention);
  }
  return places;
}

/** Whether a name that nothing confirms is still likely to be meant as a place. */
function standsAlone(words: readonly PlaceWord[], { strength, readings, start, end }: Mention): boolean {
  const { after, capitals, text } = words[start]!;
  if (!endsPart(words, end)) return false;
  // The state of a town that is too small to be listed, as in "Nowata, OK".
  const isState = capitals && text.length === 2 && /^(US|CA)$/.test(readings[0]!.country) && readings[0]!.area;
  if (isState && (after === "comma" || (after === "space" && strength === "weak"))) return true;
  return strength === "weak" && after !== "space";
}

function isInLongPhrase(words: readonly PlaceWord[], { start, end }: Mention): boolean {
  let first = start;
  let last = end;
  while (words[first]!.after === "space") first--;
  while (!endsPart(words, last)) last++;
  const others = [...words.slice(first, start), ...words.slice(end, last)];
  // Scripts without spaces have a word for each character.
  return others.filter(({ text }) => text.length > 1).length > MAX_OTHER_WORDS;
}

function clearLeader([first, second]: readonly Reading[]): string | null {
  return second && first!.size - second.size < CLEAR_LEAD ? null : first!.country;
}

function flagsIn(location: string): string[] {
  const letterOf = (indicator: string): string => String.fromCharCode(indicator.codePointAt(0)! - 0x1f1e6 + 65);
  return [...new Set(location.match(FLAG))].map((flag) => Array.from(flag, letterOf).join(""));
}

/** The ISO code of the one country that a location names, or null if it names none or several, or is ambiguous. */
export function locate(location: string, gazetteer: Gazetteer, countries: ReadonlySet<string>): string | null {
  if (location.length > MAX_LENGTH) return null;
  const words = placeWords(location.replace(NOT_NAMES, "|"));
  if (words.some(({ text }) => DENIALS.has(text))) return null;
  const named = combineAll(words, findMentions(words, gazetteer)).filter(({ readings }) => readings.length > 0);
  const strong = named.filter(({ strength }) => strength === "strong");
  const alone = named.filter((one) => one.strength !== "strong" && standsAlone(words, one));
  // In "Soho, London" the small town is a district of the city. A state's code, or a name after a break, is a rival.
  const isRival = ({ start, end }: Mention): boolean =>
    words[start]!.capitals || (words[start]!.after === "break" && (words[end]?.after ?? "break") === "break");
  const places = strong.length > 0 ? [...strong, ...alone.filter(isRival)] : alone;
  const flags = flagsIn(location).filter((code) => countries.has(code));
  if (places.length === 0) return flags.length === 1 ? flags[0]! : null;
  if (places.every((place) => isInLongPhrase(words, place))) return null;

  const allows = (country: string): boolean =>
    places.every(({ readings }) => readings.some((reading) => reading.country === country));
  if (flags.length === 1) return allows(flags[0]!) ? flags[0]! : null;
  const [leader, rival] = new Set(places.flatMap(({ readings }) => clearLeader(readings) ?? []));
  return leader !== undefined && rival === undefined && allows(leader) ? leader : null;
}

export async function loadLocator(shipped: ModelFiles): Promise<Inferrer> {
  const bytes = await shipped(GAZETTEER_FILE);
  if (!bytes) throw new Error("The gazetteer of places is missing. Install Tweetlens again.");
  const gazetteer = readGazetteer(new TextDecoder().decode(bytes));
  const countries = new Set<string>();
  for (const { readings } of new Set(gazetteer.values())) for (const { country } of readings) countries.add(country);
  return {
    name: "gazetteer",
    version: fingerprint(bytes, Uint8Array.of(RULES_VERSION)),
    codes: [...countries].sort(),
    infer: (location) => locate(location, gazetteer, countries),
  };
}
