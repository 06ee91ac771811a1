// Splits a location into words. The gazetteer's names are spelled by the same rules.

export interface PlaceWord {
  /** In lower case, without accents. In a script without spaces it is one character. */
  text: string;
  /** It was written in capitals, as a code such as TX is. */
  capitals: boolean;
  /**
   * What comes before it: only a space; a dot or hyphen, which may be inside a name; a comma or the like, which joins
   * the parts of one place; or a break, such as `|` or an emoji, which starts another place.
   */
  after: "space" | "hyphen" | "comma" | "break";
}

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}ー`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{M}])+`, "gu");
const IS_UNSPACED = new RegExp(`[${UNSPACED}]$`, "u");
/** Latin accents, Arabic vowel signs, apostrophes and invisible characters. */
const IGNORED = /[\u0300-\u036f\u064b-\u065f\ufe00-\ufe0f]|[\u0640'’‘`ʻʼ\p{Cf}]/gu;
const LETTERS: Record<string, string> = {
  ı: "i",
  ß: "ss",
  ø: "o",
  ł: "l",
  đ: "d",
  æ: "ae",
  ة: "ه",
  ى: "ي",
  ی: "ي",
  ک: "ك",
};
const VARIANT_LETTER = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");
const SHORT_FORMS = new Map(Object.entries({ saint: "st", fort: "ft", mount: "mt" }));

function separatorOf(between: string): PlaceWord["after"] {
  if (/^[\s#_]*$/.test(between)) return "space";
  if (/^[\s.-]*$/.test(between)) return "hyphen";
  return /^[\s\d.,()\-–—،、]*$/.test(between) ? "comma" : "break";
}

export function placeWords(location: string): PlaceWord[] {
  const plain = location
    .normalize("NFKD")
    .replace(IGNORED, "")
    .normalize("NFC")
    // U.S.A. is one word.
    .replace(/(?<!\p{L})\p{L}(?:\.\p{L}(?!\p{L}))+/gu, (letters) => letters.replaceAll(".", ""));
  let end = 0;
  return Array.from(plain.matchAll(WORD), ({ 0: written, index }) => {
    const after = end === 0 ? "break" : separatorOf(plain.slice(end, index));
    end = index + written.length;
    const text = written.toLowerCase().replace(VARIANT_LETTER, (letter) => LETTERS[letter]!);
    return { text: SHORT_FORMS.get(text) ?? text, capitals: /^[A-Z]+$/.test(written), after };
  });
}

/** Adds a word to the spelling of a name. */
export function extendName(name: string, { text }: PlaceWord): string {
  return name === "" || (IS_UNSPACED.test(name) && IS_UNSPACED.test(text)) ? name + text : `${name} ${text}`;
}

/** The spelling under which the gazetteer lists a name. */
export function spellName(name: string): string {
  return placeWords(name).reduce(extendName, "");
}
