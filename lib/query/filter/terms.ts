// What a word, a phrase or an emoji in a search matches. One pattern serves RE2, Java and JavaScript: it spells out its
// cases and its classes of characters, so no engine's own Unicode tables take part.
import { escapePattern } from "./search";
import type { FilterTree, Term } from "./tree";

/** Spaces, punctuation, symbols and emoji. Any other character is part of a word. */
const SEPARATORS =
  "\\x00-\\x2f\\x3a-\\x40\\x5b-\\x5e\\x60\\x7b-\\xa9\\xab-\\xb4\\xb6-\\xb9\\xbb-\\xbf\\xd7\\xf7" +
  "\u02c2-\u02c5\u02d2-\u02df\u037e\u0387\u055a-\u055f\u0589\u058a\u05be\u05c0\u05c3\u05f3\u05f4" +
  "\u0600-\u060f\u061b-\u061f\u066a-\u066d\u06d4\u0964\u0965\u0e3f\u0f04-\u0f14\u104a\u104b\u1360-\u1368\u17d4-\u17d6" +
  "\u2000-\u2bff\u2e00-\u2e7f\u3000-\u3004\u3008-\u3020\u3030\u303d\u30a0\u30fb\u3200-\u33ff\ue000-\uf8ff\ufd3e\ufd3f" +
  "\ufe00-\ufe6f\ufeff-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff65\uffe0-\ufffd\u{1f000}-\u{1faff}\u{e0000}-\u{10fffd}";

/** Thai, Lao, Burmese, Khmer, Chinese and Japanese, which put no spaces between words. */
const UNSPACED =
  "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u2e80-\u2fdf\u3005-\u3007\u3021-\u312f\u31f0-\u31ff\u3400-\u9fff" +
  "\uf900-\ufaff\uff66-\uff9f\u{20000}-\u{3ffff}";

/** A word of a script with spaces ends at any of these, so `iphone` is found in "iPhoneを". */
const BOUNDARY = `[${SEPARATORS}${UNSPACED}]`;
const WORD_CHARACTER = `[^${SEPARATORS}${UNSPACED}]`;
// eslint-disable-next-line no-misleading-character-class -- Variation selectors are listed as characters of their own.
const IS_WORD_CHARACTER = new RegExp(WORD_CHARACTER, "u");
const FLAG_HALVES = "\u{1f1e6}-\u{1f1ff}";
const IS_FLAG_HALF = new RegExp(`[${FLAG_HALVES}]`, "u");

/** Whether a character belongs to a word of a script that has spaces. */
export const isWordCharacter = (character: string): boolean => IS_WORD_CHARACTER.test(character);

/** Characters that match more than their own upper and lower case. `I` is the capital of both `i` and Turkish `ı`. */
const EQUIVALENTS = new Map([
  ["i", "iIİ"],
  ["İ", "iIİ"],
  ["I", "iIİı"],
  ...["σςΣ", "ßẞ", "'’"].flatMap((group) => [...group].map((one): [string, string] => [one, group])),
]);

/** The characters that a character of a term matches. */
export function casesOf(character: string): string[] {
  const cases = [character, character.toLowerCase(), character.toUpperCase()].filter((one) => [...one].length === 1);
  return [...new Set(EQUIVALENTS.get(character) ?? cases)];
}

function literal(characters: readonly string[]): string {
  return characters
    .map((character) => {
      const cases = casesOf(character);
      if (cases.length > 1) return `[${cases.join("")}]`;
      // Emoji come with and without a variation selector.
      if (/\p{Extended_Pictographic}/u.test(character)) return `${character}[\ufe0e\ufe0f]?`;
      return escapePattern(character);
    })
    .join("");
}

/** The literal pieces of a term, as lists of characters. Those of a phrase are its words. */
export function piecesOf({ text, phrase }: Term): string[][] {
  // A keycap, such as 1️⃣, has its variation selector in the middle.
  const plain = text.normalize("NFC").replace(/[\ufe0e\ufe0f](?!\u20e3)/g, "") || text;
  const words = phrase ? plain.split(/(?:(?![_#@%])[\s\p{P}])+/u).filter(Boolean) : [];
  return (words.length > 0 ? words : [plain]).map((piece) => [...piece]);
}

/** A term's pattern, and the patterns of what must come before and after it. */
function patternParts(term: Term): { before: string; body: string; after: string } {
  const pieces = piecesOf(term);
  const body = pieces.map((piece, at) => {
    const isBetweenWords = at > 0 && isWordCharacter(pieces[at - 1]!.at(-1)!) && isWordCharacter(piece[0]!);
    return (at === 0 ? "" : `[${SEPARATORS}]${isBetweenWords ? "+" : "*"}`) + literal(piece);
  });
  const first = pieces[0]![0] ?? "";
  // A flag is two letters, so in a row of flags a match must start at an even place.
  const evenPlace = `(?:^|[^${FLAG_HALVES}])(?:[${FLAG_HALVES}]{2})*`;
  return {
    before: isWordCharacter(first) ? `(?:^|${BOUNDARY})` : IS_FLAG_HALF.test(first) ? evenPlace : "",
    body: body.join(""),
    after: isWordCharacter(pieces.at(-1)!.at(-1) ?? "") && !term.prefix ? `(?:$|${BOUNDARY})` : "",
  };
}

/** The pattern of a text that has any of these terms, for `Engine.matches`. */
export function anyTermPattern(terms: readonly Term[]): string {
  const groups = new Map<string, { before: string; bodies: string[]; after: string }>();
  for (const { before, body, after } of terms.map(patternParts)) {
    const key = JSON.stringify([before, after]);
    if (!groups.has(key)) groups.set(key, { before, bodies: [], after });
    groups.get(key)!.bodies.push(body);
  }
  const patterns = [...groups.values()].map(({ before, bodies, after }) => `${before}(?:${bodies.join("|")})${after}`);
  return `(?-i:${patterns.join("|")})`;
}

/** The start and end of a match, as indexes into a string. */
export type Span = [start: number, end: number];

/** Returns a function that finds a term in texts. The span of a prefix is its whole word. */
export function termFinder(term: Term): (text: string) => Span[] {
  const { before, body, after } = patternParts(term);
  const rest = term.prefix ? `${WORD_CHARACTER}*` : "";
  const pattern = new RegExp(`(?<=${before})${body}${rest}(?=${after})`, "gu");
  return (text) => Array.from(text.matchAll(pattern), ({ index, 0: match }) => [index, index + match.length]);
}

/** Reads one word, `prefix*` or emoji, or several words as a phrase. It has no operators. */
export function readTerm(written: string): Term {
  const trimmed = written.trim();
  const quoted = /^["“„](.+)["”“]$/s.exec(trimmed)?.[1];
  const stem = /^(.*[^\s*])\*$/s.exec(quoted ?? trimmed)?.[1];
  const text = stem ?? quoted ?? trimmed;
  return { text, phrase: quoted !== undefined || /\s/.test(text), prefix: stem !== undefined };
}

/** The tweets whose text has a term, as `readTerm` reads it. */
export const termTree = (written: string): FilterTree => ({ op: "term", field: "text", term: readTerm(written) });

let latest: { written: string; find(text: string): Span[] } | undefined;

/** Where a text has a term, as `readTerm` reads it. */
export function findTerm(text: string, written: string): Span[] {
  if (latest?.written !== written) latest = { written, find: termFinder(readTerm(written)) };
  return latest.find(text);
}
