/** What the text scanner needs to know of a character, as bits. */
export const LETTER = 1;
export const DIGIT = 2;
export const MARK = 4;
/** Of a script that puts no spaces between words. */
export const UNSPACED = 8;
/** Not a letter or digit, yet allowed inside a hashtag: the underscore, joiners, middle dots and the like. */
export const TAG_EXTRA = 16;
const KNOWN = 128;

const UNSPACED_SCRIPT = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
const TAG_EXTRAS = new Set([
  0x5f, 0xb7, 0x5be, 0x5f3, 0x5f4, 0xf0b, 0xf0c, 0x200c, 0x200d, 0x3003, 0x301c, 0x309b, 0x309c, 0x30a0, 0x30fb, 0xa67e,
  0xff5e,
]);

function classify(point: number): number {
  const character = String.fromCodePoint(point);
  if (TAG_EXTRAS.has(point)) return TAG_EXTRA;
  // Variation selectors and the keycap are marks to Unicode, but they belong to emoji, not to words.
  if ((point >= 0xfe00 && point <= 0xfe0f) || point === 0x20e3 || point >= 0xe0000) return 0;
  if (/\p{Nd}/u.test(character)) return DIGIT;
  if (/\p{M}/u.test(character)) return MARK;
  if (!/\p{L}/u.test(character)) return 0;
  return UNSPACED_SCRIPT.test(character) ? LETTER | UNSPACED : LETTER;
}

// Filled as characters are met: a table for all of Unicode would cost every worker a slow start.
const kinds = new Uint8Array(0x110000);

export function kindOf(point: number): number {
  return kinds[point]! || (kinds[point] = classify(point) | KNOWN);
}

/** The kind of the character that ends just before `index`, or 0 at the start of the text. */
export function kindBefore(text: string, index: number): number {
  if (index === 0) return 0;
  const unit = text.charCodeAt(index - 1);
  return kindOf(unit >= 0xdc00 && unit <= 0xdfff && index > 1 ? text.codePointAt(index - 2)! : unit);
}

/** The kind of the character that starts at `index`, or 0 at the end of the text. */
export function kindAt(text: string, index: number): number {
  return index < text.length ? kindOf(text.codePointAt(index)!) : 0;
}

export function isHandleCharacter(unit: number): boolean {
  return ((unit | 32) >= 97 && (unit | 32) <= 122) || (unit >= 48 && unit <= 57) || unit === 95;
}

/** Latin, Cyrillic and Arabic letters, kana, the usual Han and Hangul, usual punctuation and emoji are in NFC as they are. */
const NOT_PLAIN_NFC =
  /[^\0-\u02ff\u0400-\u0482\u0621-\u064a\u2002-\u2027\u2600-\u27bf\u3000-\u3029\u3041-\u3096\u309b-\u30ff\u4e00-\u9fff\uac00-\ud7a3\udc00-\udfff\ud83c-\ud83e\uff01-\uff5e]/;
const SURPLUS_MARK = /\p{M}(?<=\p{M}{33})/gu;

/** A text in NFC. Sorting a run of combining marks is quadratic, so a long text keeps 32 of each run. */
export function composed(text: string): string {
  if (!NOT_PLAIN_NFC.test(text)) return text;
  return (text.length > 1000 ? text.replace(SURPLUS_MARK, "") : text).normalize("NFC");
}
