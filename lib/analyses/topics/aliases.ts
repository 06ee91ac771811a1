import { InputError } from "../../tweet/input-error";
import { foldWord } from "../../tweet/words/scan-text";

export const DEFAULT_ALIASES = ["coronavirus=covid19", "covid=covid19", "sars-cov-2=covid19"];

const FROM = /^(from|old|source|variant|original|synonym)$/;
const TO = /^(to|new|target|canonical|replacement)$/;
const EITHER = /^(alias|term|word|value)$/;
const TERM = /^[^\s=,;]+$/;

const termOf = (cell: string): string =>
  foldWord(
    cell
      .trim()
      .replace(/^"(.*)"$/s, "$1")
      .trim()
      .replace(/^[#＃]/, "")
      .normalize("NFC"),
  );

const cellsOf = (line: string): string[] =>
  line
    .replace(/^ +/, "")
    .split(/->|=>|[=,;\t|→]/)
    .map(termOf);

/** Parses `from=to` or a line of CSV into a term and its replacement. Null unless both are single words. */
export function readAlias(text: string): [string, string] | null {
  const cells = cellsOf(text);
  while (cells.at(-1) === "") cells.pop();
  return cells.length === 2 && cells.every((cell) => TERM.test(cell)) ? (cells as [string, string]) : null;
}

/** If a line is a header, the columns of the term and of its replacement. */
function columnsIn(line: string): number[] | null {
  const cells = cellsOf(line);
  const named = [FROM, TO].map((pattern) => cells.findIndex((cell) => pattern.test(cell)));
  if (!named.includes(-1)) return named;
  const isHeading = (cell = ""): boolean => [FROM, TO, EITHER].some((pattern) => pattern.test(cell));
  return isHeading(cells[0]) && isHeading(cells[1]) ? [0, 1] : null;
}

/** The aliases of a file or a text box, one on each line, as `from=to`. */
export function readAliases(text: string): string[] {
  const found = new Map<string, string>();
  let columns: number[] | null = null;
  for (const [index, line] of text
    .replace(/^\ufeff/, "")
    .split(/\r\n?|\n/)
    .entries()) {
    if (/^[\s,;"\p{Cc}]*$|^sep=.$/u.test(line)) continue;
    if (found.size === 0 && !columns && (columns = columnsIn(line))) continue;
    const alias = readAlias(columns?.map((column) => cellsOf(line)[column] ?? "").join() ?? line);
    if (!alias)
      throw new InputError(
        `Line ${index + 1} of the aliases, "${line.slice(0, 60)}", is not two single words, such as coronavirus,covid19.`,
      );
    const [from, to] = alias;
    if ((found.get(from) ?? to) !== to)
      throw new InputError(`Line ${index + 1} of the aliases gives "${from}" a second meaning.`);
    found.set(from, to);
  }
  return Array.from(found, (pair) => pair.join("="));
}

/** The aliases in a parameter's values. One value may hold several, separated by spaces, to keep URLs short. */
export const aliasesIn = (values: readonly string[]): string[] =>
  values.flatMap((value) => value.split(" ")).filter(Boolean);
