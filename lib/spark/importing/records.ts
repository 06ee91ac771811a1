// A batch's tweets as records for Spark, with names in place of the batch's own keys.
import { type Column, type TextColumn, hashAt, sequence, textAt } from "../../dataset/buffers/columns";
import { Dictionary } from "../../dataset/buffers/dictionary";
import { Sql } from "../../dataset/sql";
import { isRowNumber, beforeEllipsis } from "../../import/assembly/duplicates";
import type { Spellings } from "../../import/batches/tweet-batch";
import type { SidecarFiles } from "../../import/sidecar-files";
import type { ChunkResult } from "../../import/reading/read-tweets";
import { foldName } from "../../tweet/words/scan-text";
import { CORE_FIELDS, DETAIL_FIELDS, type TweetField } from "../../tweet/tweet";
import { SPARK_TYPES } from "../folders";

/** A field that has a dictionary travels as its value, under the field's name. */
function schemaOf(fields: readonly TweetField[]): string {
  return fields
    .map(({ name, column, type, dictionary }) => (dictionary ? `${name} STRING` : `${column} ${SPARK_TYPES[type]}`))
    .join(", ");
}

/** Each line from a task is a tweet, or statistics in `stats`. Ids and names are matched by 64-bit fingerprints. */
export const RECORD_SCHEMA = new Sql(`'
  split INT, file INT, row INT, stats STRING,
  fingerprint STRING, replaces ARRAY<STRING>, text_hash INT, ambiguous STRUCT<handle STRING, time BIGINT, whole STRING>,
  repaired BOOLEAN, damaged BOOLEAN, label STRING,
  ${schemaOf(CORE_FIELDS)}, details STRUCT<${schemaOf(DETAIL_FIELDS)}>,
  type_key INT, followers INT, target STRUCT<spelled STRING, folded STRING, name STRING>,
  author STRUCT<
    id_fingerprint STRING, name_fingerprint STRING, id STRING, handle STRING, name STRING, folded STRING, description STRING,
    location STRING, verified BOOLEAN, following INT, lifetime_tweets INT, created_ms BIGINT>,
  own ARRAY<STRUCT<name STRING, joined_from STRING, type INT, text STRING, number DOUBLE>>,
  words ARRAY<STRING>, uses ARRAY<INT>,
  hashtags ARRAY<STRUCT<spelled STRING, folded STRING>>,
  mentions ARRAY<STRUCT<spelled STRING, folded STRING, name STRING>>,
  links ARRAY<STRUCT<url STRING, domain STRING, video_id STRING>>'`);

const text = (column: TextColumn, row: number): string | undefined => textAt(column, row) || undefined;
const count = (value: number | undefined): number | undefined => (value! >= 0 ? value : undefined);
const flag = (value: number | undefined): boolean | undefined => (value! >= 0 ? value! > 0 : undefined);
const real = (value: number | undefined): number | undefined => (Number.isNaN(value) ? undefined : value);
const fingerprint = (pairs: Int32Array, row: number): string | undefined =>
  pairs[row * 2]! | pairs[row * 2 + 1]! ? `${pairs[row * 2]} ${pairs[row * 2 + 1]}` : undefined;

const listOf = (column: TextColumn): (string | undefined)[] =>
  Array.from({ length: column.offsets.length - 1 }, (_, key) => text(column, key));

function spellingsOf({ spelled, folded }: Spellings, names?: TextColumn): object[] {
  return listOf(spelled).map((one, key) => ({
    spelled: one,
    folded: text(folded, key),
    name: names && text(names, key),
  }));
}

/** Gives a function that reads one row of some fields' columns, as `schemaOf` describes it. */
function createRowReader(
  fields: readonly TweetField[],
  columns: Record<string, Column>,
  names: Partial<Record<string, TextColumn>>,
): (row: number) => Record<string, unknown> {
  const readers = fields.map(({ name, column, type, dictionary }): [string, (row: number) => unknown] => {
    const values = columns[column]!;
    if ("offsets" in values) return [column, (row) => text(values, row)];
    const decode = type === "integer" ? count : type === "flag" ? flag : real;
    if (!dictionary) return [column, (row) => decode(values[row])];
    const valueOfKey = listOf(names[name]!);
    return [name, (row) => valueOfKey[values[row]!]];
  });
  return (row) => {
    const record: Record<string, unknown> = {};
    for (const [key, read] of readers) {
      const value = read(row);
      if (value !== undefined) record[key] = value;
    }
    return record;
  };
}

