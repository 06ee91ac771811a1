// What the search box offers for the part of a search that is being typed.
import { type Field, fieldsOf, findField } from "@/lib/dataset/fields";
import type { DatasetFacts } from "@/lib/engine/engine";
import { quote } from "@/lib/query/filter/expression";
import { OPERATORS, TRAITS } from "@/lib/query/filter/operators";
import { fieldsIn } from "@/lib/query/filter/tree";
import { fieldLabel, isFeatured } from "../view/fields";
import { wallTime } from "../view/format";

/** The part of a search that a suggestion replaces. */
export interface Token {
  start: number;
  end: number;
  /** What stays before a value: `from:`, `#` or `@`. It is empty for a word or the name of an operator. */
  opening: string;
  typed: string;
}

export interface Completion {
  text: string;
  detail: string;
  /** A value must still follow, so no space is added. */
  unfinished?: boolean;
}

const TOKEN = /(?<=^|[\s(])(-*)((?:[\p{L}_][\p{L}\p{N}_.-]*|"[^"]+"):|[#@])?(?:"([^"]*)|([^\s()"]*))$/u;

/** The token that ends at the caret, or null inside a phrase and after a closing sign. */
export function tokenAt(text: string, caret: number): Token | null {
  const before = text.slice(0, caret);
  const match = TOKEN.exec(before);
  if (!match) return null;
  const [, minus = "", opening = "", quoted, bare] = match;
  const start = match.index + minus.length;
  const quotesBefore = before.slice(0, start).match(/["“”]/g)?.length ?? 0;
  if (quotesBefore % 2 === 1 || (quoted !== undefined && !opening.endsWith(":"))) return null;
  const rest = (quoted === undefined ? /^[^\s()"]*/ : /^(?:[^"]*")?/).exec(text.slice(caret))![0];
  return { start, end: caret + rest.length, opening, typed: quoted ?? bare! };
}

/** The text with a token replaced, and the caret's place after it. */
export function complete(text: string, { start, end }: Token, chosen: Completion): { text: string; caret: number } {
  const rest = text.slice(end);
  const head = text.slice(0, start) + chosen.text + (chosen.unfinished || rest.startsWith(")") ? "" : " ");
  return { text: head + (head.endsWith(" ") ? rest.trimStart() : rest), caret: head.length };
}

const operatorOf = (opening: string): string => opening.slice(0, -1).toLowerCase();

/** The field whose values can follow a token's opening. A plain word is completed from the dataset's words. */
export function fieldOfToken(facts: DatasetFacts, { opening }: Token): Field | undefined {
  const operator = OPERATORS.get(operatorOf(opening));
  const bySign = { "": "word", "#": "hashtag", "@": "mention" }[opening];
  const name = bySign ?? (operator ? operator.field : opening.slice(0, -1).replace(/^"|"$/g, ""));
  const field = name === undefined ? undefined : findField(facts, operator && name === "link" ? "domain" : name);
  return field && fieldsOf(facts).includes(field) ? field : undefined;
}

export const valueText = (value: string): string =>
  /^[^\s()"“”„«»<>*:/][^\s()"“”„«»*]*(?<![,;])$/.test(value) ? value : quote(value);

const isPlainName = (name: string): boolean => /^[\p{L}_][\p{L}\p{N}_.-]*$/u.test(name);

function nameCompletions(facts: DatasetFacts, typed: string): Completion[] {
  const operators = [...OPERATORS]
    .filter(([, { field }]) => field === undefined || facts.fields.includes(field))
    // The other spellings are for those who know them already.
    .filter(([name]) => typed !== "" || !["filter", "exclude", "retweets_of", "min_replies"].includes(name))
    .map(([name, { meaning }]) => ({ name, text: `${name}:`, detail: meaning }));
  const fields = fieldsOf(facts)
    .filter(
      (field) =>
        typed !== "" || field.name === "category" || isFeatured(field) || ["model", "search"].includes(field.origin),
    )
    .map((field) => {
      const { name, kind } = field;
      const written = isPlainName(name) && !OPERATORS.has(name.toLowerCase()) ? name : quote(name);
      return { name, text: written + (kind === "number" ? ">" : ":"), detail: fieldLabel(field) };
    });
  return [...operators, ...fields]
    .filter(({ name }) => name.toLowerCase().startsWith(typed.toLowerCase()))
    .map(({ text, detail }) => ({ text, detail, unfinished: true }));
}

function traitCompletions(facts: DatasetFacts, operator: string): [value: string, detail: string][] {
  const traits = TRAITS.filter((trait) => trait.operator === operator || !["is", "has"].includes(operator))
    .filter(({ tree }) => fieldsIn(tree).every((field) => facts.fields.includes(field)))
    .map(({ names, meaning }): [string, string] => [names[0]!, meaning]);
  const fields = operator === "has" ? fieldsOf(facts) : [];
  return [...traits, ...fields.map((field): [string, string] => [valueText(field.name), fieldLabel(field)])];
}

/** The completions that need no query: operators, fields, and the values of flags and dates. */
export function fixedCompletions(facts: DatasetFacts, token: Token, zone: string): Completion[] {
  const { opening, typed } = token;
  if (opening === "") return nameCompletions(facts, typed);
  const field = fieldOfToken(facts, token);
  const operator = OPERATORS.get(operatorOf(opening));
  let values: [value: string, detail: string][] = [];
  if (operator && !operator.field) values = traitCompletions(facts, operatorOf(opening));
  else if (field?.kind === "flag")
    values = [
      ["true", "Yes"],
      ["false", "No"],
    ];
  else if (field?.name === "time" && facts.first !== null)
    values = [
      [wallTime(facts.first, zone).slice(0, 10), "The dataset’s first day"],
      [wallTime(facts.last!, zone).slice(0, 10), "Its last day"],
    ];
  return [...new Map(values)]
    .filter(([value]) => value.replace(/^"/, "").toLowerCase().startsWith(typed.toLowerCase()))
    .map(([value, detail]) => ({ text: opening + value, detail }));
}
