// The search language, as in `(flood OR rain) "red cross" from:name -is:retweet`. docs/search.md describes it.
import { hashtagEnd } from "../../tweet/words/entities";
import { AFTER_KEYWORD, ExpressionError, ExpressionParser, QUOTES } from "./expression";
import { OPERATORS, TRAITS } from "./operators";
import { piecesOf } from "./terms";
import { COMPARISONS, EVERY_TWEET, type FilterTree, type Term, anyOf, not } from "./tree";

export const MAX_QUERY_LENGTH = 8000;
/** Each word of a phrase counts. This keeps the patterns within what the engines compile. */
export const MAX_QUERY_TERMS = 500;

const NAME = /[\p{L}_][\p{L}\p{M}\p{N}_.-]*/uy;
/** A colon has its value directly after it, unlike those of "BREAKING: flood" and "https://". */
const OPERATOR = /:(?:<=|>=|[<>]|(?=[^\s):])(?!\/\/))|\s*(?:<=|>=|!=|[<>=])\s*/y;
const STRAY = new RegExp(`(?:AND|OR|\\|\\|?|&&)${AFTER_KEYWORD}`, "y");
const BARE = new RegExp(`[^\\s()${QUOTES}]+`, "y");
const URL = new RegExp(`(?:[a-z]+://|www\\.)(?:[^\\s()${QUOTES}]|\\([^\\s()]*\\))+`, "iy");
/** The punctuation of a sentence around a word. The dot of ".net" and the signs of "c++" and "50%" are part of theirs. */
const PUNCTUATION =
  /^(?:[,;:!?¡¿'‘’[{「『（]|\+(?=\p{L}))+|(?<![.,;:!?…'’\]}、。，！？」』）،؟])[.,;:!?…'’\]}、。，！？」』）،؟]+$/gu;

/** One word, phrase or test of a search, and where it stands. */
export interface Clause {
  tree: FilterTree;
  start: number;
  end: number;
}

class QueryParser extends ExpressionParser {
  readonly clauses: Clause[] = [];
  private terms = 0;

  /** Punctuation that follows a bracket or a quotation mark, as in `"red cross", shelter`, means nothing. */
  protected override skip(): void {
    if (`)${QUOTES}`.includes(this.text[this.at - 1] ?? " ")) this.take(/[.,;:!?]+(?![^\s)])/y);
    super.skip();
  }

  protected test(): FilterTree {
    const start = this.at;
    this.refuseStrayOperator();
    const tree = this.link() ?? this.fieldTest() ?? this.word();
    this.terms += tree.op === "term" ? piecesOf(tree.term).length : 1;
    if (this.terms > MAX_QUERY_TERMS) this.fail(`a search takes at most ${MAX_QUERY_TERMS} words`, start, this.at);
    this.clauses.push({ tree, start, end: this.at });
    return tree;
  }

  private refuseStrayOperator(): void {
    const start = this.at;
    const stray = this.take(STRAY)?.[0];
    if (stray?.startsWith("|")) this.fail(`write OR in place of ${stray}`, start, this.at);
    if (stray === "&&") this.fail("write a space or AND in place of &&", start, this.at);
    if (stray) this.fail(`${stray} needs a word or a test before it`, start, this.at);
    const sign = this.take(/:?[<>]=?|!?=/y)?.[0];
    if (sign)
      this.fail(
        `${sign} needs the name of a field before it. To find the sign itself, use quotation marks`,
        start,
        this.at,
      );
    if (!this.take(/$|(?=\))/y)) return;
    const before = /(?:AND|OR|NOT|\(|-)\s*$/.exec(this.text.slice(0, start));
    if (!before) this.fail("this ) has no matching (");
    const operator = before[0].trim();
    this.fail(`${operator} needs a word or a test after it`, before.index, before.index + operator.length);
  }

  /** A tweet's text may have a short link in place of the one that the reader shows, so a link is sought in both. */
  private link(): FilterTree | null {
    const url = this.take(URL)?.[0];
    if (url === undefined) return null;
    const term = this.bareTerm(url.replace(PUNCTUATION, ""), this.at - url.length, false);
    return anyOf({ op: "term", field: "text", term }, { op: "term", field: "link", term });
  }

  private fieldTest(): FilterTree | null {
    const start = this.at;
    const quotedName = this.quoted();
    const field = quotedName ?? this.take(NAME)?.[0];
    const written = field === undefined ? undefined : this.take(OPERATOR)?.[0].trim();
    if (field === undefined || written === undefined) {
      this.at = start;
      return null;
    }
    const operator = quotedName === null && written === ":" ? OPERATORS.get(field.toLowerCase()) : undefined;
    const term = this.value(this.text.slice(start, this.at).trim(), start);
    if (operator) return operator.read(term) ?? this.failOnTrait(field.toLowerCase(), term, start);
    if (written === ":") return { op: "term", field, term };
    const value = term.prefix ? `${term.text}*` : term.text;
    const comparison = COMPARISONS.find((one) => one === written.replace(":", ""));
    if (comparison) return { op: comparison, field, value };
    const test: FilterTree = { op: "=", field, values: [value] };
    return written === "!=" ? not(test) : test;
  }

  private failOnTrait(operator: string, { text }: Term, start: number): never {
    const known = TRAITS.filter((trait) => operator !== "is" || trait.operator === "is").map(({ names }) => names[0]);
    this.fail(`"${text}" cannot follow ${operator}:. Write one of ${known.join(", ")}`, start, this.at);
  }

  private value(opening: string, start: number): Term {
    const phrase = this.phrase();
    if (phrase) return phrase;
    if (this.text[this.at] === "(")
      this.fail(`${opening} takes one value. For several, write (${opening}a OR ${opening}b)`, start, this.at + 1);
    const valueStart = this.at;
    const bare = this.take(BARE)?.[0] ?? this.fail(`the value after ${opening} is missing`, start, this.at);
    return this.bareTerm(bare.replace(/(?<=[^,])[,;]$/, ""), valueStart, false);
  }

  private phrase(): Term | null {
    const start = this.at;
    const text = this.quoted();
    if (text === null) return null;
    if (text.trim() === "") this.fail("these quotation marks have nothing between them", start, this.at);
    const stem = /^(.*[\p{L}\p{N}])\*$/su.exec(text)?.[1];
    const starFollows = this.take(/\*/y) !== null;
    return { text: stem ?? text, phrase: true, prefix: stem !== undefined || starFollows };
  }

  private bareTerm(written: string, start: number, isWord: boolean): Term {
    const stem = /^(.*[^*])\*$/s.exec(written)?.[1];
    const text = stem ?? written;
    if (isWord && text.includes("*"))
      this.fail("* can only end a word, as in evacuat*. To find the sign itself, use quotation marks", start, this.at);
    return { text, phrase: false, prefix: stem !== undefined };
  }

  private word(): FilterTree {
    const start = this.at;
    const phrase = this.phrase();
    if (phrase) return { op: "term", field: "text", term: phrase };
    const written = this.take(BARE)![0];
    const operator = written.endsWith(":") ? OPERATORS.get(written.slice(0, -1).toLowerCase()) : undefined;
    if (operator) this.fail(`${written} needs a value directly after it, as in ${operator.example}`, start, this.at);
    const trimmed = written.replace(PUNCTUATION, "");
    const term = this.bareTerm(trimmed === "" ? written : trimmed, start, true);
    const { text } = term;
    const isHashtag = /^[#＃]/.test(text) && hashtagEnd(text, 0) === text.length;
    if (isHashtag || /^[@＠][\w.@-]+$/.test(text))
      return { op: "term", field: isHashtag ? "hashtag" : "mention", term: { ...term, text: text.slice(1) } };
    return { op: "term", field: "text", term };
  }
}

/** A search's tree and its clauses. Throws an `ExpressionError` that says what is wrong and where. */
export function readQuery(text: string): { tree: FilterTree; clauses: Clause[] } {
  if (text.length > MAX_QUERY_LENGTH) {
    const problem = `a search takes at most ${MAX_QUERY_LENGTH.toLocaleString("en")} characters`;
    throw new ExpressionError(problem, text, MAX_QUERY_LENGTH, text.length);
  }
  const parser = new QueryParser(text);
  return { tree: text.trim() === "" ? EVERY_TWEET : parser.parse(), clauses: parser.clauses };
}

export const parseQuery = (text: string): FilterTree => readQuery(text).tree;

/** The search for the tweets that two searches both find. */
export function bothQueries(first: string, second: string): string {
  const queries = [...new Set([first.trim(), second.trim()])].filter(Boolean);
  const bracketed = (query: string): string => (parseQuery(query).op === "or" ? `(${query})` : query);
  return queries.length < 2 ? (queries[0] ?? "") : queries.map(bracketed).join(" ");
}

/** The search for the tweets that a search does not find. */
export function oppositeQuery(query: string): string {
  const text = query.trim();
  const { tree, clauses } = readQuery(text);
  if (tree.op === "not" && text.startsWith("-")) return text.slice(1).replace(/^\((.*)\)$/s, "$1");
  return clauses.length === 1 && tree.op !== "not" ? `-${text}` : `-(${text})`;
}