/** The entries of a long table, for each row. */
function byRow<T>(size: number, rows: Int32Array, entryAt: (entry: number) => T): (T[] | undefined)[] {
  const lists = new Array<T[] | undefined>(size);
  rows.forEach((row, entry) => (lists[row] ??= []).push(entryAt(entry)));
  return lists;
}

export function* recordsOf({ batch, repairedRows }: ChunkResult, sidecars: SidecarFiles): Generator<object> {
  const { size, ids, tweets, authors, words, hashtags, mentions, links } = batch;
  const labels = new Int32Array(size).fill(-1);
  const labelNames = new Dictionary();
  sidecars.fillTimes(batch, sequence(size));
  sidecars.fillCategories(batch, sequence(size), labels, labelNames);

  const [labelOf, wordOf, domainOf] = [labelNames.texts.view(), words.names, links.domains].map(listOf);
  const readCore = createRowReader(CORE_FIELDS, tweets, batch.names);
  const details = byRow(size, batch.details.rows, createRowReader(DETAIL_FIELDS, batch.details.columns, {}));
  const tagOf = spellingsOf(hashtags.spellings);
  const handleOf = spellingsOf(mentions.spellings, mentions.names);
  const lists = {
    words: byRow(size, words.rows, (entry) => wordOf![words.keys[entry]!]),
    uses: byRow(size, words.rows, (entry) => words.uses[entry]),
    hashtags: byRow(size, hashtags.rows, (entry) => tagOf[hashtags.keys[entry]!]),
    mentions: byRow(size, mentions.rows, (entry) => handleOf[mentions.keys[entry]!]),
    links: byRow(size, links.rows, (entry) => ({
      url: text(links.urls, entry),
      domain: domainOf![links.domainKeys[entry]!],
      video_id: text(links.videoIds, entry),
    })),
  };
  const ownCells = new Array<object[] | undefined>(size);
  for (const { name, joinedFrom, rows, types, texts, numbers } of sidecars.joinColumns(batch)) {
    rows.forEach((row, cell) => {
      const value = { type: types[cell], text: textAt(texts, cell), number: real(numbers[cell]) };
      (ownCells[row] ??= []).push({ name, joined_from: joinedFrom, ...value });
    });
  }
  const { earlierIds } = batch;
  const replaces = earlierIds && byRow(size, earlierIds.rows, (entry) => fingerprint(earlierIds.ids, entry));
  const ambiguousIds = new Map(batch.ambiguousIds.map((ambiguous) => [ambiguous.row, ambiguous]));
  const repaired = new Set(repairedRows);
  const damaged = new Set(batch.damagedRows);

  for (let row = 0; row < size; row++) {
    const ambiguous = ambiguousIds.get(row);
    const own = textAt(tweets.text, row);
    const id = text(authors.id, row);
    const handle = text(authors.handle, row);
    const name = text(authors.name, row);
    yield {
      fingerprint: fingerprint(ids, row),
      replaces: replaces?.[row],
      text_hash: isRowNumber(ids, row) ? hashAt(tweets.text, row) : undefined,
      ambiguous: ambiguous && {
        handle: ambiguous.handle?.toLowerCase() || undefined,
        time: ambiguous.time,
        whole: beforeEllipsis(own),
      },
      repaired: repaired.has(row) || undefined,
      damaged: damaged.has(row) || undefined,
      label: labelOf![labels[row]!],
      ...readCore(row),
      text: own,
      details: details[row]?.[0],
      type_key: tweets.type_key[row],
      target: handleOf[tweets.target_handle_key[row]!],
      followers: count(tweets.followers[row]),
      author: {
        id_fingerprint: id && fingerprint(authors.ids, row),
        name_fingerprint: fingerprint(authors.handles, row),
        id,
        handle,
        name,
        folded: foldName(handle ?? id ?? name ?? ""),
        description: text(authors.description, row),
        location: text(authors.location, row),
        verified: flag(authors.verified[row]),
        following: count(authors.following[row]),
        lifetime_tweets: count(authors.lifetimeTweets[row]),
        created_ms: real(authors.created[row]),
      },
      own: ownCells[row],
      words: lists.words[row],
      uses: lists.uses[row],
      hashtags: lists.hashtags[row],
      mentions: lists.mentions[row],
      links: lists.links[row],
    };
  }
}
