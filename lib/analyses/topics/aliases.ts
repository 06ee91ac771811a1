import { InputError } from "../../tweet/input-error";
import { foldWord } from "../../tweet/scan-text";

const HEADINGS = /^(alias|from|word|term|old|source|variant|original|synonym)$/;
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

/** A term and what it is to count as, from `from=to` or a line of CSV; null if the text is not two single words. */
export function readAlias(text: string): [string, string] | null {
  const cells = text
    .trim()
    .split(/->|=>|[=,;\t|→]/)
    .map(termOf);
  while (cells.at(-1) === "") cells.pop();
  return cells.length === 2 && cells.every((cell) => TERM.test(cell)) ? (cells as [string, string]) : null;
}

/** The aliases of a file or a text box, one on each line, as `from=to`. A header is passed over. */
export function readAliases(text: string): string[] {
  const found = new Map<string, string>();
  text
    .replace(/^\ufeff/, "")
    .split(/\r\n?|\n/)
    .forEach((line, index) => {
      if (/^[\s,;"\p{Cc}]*$|^sep=.$/u.test(line)) return;
      const alias = readAlias(line);
      if (!alias)
        throw new InputError(
          `Line ${index + 1} of the aliases, "${line.slice(0, 60)}", is not two single words, such as coronavirus,covid19.`,
        );
      const [from, to] = alias;
      if (
        found.size === 0 &&
        HEADINGS.test(from) &&
        /^(to|term|word|new|target|canonical|replacement|alias|value)$/.test(to)
      )
        return;
      if ((found.get(from) ?? to) !== to)
        throw new InputError(`Line ${index + 1} of the aliases gives "${from}" a second meaning.`);
      found.set(from, to);
    });
  return Array.from(found, (pair) => pair.join("="));
}

/** The aliases in a parameter's values. One value may hold several, with spaces between, which keeps an address short. */
export const aliasesIn = (values: readonly string[]): string[] =>
  values.flatMap((value) => value.split(" ")).filter(Boolean);
