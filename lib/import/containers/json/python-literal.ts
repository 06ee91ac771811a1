import { LIMITS } from "../../limits";

const WORDS = new Map<string, unknown>([
  ["None", null],
  ["null", null],
  ["nan", null],
  ["NaN", null],
  ["True", true],
  ["true", true],
  ["False", false],
  ["false", false],
]);
const ESCAPES = new Map(Object.entries({ n: "\n", t: "\t", r: "\r", b: "\b", f: "\f" }));
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8})|([^]))/g;
const ATOM = /-?\d[\d.e+-]*L?|[A-Za-z_][\w.]*/y;
const KEYWORD = /(\w+)=/y;
const CLOSERS = new Map(Object.entries({ "[": "]", "(": ")", "{": "}" }));

function unescape(text: string): string {
  return text.replace(ESCAPE, (_, byte?: string, unit?: string, point?: string, other: string = "") =>
    other ? (ESCAPES.get(other) ?? other) : String.fromCodePoint(parseInt((byte ?? unit ?? point)!, 16)),
  );
}

function spellTime(parts: readonly unknown[], utc: boolean): string {
  const [year, month, day, hour, minute, second] = [0, 1, 2, 3, 4, 5].map((at) =>
    String(parts[at] ?? 0).padStart(2, "0"),
  );
  return `${year}-${month}-${day}T${hour}:${minute}:${second}${utc ? "Z" : ""}`;
}

class LiteralParser {
  at = 0;

  constructor(private readonly text: string) {}

  /** The next character that is not a space. */
  next(): string {
    while (this.text.charCodeAt(this.at) <= 32) this.at++;
    return this.text.charAt(this.at);
  }

  value(depth: number): unknown {
    const first = this.next();
    if (first === "'" || first === '"') return this.string(first);
    if (CLOSERS.has(first)) return this.collection(first, depth);
    if (first === "<") return this.representation();
    ATOM.lastIndex = this.at;
    const atom = ATOM.exec(this.text)?.[0];
    if (atom === undefined) throw new SyntaxError("expected a value");
    this.at += atom.length;
    if (atom === "u" || atom === "b") return this.string(this.next());
    if (this.text[this.at] === "(") return this.call(atom, depth);
    if (atom.startsWith("datetime.")) return atom;
    if (WORDS.has(atom)) return WORDS.get(atom);
    const digits = atom.replace("L", "");
    if (Number.isNaN(Number(digits))) throw new SyntaxError("expected a number");
    return Math.abs(Number(digits)) > Number.MAX_SAFE_INTEGER ? digits : Number(digits);
  }

  /** An object that prints itself between angle brackets, which is kept as that text. */
  private representation(): string {
    const start = this.at;
    this.at = this.text.indexOf(">", start) + 1;
    if (this.at === 0) throw new SyntaxError("unclosed angle bracket");
    return this.text.slice(start, this.at);
  }

  /** `User(id=1)` is an object, `datetime.datetime(2020, 4, 5)` a time, and `array([1], dtype=object)` its first argument. */
  private call(name: string, depth: number): unknown {
    if (depth >= LIMITS.nesting) throw new SyntaxError("nested too deep");
    const positional: unknown[] = [];
    const named: [string, unknown][] = [];
    for (this.at++; this.next() !== ")";) {
      KEYWORD.lastIndex = this.at;
      const keyword = KEYWORD.exec(this.text);
      this.at += keyword?.[0].length ?? 0;
      if (keyword?.[1] === "dtype") this.at = Math.max(this.text.indexOf(")", this.at), this.at);
      else if (keyword) named.push([keyword[1]!, this.value(depth + 1)]);
      else positional.push(this.value(depth + 1));
      if (this.next() === ",") this.at++;
      else if (this.next() !== ")") throw new SyntaxError("expected a comma");
    }
    this.at++;
    if (name.endsWith("datetime")) return spellTime(positional, /utc/i.test(JSON.stringify(named)));
    return positional.length > 0 ? positional[0] : named.length > 0 ? Object.fromEntries(named) : name;
  }

  private string(quote: string): string {
    if (quote !== "'" && quote !== '"') throw new SyntaxError("expected a string");
    const { text } = this;
    const start = this.at + 1;
    const closer = quote.charCodeAt(0);
    let escaped = false;
    for (let end = start; end < text.length; end++) {
      const unit = text.charCodeAt(end);
      if (unit === 92) {
        escaped = true;
        end++;
      } else if (unit === closer) {
        this.at = end + 1;
        return escaped ? unescape(text.slice(start, end)) : text.slice(start, end);
      }
    }
    throw new SyntaxError("unclosed string");
  }

  private collection(opener: string, depth: number): unknown {
    if (depth >= LIMITS.nesting) throw new SyntaxError("nested too deep");
    const closer = CLOSERS.get(opener)!;
    const items: unknown[] = [];
    for (this.at++; this.next() !== closer;) {
      const item = this.value(depth + 1);
      if (opener === "{") {
        if (this.next() !== ":") throw new SyntaxError("expected a colon");
        this.at++;
        items.push([String(item), this.value(depth + 1)]);
      } else items.push(item);
      if (this.next() === ",") this.at++;
      else if (this.next() !== closer) throw new SyntaxError("expected a comma");
    }
    this.at++;
    return opener === "{" ? Object.fromEntries(items as [string, unknown][]) : items;
  }
}

/**
 * Reads JSON, or what Python prints for lists, dicts and data classes; undefined if the text is neither. A number too large for a
 * double comes back as its digits, so an id never passes through a float.
 */
export function parseLiteral(text: string): unknown {
  const parser = new LiteralParser(text);
  try {
    const value = parser.value(0);
    return parser.next() === "" ? value : undefined;
  } catch {
    return undefined;
  }
}
