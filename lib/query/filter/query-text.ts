import { quote } from "./expression";
import type { Term } from "./tree";

/** Whether a term needs no quotation marks, because nothing in it could be read as an operator or be trimmed. */
const isPlain = (text: string): boolean =>
  /^[^\s\p{P}<>=+|](?:[^\s()"“”„«»<>=:*]*[^\s\p{P}<>=])?$/u.test(text) && !/^(AND|OR|NOT)$/.test(text);

/** A term as it is written in a search. */
export function termText({ text, phrase, prefix }: Term): string {
  const starred = prefix ? `${text}*` : text;
  return phrase || !isPlain(text) ? quote(starred) : starred;
}
