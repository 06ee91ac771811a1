// Where a hashtag, mention or link that starts at a given place in a text ends. Hashtags and mentions follow
// twitter-text's rules. Each function returns -1 if there is no such entity.
import { DIGIT, LETTER, MARK, TAG_EXTRA, isHandleCharacter, kindBefore, kindOf } from "./characters";

const TAG_CHARACTER = LETTER | DIGIT | MARK | TAG_EXTRA;
export const MAX_HANDLE = 20;
const AFTER_RT = /(?:^|[^\w+~.-])rt$/i;
/** The rest of a host name, in a link that has no scheme: one with a path, or with an ending that is rarely a word. */
const REST_OF_HOST = /(?:\.[a-z\d-]{1,63}){0,6}\.(?:(?:com|org|net|gov|edu)(?![a-z\d])|[a-z]{2,12}\/[\w#?@~])/y;

export function hashtagEnd(text: string, sign: number): number {
  if (kindBefore(text, sign) & TAG_CHARACTER && text.charCodeAt(sign - 1) !== 0x200d) return -1;
  if (text.charCodeAt(sign - 1) === 38) return -1;
  let end = sign + 1;
  let seen = 0;
  while (end < text.length) {
    const point = text.codePointAt(end)!;
    const kind = kindOf(point);
    if (!(kind & TAG_CHARACTER)) break;
    seen |= kind;
    end += point > 0xffff ? 2 : 1;
  }
  if (!(seen & (LETTER | MARK))) return -1;
  const next = text.charCodeAt(end);
  return next === 35 || next === 0xff03 || (next === 58 && text.startsWith("//", end + 1)) ? -1 : end;
}

export function mentionEnd(text: string, sign: number): number {
  if (sign > 0 && text.charCodeAt(sign - 1) !== 32) {
    const joined = isHandleCharacter(text.charCodeAt(sign - 1)) || "!#$%&*@＠".includes(text[sign - 1]!);
    if (joined && !AFTER_RT.test(text.slice(Math.max(0, sign - 3), sign))) return -1;
  }
  let end = sign + 1;
  while (end < text.length && end - sign <= MAX_HANDLE && isHandleCharacter(text.charCodeAt(end))) end++;
  if (end === sign + 1) return -1;
  const next = text.charCodeAt(end);
  const accented =
    next >= 0xc0 && (next < 0x370 || (next >= 0x1e00 && next < 0x1f00)) && kindOf(next) & (LETTER | MARK);
  return next === 64 || next === 0xff20 || accented || (next === 58 && text.startsWith("//", end + 1)) ? -1 : end;
}

/** Where the link that runs through `inside` ends, without the punctuation of the sentence around it. */
export function linkEnd(text: string, inside: number): number {
  let end = inside;
  let open = 0;
  for (; end < text.length; end++) {
    const unit = text.charCodeAt(end);
    if (unit <= 32 || unit === 34 || unit === 60 || unit === 62 || unit === 0xa0 || unit >= 0x600) break;
    if (unit === 40) open++;
    else if (unit === 41 && --open < 0) break;
  }
  while (end > inside && ".,:;!?'*]»".includes(text[end - 1]!)) end--;
  return end;
}

/** Whether the word that ends at `dot` is the start of a link without a scheme, such as `bit.ly/x`. */
export function continuesAsHost(text: string, start: number, dot: number): boolean {
  if (dot - start === 3 && text.slice(start, dot).toLowerCase() === "www")
    return isHandleCharacter(text.charCodeAt(dot + 1));
  REST_OF_HOST.lastIndex = dot;
  return REST_OF_HOST.test(text);
}
