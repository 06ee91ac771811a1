// Detects a text's language with eld, and holds back where eld is often wrong about tweets.
import { eld } from "eld/small";
import type { Inferrer } from "../labeller";

/** Raise this when eld or the rules change, so that a stopped run is not resumed with other answers. */
const VERSION = "1";
/** eld reads no further than this. */
const MAX_LENGTH = 1000;
const NOT_PROSE = /https?:\S*|\b(?:www|pic\.twitter)\.\S+|[@＠#＃$][\p{L}\p{M}\d_]+|^RT\b/gu;

/** By how much the best language's score must exceed the next. */
const MIN_LEAD = 0.02;
/** A shorter text is in doubt. Other scripts are shared by fewer languages, and may have no spaces. */
const MIN_LATIN_WORDS = 3;
const MIN_OTHER_LETTERS = 6;

/** Scripts that only one of the languages is written in, so that even a short text is clear. */
const OWN_SCRIPTS = Object.entries({
  ja: /[\p{sc=Hiragana}\p{sc=Katakana}]/gu,
  th: /\p{sc=Thai}/gu,
  ko: /\p{sc=Hangul}/gu,
});

/** eld calls both Malay and Indonesian Malay. These everyday words tell them apart. */
const MALAY =
  /\b(?:tak|nak|dah|je|kat|korang|kerana|sahaja|macam|ni|tu|takde|weh|kau|boleh|sebab|dekat|kena|pun|awak|kerajaan)\b/gi;
const INDONESIAN =
  /\b(?:ga|gak|nggak|aja|banget|bisa|gue|gw|udah|karena|sih|dong|kalo|kamu|mau|saja|nih|tidak|ini|pemerintah)\b/gi;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** A text's ISO 639-1 code, or null when in doubt. */
export function detectLanguage(text: string): string | null {
  const prose = text.slice(0, MAX_LENGTH).replace(NOT_PROSE, " ");
  const latin = count(prose, /\p{sc=Latin}+/gu);
  const own = OWN_SCRIPTS.find(([, script]) => count(prose, script) > Math.max(1, latin));
  if (own) return own[0];
  if (latin < MIN_LATIN_WORDS && count(prose, /[^\P{L}\p{sc=Latin}]/gu) < MIN_OTHER_LETTERS) return null;
  const result = eld.detect(prose);
  if (result.language === "" || !result.isReliable()) return null;
  const [first = 0, second = 0] = Object.values(result.getScores());
  if (first - second < MIN_LEAD) return null;
  if (result.language !== "ms") return result.language;
  return count(prose, MALAY) > count(prose, INDONESIAN) ? "ms" : "id";
}

export const languageDetector: Inferrer = {
  name: "eld",
  version: VERSION,
  codes: [...Object.values<string>(eld.info().Languages), "id"].sort(),
  infer: detectLanguage,
};
