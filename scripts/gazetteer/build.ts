// Rebuilds public/models/gazetteer.txt: npx tsx scripts/gazetteer/build.ts. It needs pip, npm and tar.
import { writeFileSync } from "node:fs";
import model from "wink-eng-lite-web-model";
import winkNLP from "wink-nlp";
import {
  GAZETTEER_FILE,
  type Meaning,
  type Reading,
  type Strength,
  writeGazetteer,
} from "../../lib/labelling/inference/gazetteer";
import { spellName } from "../../lib/labelling/inference/place-words";
import { STOP_LANGUAGES, stopWordsOf } from "../../lib/tweet/words/stop-words";
import * as added from "./added-names";
import { downloadSources } from "./sources";

/** Every country is named in these languages, and in its own. */
const WORLD_LANGUAGES = "en es pt fr de it nl tr id ru ar ja ko zh th hi".split(" ");
/** Towns in these countries count as this many times their population, because more of their people use Twitter. */
const WEIGHTS: Record<string, number> = { US: 2, GB: 3, CA: 2, AU: 2, IE: 2, ES: 2, JP: 2, CN: 0.2 };
const LARGE_CITY = 300_000;
const METROPOLIS = 1_000_000;
/** A region that is called only by its direction could be in any country. */
const DIRECTION =
  /^((north|south|east|west|central|upper|lower|far|coast|capital|region|province|district)(ern)?[ -]*)+$/i;
/** The population that an added name counts as. */
const DECISIVE = 100_000_000;

const { cities, countries, states, territories, englishRegions, regions } = downloadSources();
const gazetteer = new Map<string, Meaning>();
const STRENGTHS: Strength[] = ["word", "weak", "strong"];
const isLatin = (name: string): boolean => /^[a-z ]+$/.test(name);

const lexicon = winkNLP(model).readDoc("");
const words = new Set(STOP_LANGUAGES.flatMap((code) => [...stopWordsOf(code)]).map(spellName));

/** Whether a name is an everyday word. */
function isWord(name: string): boolean {
  if (words.has(name)) return true;
  if (!isLatin(name)) return [...name].length < 2;
  // The lexicon has proper names only with their capitals.
  return name.length < 4 || !lexicon.isOOV(name);
}

/** A name keeps its largest place in each country, and the greatest strength of any. */
function add(written: string, country: string, population: number, strength: Strength, area = false): void {
  const name = spellName(written);
  if (name === "") return;
  const meaning = gazetteer.get(name) ?? gazetteer.set(name, { strength, readings: [] }).get(name)!;
  if (STRENGTHS.indexOf(strength) > STRENGTHS.indexOf(meaning.strength)) meaning.strength = strength;
  const size = Math.round(2 * Math.log2(Math.max(population, 1)));
  const reading = meaning.readings.find((one) => one.country === country);
  if (reading) Object.assign(reading, { size: Math.max(size, reading.size), area: area || reading.area });
  else meaning.readings.push({ country, size, area });
}

function strengthOf(written: string, isWellKnown: boolean): Strength {
  const name = spellName(written);
  if (isWord(name)) return "word";
  return isWellKnown && name.length > (isLatin(name) ? 4 : 1) ? "strong" : "weak";
}

for (const { name, countrycode, population, alternatenames } of cities) {
  const weighted = population * (WEIGHTS[countrycode] ?? 1);
  const isMajor = weighted >= METROPOLIS && isLatin(spellName(name)) && !words.has(spellName(name));
  add(name, countrycode, weighted, isMajor ? "strong" : strengthOf(name, weighted >= LARGE_CITY));
  // Other names come with no language, and include nicknames and airport codes, so only large cities keep some.
  for (const other of weighted >= LARGE_CITY ? alternatenames : []) {
    const spelled = spellName(other);
    if (!isLatin(spelled) && isInOwnScript(other, countrycode))
      add(other, countrycode, weighted, strengthOf(other, weighted >= METROPOLIS));
    else if (isLatin(spelled) && weighted >= METROPOLIS && /^\p{Lu}\p{Ll}/u.test(other) && !isWord(spelled))
      add(other, countrycode, weighted / 16, "weak");
  }
}

function languagesOf(country: string): string[] {
  const { languages = "" } = countries.find(({ iso }) => iso === country) ?? {};
  return languages.split(",").flatMap((tag) => tag.split("-")[0] || []);
}

