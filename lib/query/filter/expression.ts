// The grammar that searches and conditions share: AND, OR, NOT, brackets and quotation marks.
import { InputError } from "../../tweet/input-error";
import { type FilterTree, allOf, anyOf, not } from "./tree";

/** A mistake in a search or a condition. `start` and `end` are indexes into its text. */
export class ExpressionError extends InputError {
  /** The same as the message, as a sentence that starts with the position. */
  readonly sentence: string;

  constructor(
    problem: string,
    text: string,
    readonly start: number,
    readonly end: number = start + 1,
  ) {
    const position = [...text.slice(0, start)].length + 1;
    super(`${problem} (at character ${position})`);
    this.sentence = `At character ${position}: ${problem.replace(/^[A-Z][a-z]+ /, (word) => word.toLowerCase())}.`;
  }
}

export const MAX_DEPTH = 40;

export const QUOTES = '"“”„«»';
const QUOTED = /"((?:[^"\\]|\\.)*)"|[“”„«]([^"“”»]*)["“”»]/sy;
/** What may follow AND, OR and NOT. */
export const AFTER_KEYWORD = `(?![^\\s()${QUOTES}])`;
const AND = new RegExp(`AND${AFTER_KEYWORD}`, "y");
const OR = new RegExp(`OR${AFTER_KEYWORD}`, "y");
const NOT = new RegExp(`NOT${AFTER_KEYWORD}|-`, "y");
const END_OF_CONJUNCTION = new RegExp(`$|(?=\\)|${OR.source})`, "y");

export abstract class ExpressionParser {
  protected at = 0;

  constructor(protected readonly text: string) {}

  /** Reads what stands between the operators and brackets. */
  protected abstract test(): FilterTree;

  parse(): FilterTree {
    const tree = this.alternatives(0);
    if (this.at < this.text.length) this.fail("this ) has no matching (");
    return tree;
  }

  protected fail(problem: string, start = this.at, end = start + 1): never {
    throw new ExpressionError(problem, this.text, start, end);
  }

  protected take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** What is between quotation marks here, or null if none opens here. */
  protected quoted(): string | null {
    const match = this.take(QUOTED);
    if (match) return match[2] ?? match[1]!.replace(/\\(["\\])/g, "$1");
    return QUOTES.includes(this.text[this.at] ?? " ") ? this.fail("this quotation mark is never closed") : null;
  }

  /** Passes over what has no meaning between two tests. */
  protected skip(): void {
    this.take(/\s*/y);
  }

  private takeNext(pattern: RegExp): boolean {
    this.skip();
    return this.take(pattern) !== null;
  }

  private alternatives(depth: number): FilterTree {
    const trees = [this.conjunction(depth)];
    while (this.takeNext(OR)) trees.push(this.conjunction(depth));
    return anyOf(...trees);
  }

  private conjunction(depth: number): FilterTree {
    const trees = [this.operand(depth)];
    while (!this.takeNext(END_OF_CONJUNCTION)) {
      this.take(AND);
      trees.push(this.operand(depth));
    }
    return allOf(...trees);
  }

  private operand(depth: number): FilterTree {
    if (depth > MAX_DEPTH) this.fail(`it is nested too deeply: the limit is ${MAX_DEPTH} levels`);
    this.skip();
    const start = this.at;
    if (this.take(/-+(?!\S)/y)) this.fail("write - directly before what it excludes, or remove it", start);
    if (this.take(NOT)) return not(this.operand(depth + 1));
    if (!this.take(/\(/y)) return this.test();
    const tree = this.alternatives(depth + 1);
    return this.take(/\)/y) ? tree : this.fail("this ( is never closed", start);
  }
}

export const quote = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
