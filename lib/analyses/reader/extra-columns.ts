// The reader's columns that depend on the dataset: the details that it has, its own columns and its
// inferred fields.
import { type FieldFacts, fieldsOf } from "../../dataset/fields";
import { readInferred } from "../../dataset/inferences";
import { type OwnValue, readOwnValues } from "../../dataset/own-values";
import { joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { type FieldKind, LIST_SEPARATOR } from "../../tweet/fields";
import { INFERRED_FIELDS } from "../../tweet/inferred";
import { DETAIL_FIELDS, type TweetField } from "../../tweet/tweet";
import { type Column, type ColumnType, instantText } from "../analysis";

export interface OwnReaderColumn extends Column {
  key: number;
  label: string;
  kind: FieldKind;
}

/** The columns of tweet rows that are not named after a field. */
const OTHER_COLUMNS = [
  "links",
  "tweet_key",
  "expanded_text",
  "post_url",
  "same_text",
  "role",
  "citation",
  "original_url",
];

const COLUMN_TYPES: Record<FieldKind, ColumnType> = {
  category: "text",
  number: "ratio",
  time: "instant",
  flag: "flag",
  text: "text",
  list: "text",
};

function listDetails({ fields }: FieldFacts): TweetField[] {
  return DETAIL_FIELDS.filter(({ name }) => fields.includes(name));
}

function listInferred({ inferences = [] }: FieldFacts): Column[] {
  return inferences.map(({ task }) => ({ name: INFERRED_FIELDS[task].exportedAs, type: task }));
}

/** An own column goes by its field's name, unless another of the reader's columns has that name. */
export function listOwnColumns(facts: FieldFacts): OwnReaderColumn[] {
  const own = fieldsOf(facts).filter((field) => field.origin === "file");
  const reserved = new Set([
    ...OTHER_COLUMNS,
    "__proto__",
    ...facts.labellings.map(({ task }) => `label_${task}`),
    ...listInferred(facts).map(({ name }) => name),
  ]);
  const taken = new Set([...reserved, ...own.map(({ name }) => name)]);
  return own.map(({ name: fieldName, key, label, kind }) => {
    let name = fieldName;
    while (reserved.has(fieldName) && taken.has(name)) name = `file_${name}`;
    return { name, type: COLUMN_TYPES[kind], key, label, kind };
  });
}

export function listExtraColumns(facts: FieldFacts): Column[] {
  return [
    ...listOwnColumns(facts).map(({ name, type }) => ({ name, type })),
    ...listDetails(facts).map(({ name, kind, type }): Column => ({
      name,
      type: type === "integer" ? "count" : COLUMN_TYPES[kind],
    })),
    ...listInferred(facts),
  ];
}

/** The values of those columns for a few tweets, in the order of their keys. */
export async function readExtraColumns(
  engine: Engine,
  keys: readonly number[],
): Promise<Record<string, OwnValue | null>[]> {
  if (keys.length === 0) return [];
  const details = listDetails(engine.facts);
  const own = listOwnColumns(engine.facts);
  const chosen = sql`x.tweet_key IN (${joined(keys)})`;
  const columns = joined(details.map(({ name, column }) => sql`${named(`x.${column}`)} AS ${named(name)}`));
  const rows =
    details.length > 0
      ? await engine.query(sql`SELECT x.tweet_key, ${columns} FROM tweet_details x WHERE ${chosen}`)
      : [];
  const detailsOf = new Map(rows.map((row) => [row.tweet_key, row]));
  const ownValues = await readOwnValues(engine, own, chosen);
  const inferred: [name: string, values: Map<number, string>][] = [];
  for (const inference of engine.facts.inferences)
    inferred.push([INFERRED_FIELDS[inference.task].exportedAs, await readInferred(engine, inference, chosen)]);
  const shown = (value: OwnValue | null, kind: FieldKind): OwnValue | null => {
    if (kind === "time") return instantText(value as number | null);
    return kind === "list" && typeof value === "string" ? value.split(LIST_SEPARATOR) : value;
  };
  return keys.map((key) =>
    Object.fromEntries([
      ...own.map(({ name, kind }, at) => [name, shown(ownValues.get(key)?.[at] ?? null, kind)]),
      ...details.map(({ name, kind }) => [name, shown(detailsOf.get(key)?.[name] ?? null, kind)]),
      ...inferred.map(([name, values]) => [name, values.get(key) ?? null]),
    ]),
  );
}