function isInOwnScript(name: string, country: string): boolean {
  const SCRIPTS: Record<string, string[]> = {
    Jpan: ["Hani", "Hira", "Kana"],
    Kore: ["Hang"],
    Hans: ["Hani"],
    Hant: ["Hani"],
  };
  return languagesOf(country).some((language) => {
    const { script = "Latn" } = new Intl.Locale(language).maximize();
    const letters = (SCRIPTS[script] ?? [script]).map((one) => String.raw`\p{scx=${one}}`).join("");
    return script !== "Latn" && new RegExp(String.raw`^[${letters}\s-]+$`, "u").test(name);
  });
}

/** A region's name as it is written, and without the word for its kind. */
function spellingsOfRegion(name: string): string[] {
  const plain = name.replace(/\s*\(.*\)|[²³¹]/g, "");
  const short = plain
    .replace(/ (Province|Prefecture|State|Region|County|Governorate|District|Department|Oblast|City)$/i, "")
    .replace(/(?<=..)([都府県省市]|특별시|광역시)$/, "");
  return [...new Set([plain, short])];
}

for (const { iso, name, population } of countries.filter(({ iso }) => territories.get("en")![iso])) {
  // A country is meant more often than a town of its name and size.
  const weighted = population * 4;
  const own = languagesOf(iso).slice(0, iso === "IN" ? undefined : 3);
  add(name, iso, weighted, "strong", true);
  add(iso, iso, added.RIVAL_CODES.includes(iso) ? DECISIVE : 1000, "word", true);
  for (const language of new Set([...WORLD_LANGUAGES, ...own])) {
    const isUsual = language === "en" || language === own[0];
    const written = territories.get(language)?.[iso];
    if (written)
      add(
        written,
        iso,
        weighted,
        isUsual ? "strong" : strengthOf(written, written.length > 5 || !isLatin(spellName(written))),
        true,
      );
  }
}

for (const { iso, population } of countries) {
  const own = Object.entries(regions[iso] ?? {});
  const average = Math.min((population / own.length) * (WEIGHTS[iso] ?? 1), 4 * METROPOLIS);
  for (const [code, { name, localOtherName }] of own) {
    // A territory that has a code of its own, as CN-HK does, is listed as a country.
    const english = englishRegions[code.replace("-", "").toLowerCase()] ?? "";
    if (countries.some((other) => other.iso === code.slice(3) && english.startsWith(other.name))) continue;
    // The other names in Latin letters are mostly nicknames.
    const local = (localOtherName ?? "").split(",").map((other) => other.replace(/\(.*/, "").trim());
    const names = [...name.split(/[[\]]/), english, ...local.filter((other) => isInOwnScript(other, iso))];
    for (const written of names.flatMap(spellingsOfRegion)) {
      const isWellKnown = average >= 2 * METROPOLIS || !isLatin(spellName(written));
      add(written, iso, average, DIRECTION.test(written) ? "word" : strengthOf(written, isWellKnown), true);
    }
  }
}

for (const { code, name } of states) {
  add(name, "US", DECISIVE, "strong", true);
  add(code, "US", DECISIVE, "word", true);
}
for (const [country, code] of added.REGION_CODES)
  add(code, country, country === "CA" ? 10 * METROPOLIS : METROPOLIS, "word", true);
for (const code of added.CLEAR_CODES) gazetteer.get(spellName(code))!.strength = "weak";
for (const [country, name] of added.SHORT_NAMES) add(name, country, DECISIVE, "weak", true);
for (const [country, name] of added.AREAS) add(name, country, DECISIVE, "strong", true);
for (const [country, name] of added.PREFERRED) add(name, country, DECISIVE, "strong");
for (const name of added.WORDS) if (gazetteer.has(spellName(name))) gazetteer.get(spellName(name))!.strength = "word";
for (const [country, name] of added.AMBIGUOUS) add(name, country, DECISIVE, "strong", true);
for (const name of added.NO_COUNTRY) gazetteer.set(spellName(name), { strength: "word", readings: [] });

const bySize = (a: Reading, b: Reading): number => b.size - a.size || (a.country < b.country ? -1 : 1);
for (const { readings } of gazetteer.values()) readings.sort(bySize);
const text = writeGazetteer(gazetteer);
writeFileSync(`public/models/${GAZETTEER_FILE}`, text);
console.log(`${gazetteer.size} names, ${Buffer.byteLength(text)} bytes`);
