import { integers } from "../../dataset/buffers/columns";
import { IdTable } from "../../dataset/buffers/id-table";
import { DIGIT, kindOf } from "../../tweet/words/characters";
import { fingerprint } from "../../tweet/ids";
import { type TextSink, foldName, foldWord, scanText } from "../../tweet/words/scan-text";
import { hashWord } from "../../tweet/words/word-hash";

const STEM_LENGTH = 5;
const SYMBOLS = /^[$%!?€£\p{Extended_Pictographic}]$/u;
/**
 * A token's role. WORDING tokens are features and count towards duplicate detection; FEATURE_ONLY ones are only
 * features.
 */
const WORDING = 0;
const FEATURE_ONLY = 1;
const IGNORED = 2;

/**
 * Converts texts to term ids. Terms are words, numbers, symbols, hashtags, mentions, bigrams, and the prefixes of long
 * words, such as `evacu*`. A string is allocated only for a token that has not been seen before.
 */
export class TermReader implements TextSink {
  /** The terms of the texts that were read, end to end. */
  readonly found = integers();
  /** A hash of the last text's wording, which leaves out case, punctuation, links, mentions and "RT". */
  readonly wording = new Int32Array(2);

  private readonly tokens: string[] = [];
  private readonly tokenKeys = new IdTable();
  /** Three integers per token: its role, its term id and its stem's term id (-1 for none). */
  private readonly tokenInfo = integers(-1);
  private readonly termKeys = new IdTable();
  /** Two integers per term: its first token, and its second token or -1. */
  private readonly parts = integers();
  private readonly key = new Int32Array(2);
  private frozen = false;
  private previous = -1;
  private position = 0;

  /** `hidden` holds case-folded hashtags to ignore. */
  constructor(private readonly hidden: ReadonlySet<string> = new Set()) {}

  /** A reader with a fixed vocabulary, numbered in the order given. */
  static withVocabulary(terms: readonly string[], hidden?: ReadonlySet<string>): TermReader {
    const reader = new TermReader(hidden);
    for (const term of terms) {
      const [first, second] = term.split(" ").map((token) => reader.tokenKey(token));
      reader.termKey(first!, second ?? -1);
    }
    reader.frozen = true;
    return reader;
  }

  get size(): number {
    return this.termKeys.size;
  }

  nameOf(term: number): string {
    const first = this.parts.get(term * 2);
    const second = this.parts.get(term * 2 + 1);
    return second < 0 ? this.tokens[first]! : `${this.tokens[first]} ${this.tokens[second]}`;
  }

  /** Adds a text's terms to `found`. */
  read(text: string): void {
    this.previous = -1;
    this.position = 0;
    this.wording.fill(1);
    scanText(text, -1, this);
    this.readGap(text, text.length, text.length);
    // A text that is nothing but links and mentions is equal only to itself.
    if (this.previous < 0) fingerprint(text, this.wording, 0);
  }

  word(text: string, start: number, end: number): void {
    this.readGap(text, start, end);
    this.addToken(this.asciiToken(text, start, end) ?? this.tokenKey(foldWord(text.slice(start, end))));
  }

  hashtag(text: string, start: number, end: number): void {
    this.readGap(text, start, end);
    this.addToken(this.tokenKey(`#${foldName(text.slice(start, end))}`));
  }

  mention(text: string, start: number, end: number): void {
    this.readGap(text, start, end);
    this.addToken(this.tokenKey(`@${text.slice(start, end).toLowerCase()}`));
  }

  link(text: string, start: number, end: number): void {
    this.readGap(text, start, end);
  }

  /** Adds the numbers and symbols that the scanner skipped before `start`. */
  private readGap(text: string, start: number, end: number): void {
    for (let at = this.position; at < start;) {
      const point = text.codePointAt(at)!;
      let next = at + (point > 0xffff ? 2 : 1);
      if (point !== 32 && point !== 44 && point !== 46) {
        const isNumber = kindOf(point) & DIGIT;
        while (isNumber && next < start && kindOf(text.charCodeAt(next)) & DIGIT) next++;
        const token = text.slice(at, next);
        if (isNumber || SYMBOLS.test(token)) this.addToken(this.tokenKey(token));
      }
      at = next;
    }
    this.position = end;
  }

  /** Looks up an ASCII word without allocating a string. It hashes in place, as `tokenKey` does for the lower case. */
  private asciiToken(text: string, start: number, end: number): number | undefined {
    if (!hashWord(text, start, end, this.key)) return undefined;
    const token = this.tokenKeys.get(this.key, 0);
    return token < 0 ? undefined : token;
  }

  private tokenKey(token: string): number {
    hashWord(token, 0, token.length, this.key);
    const known = this.tokenKeys.get(this.key, 0);
    if (known >= 0) return known;
    this.tokenKeys.set(this.key, 0, this.tokens.length);
    return this.tokens.push(token) - 1;
  }

  private termKey(first: number, second: number): number {
    this.key[0] = first + 1;
    this.key[1] = second + 1;
    const known = this.termKeys.get(this.key, 0);
    if (known >= 0 || this.frozen) return known;
    this.termKeys.set(this.key, 0, this.size);
    this.parts.push(first);
    this.parts.push(second);
    return this.size - 1;
  }

  private registerToken(token: number): void {
    const name = this.tokens[token]!;
    const ignored = name === "rt" || (name[0] === "#" && this.hidden.has(name.slice(1)));
    const letters = [...name];
    const stem = /^\d/.test(name)
      ? "0*"
      : /^\p{L}/u.test(name) && letters.length >= STEM_LENGTH
        ? `${letters.slice(0, STEM_LENGTH).join("")}*`
        : null;
    this.tokenInfo.set(token * 3, ignored ? IGNORED : name[0] === "@" ? FEATURE_ONLY : WORDING);
    this.tokenInfo.set(token * 3 + 1, ignored ? -1 : this.termKey(token, -1));
    this.tokenInfo.set(token * 3 + 2, stem === null ? -1 : this.termKey(this.tokenKey(stem), -1));
  }

  private addToken(token: number): void {
    if (this.tokenInfo.get(token * 3) < 0) this.registerToken(token);
    const { values } = this.tokenInfo;
    const tokenTerm = values[token * 3 + 1]!;
    const stem = values[token * 3 + 2]!;
    if (tokenTerm >= 0) this.found.push(tokenTerm);
    if (stem >= 0) this.found.push(stem);
    if (values[token * 3] !== WORDING) return;
    const pair = this.previous < 0 ? -1 : this.termKey(this.previous, token);
    if (pair >= 0) this.found.push(pair);
    this.previous = token;
    const low = Math.imul(this.wording[1]! ^ token, 0x9e3779b1);
    this.wording[1] = low ^ (low >>> 15);
    this.wording[0] = (Math.imul(this.wording[0]!, 0x85ebca6b) + low) | 1;
  }
}
