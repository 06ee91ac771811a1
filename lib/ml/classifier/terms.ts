import { integers } from "../../dataset/columns";
import { IdTable } from "../../dataset/id-table";
import { DIGIT, kindOf } from "../../tweet/characters";
import { fingerprint } from "../../tweet/ids";
import { type TextSink, foldName, foldWord, scanText } from "../../tweet/scan-text";
import { hashWord } from "../../tweet/word-hash";

const STEM = 5;
const SIGNS = /^[$%!?€£\p{Extended_Pictographic}]$/u;
/** What a token is for: part of the wording, only a feature, or neither. */
const WORDING = 0;
const ASIDE = 1;
const IGNORED = 2;

/**
 * Turns texts into the numbers of their terms: words, numbers, signs, hashtags and mentions; pairs of neighbours; and
 * the first letters of long words, as `evacu*`. A string is made only for a token that has not been seen before.
 */
export class TermReader implements TextSink {
  /** The terms of the texts that were read, end to end. */
  readonly found = integers();
  /** A hash of the last text's wording, which leaves out case, punctuation, links, mentions and "RT". */
  readonly wording = new Int32Array(2);

  private readonly tokens: string[] = [];
  private readonly tokenKeys = new IdTable();
  /** For each token: its role, and its own term and its stem's, or -1. */
  private readonly facts = integers(-1);
  private readonly termKeys = new IdTable();
  /** For each term, its token, and its second or -1. */
  private readonly parts = integers();
  private readonly key = new Int32Array(2);
  private frozen = false;
  private previous = -1;
  private passed = 0;

  /** `hidden` are hashtags, folded, to read as if they were not there. */
  constructor(private readonly hidden: ReadonlySet<string> = new Set()) {}

  /** A reader that knows only these terms, and numbers them as they are listed. */
  static knowing(terms: readonly string[], hidden?: ReadonlySet<string>): TermReader {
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
    this.passed = 0;
    this.wording.fill(1);
    scanText(text, -1, this);
    this.readGap(text, text.length, text.length);
    // A text that is nothing but links and mentions is equal only to itself.
    if (this.previous < 0) fingerprint(text, this.wording, 0);
  }

  word(text: string, start: number, end: number): void {
    this.readGap(text, start, end);
    this.take(this.asciiToken(text, start, end) ?? this.tokenKey(foldWord(text.slice(start, end))));
  }

  hashtag(text: string, start: number, end: number): void {
    this.readGap(text, start, end);
    this.take(this.tokenKey(`#${foldName(text.slice(start, end))}`));
  }

  mention(text: string, start: number, end: number): void {
    this.readGap(text, start, end);
    this.take(this.tokenKey(`@${text.slice(start, end).toLowerCase()}`));
  }

  link(text: string, start: number, end: number): void {
    this.readGap(text, start, end);
  }

  /** Takes the numbers and signs that the scanner passed over on its way to `start`. */
  private readGap(text: string, start: number, end: number): void {
    for (let at = this.passed; at < start;) {
      const point = text.codePointAt(at)!;
      let next = at + (point > 0xffff ? 2 : 1);
      if (point !== 32 && point !== 44 && point !== 46) {
        const isNumber = kindOf(point) & DIGIT;
        while (isNumber && next < start && kindOf(text.charCodeAt(next)) & DIGIT) next++;
        const token = text.slice(at, next);
        if (isNumber || SIGNS.test(token)) this.take(this.tokenKey(token));
      }
      at = next;
    }
    this.passed = end;
  }

  /** The key of a known word of ASCII, found by hashing it in place as `tokenKey` would its lower case. */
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

  private learn(token: number): void {
    const name = this.tokens[token]!;
    const ignored = name === "rt" || (name[0] === "#" && this.hidden.has(name.slice(1)));
    const letters = [...name];
    const stem = /^\d/.test(name)
      ? "0*"
      : /^\p{L}/u.test(name) && letters.length >= STEM
        ? `${letters.slice(0, STEM).join("")}*`
        : null;
    this.facts.set(token * 3, ignored ? IGNORED : name[0] === "@" ? ASIDE : WORDING);
    this.facts.set(token * 3 + 1, ignored ? -1 : this.termKey(token, -1));
    this.facts.set(token * 3 + 2, stem === null ? -1 : this.termKey(this.tokenKey(stem), -1));
  }

  private take(token: number): void {
    if (this.facts.get(token * 3) < 0) this.learn(token);
    const { values } = this.facts;
    const own = values[token * 3 + 1]!;
    const stem = values[token * 3 + 2]!;
    if (own >= 0) this.found.push(own);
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
