// The columns of a tweet's row, and the column in which each field is found.
import { namedValues, sourceOf } from "../../dataset/field-source";
import type { Field, FieldFacts } from "../../dataset/fields";
import { joined, sql } from "../../dataset/sql";
import type { Selection } from "../../query/selection";
import { INFERRED_FIELDS } from "../../tweet/inferred";
import { type Column, type ColumnType, instantText } from "../analysis";
import { columnTypeOf } from "../field-params";
import { listExtraColumns, listOwnColumns } from "./extra-columns";
import { type TweetRow, labelColumn, tweetsAt } from "./tweets-at";

/** The first release's columns. Those that were added since come last, so that none changes its position. */
export const FIXED_COLUMNS = {
  id: "text",
  time: "instant",
  author: "author",
  name: "text",
  verified: "flag",
  text: "text",
  type: "type",
  toward: "account",
  category: "category",
  language: "language",
  country: "country",
  place: "text",
  source: "source",
  likes: "count",
  retweets: "count",
  replies: "count",
  has_media: "flag",
  truncated: "flag",
  promoted: "flag",
  links: "text",
} satisfies Record<string, ColumnType>;

export function columnNameOf(facts: FieldFacts, field: Field): string {
  if (field.origin === "model") return labelColumn(field.labelling.task);
  if (field.origin === "inferred") return INFERRED_FIELDS[field.inference.task].exportedAs;
  if (field.origin === "file") return listOwnColumns(facts).find(({ key }) => key === field.key)!.name;
  return field.name === "link" ? "links" : field.name;
}

/** The columns that every row of this dataset has after the fixed ones. */
function listUsualColumns(facts: FieldFacts): Column[] {
  return [
    ...facts.labellings.map(({ task }): Column => ({ name: labelColumn(task), type: "tone" })),
    ...listExtraColumns(facts),
    { name: "target_id", type: "text" },
    { name: "expanded_text", type: "text" },
    { name: "post_url", type: "link" },
    { name: "tweet_key", type: "count" },
  ];
}

/** Those of `fields` that a row has only on request. They are all built in. */
export function listRequestedFields(facts: FieldFacts, fields: readonly Field[]): Field[] {
  const usual = new Set([...Object.keys(FIXED_COLUMNS), ...listUsualColumns(facts).map(({ name }) => name)]);
  return [...new Set(fields)].filter((field) => !usual.has(columnNameOf(facts, field)));
}

/** A field's value in a row. A list is an array. */
export function valueIn(facts: FieldFacts, row: TweetRow, field: Field): string | number | boolean | string[] | null {
  if (field.origin === "built-in" && field.name === "link") return row.links?.split(" ") ?? null;
  return Reflect.get(row, columnNameOf(facts, field)) ?? null;
}

function parseValue({ kind }: Field, texts: string[] | undefined): unknown {
  if (!texts) return null;
  if (kind === "list") return [...new Set(texts)].sort();
  if (kind === "time") return instantText(Number(texts[0]));
  if (kind === "flag") return texts[0] === "1";
  return kind === "number" ? Number(texts[0]) : texts[0];
}

/** The rows of a few selected tweets, with a column for each of `fields`, and the columns that follow the fixed ones. */
export async function readRows(
  selection: Selection,
  keys: readonly number[],
  fields: readonly Field[],
): Promise<{ rows: TweetRow[]; columns: Column[] }> {
  const { engine } = selection;
  const rows = await tweetsAt(selection, keys, engine.facts.labellings);
  const requested = listRequestedFields(engine.facts, fields);
  const columns = [
    ...listUsualColumns(engine.facts),
    ...requested.map((field): Column => ({
      name: field.name,
      type: field.kind === "time" ? "instant" : columnTypeOf(field),
    })),
  ];
  if (requested.length === 0 || keys.length === 0) return { rows, columns };

  const parts = requested.map((field, part) => {
    const values = namedValues(sourceOf(field, engine.explode), sql`page_tweets`);
    return sql`SELECT tweet_key, ${part} AS part, CAST(value AS STRING) AS item FROM (${values}) v`;
  });
  const cells = await engine.query<{ tweet_key: number; part: number; item: string }>(sql`
    WITH page_tweets AS (SELECT * FROM ${selection.tweets} t WHERE t.tweet_key IN (${joined(keys)}))
    ${joined(parts, " UNION ALL ")}`);
  const texts = new Map<string, string[]>();
  for (const { tweet_key, part, item } of cells)
    texts.set(`${tweet_key} ${part}`, [...(texts.get(`${tweet_key} ${part}`) ?? []), item]);
  for (const row of rows)
    requested.forEach((field, part) =>
      Reflect.set(row, field.name, parseValue(field, texts.get(`${row.tweet_key} ${part}`))),
    );
  return { rows, columns };
}
