// Files name languages and countries by code or in English. Datasets hold the codes.

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

function codesByName(type: "language" | "region"): Map<string, string> {
  const names = new Intl.DisplayNames("en", { type, fallback: "none" });
  const codes = new Map<string, string>();
  for (const pair of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
    const code = type === "region" ? pair.toUpperCase() : pair;
    const tag = type === "region" ? `und-${code}` : code;
    const name = names.of(code)?.toLowerCase();
    // Retired codes, such as DD for Germany, share a name with the current one.
    if (name && Intl.getCanonicalLocales(tag)[0] === tag) codes.set(name, code);
  }
  return codes;
}

let languages: Map<string, string> | undefined;
let countries: Map<string, string> | undefined;

const LANGUAGE_ALIASES = Object.entries({
  language_undefined: "und",
  undefined: "und",
  undetermined: "und",
  farsi: "fa",
  tagalog: "tl",
  filipino: "tl",
  "simplified chinese": "zh",
  "traditional chinese": "zh",
});
const COUNTRY_ALIASES = Object.entries({
  usa: "US",
  "united states of america": "US",
  turkey: "TR",
  "ivory coast": "CI",
  "the netherlands": "NL",
  "czech republic": "CZ",
  "hong kong": "HK",
  "republic of korea": "KR",
  "republic of the philippines": "PH",
  "russian federation": "RU",
});

/** A language as its code in lower case. A name that is not known stays as it is written. */
export function languageCode(text: string): string {
  const lower = text.toLowerCase();
  if (lower.length <= 3 || /^[a-z]{2,3}[-_]/.test(lower)) return lower.replace("_", "-");
  languages ??= new Map([...codesByName("language"), ...LANGUAGE_ALIASES]);
  return languages.get(lower) ?? languages.get(lower.replace(/ \(.*/, "")) ?? text;
}

/** A country as its ISO 3166 alpha-2 code, or null if the text names none. */
export function countryCode(text: string): string | null {
  if (/^[a-z]{2}$/i.test(text)) return text.toUpperCase().replace("UK", "GB");
  countries ??= new Map([...codesByName("region"), ...COUNTRY_ALIASES]);
  return countries.get(text.toLowerCase()) ?? null;
}
