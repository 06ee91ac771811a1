// Which fields the name of a column suggests.
import { type NamePatterns, NameReader, plainName, scoreName, splitWords } from "./column-name";
import { FIELD_SPECS, type TableField } from "./fields";

const PATTERNS = new Map(
  FIELD_SPECS.map(([field, { names, allows = "", lenient }]): [TableField, NamePatterns] => [
    field,
    { patterns: names.split(",").map(splitWords), allowed: new Set(splitWords(allows)), unknownWords: lenient ? 1 : 0 },
  ]),
);

let reader: NameReader | undefined;

export function conceptsOf(column: string): string[] {
  reader ??= new NameReader(
    [...PATTERNS.values()].flatMap(({ patterns, allowed }) => [...patterns.flat(), ...allowed]),
  );
  return reader.read(column);
}

/** How well a column's name fits a field, from 0 to about 1. */
export function nameScore(field: TableField, column: string, shared?: readonly string[]): number {
  return scoreName(conceptsOf(column), PATTERNS.get(field)!, shared);
}

/** A name with no unknown word scores at least this. */
export const EXACT_NAME = 0.75;

/** Which kind of original a column is about, by its name. Null if it may be about either. */
export function originalOfColumn(column: string): "retweet" | "quote" | null {
  const concepts = conceptsOf(column);
  return concepts.includes("retweeted") ? "retweet" : concepts.includes("quoted") ? "quote" : null;
}

/** Names that `--map` has always taken for a field, though their words alone do not settle which. */
const OTHER_FIELD_NAMES: Partial<Record<TableField, string>> = {
  id: "textid",
  time: "timestamp timestampms tweettime datetime tweetat",
  author_id: "altexternalid",
  links: "tco1step1 tco2step1 tco3step1 rturlslist qtdurlslist retweetedstatusentitiesurls quotedstatusentitiesurls",
  is_retweet: "retweet",
  quote_id: "quotedtweetcreatedat",
  lifetime_tweets: "updates",
};

const FIELDS_BY_NAME = new Map(
  FIELD_SPECS.flatMap(([field]) =>
    [plainName(field), ...splitWords(OTHER_FIELD_NAMES[field] ?? "")].map((name) => [name, field]),
  ),
);

/** The field that a name alone suggests, such as `time` for `created_at`. */
export function fieldCalled(name: string): TableField | null {
  const own = FIELDS_BY_NAME.get(plainName(name));
  if (own) return own;
  const scores = FIELD_SPECS.map(([field]) => nameScore(field, name));
  const best = Math.max(...scores);
  return best >= EXACT_NAME ? FIELD_SPECS[scores.indexOf(best)]![0] : null;
}
