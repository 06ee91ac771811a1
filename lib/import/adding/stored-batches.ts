// Reads a saved dataset back as the batches that the assembler takes. Nothing is parsed again: the dataset's
// dictionaries serve as each batch's own.
import { type TextColumn, integers, lengthOf, take, textAt, textColumn } from "../../dataset/buffers/columns";
import type { Reader } from "../../dataset/database";
import { damagedFile } from "../../dataset/file-errors";
import type { FileField } from "../../dataset/file-fields";
import type { Meta, Requirement } from "../../dataset/meta";
import { type Sql, named, sql } from "../../dataset/sql";
import { type Batch, DIMENSIONS, TABLES, type TableName } from "../../dataset/tables";
import { hasZeroedTail } from "../../tweet/ids";
import { foldName } from "../../tweet/words/scan-text";
import { type AmbiguousId, type AuthorColumns, NAMED_FIELDS, type TweetBatch } from "../batches/tweet-batch";
import { type OwnColumn, OwnColumnBuilder } from "../own-columns/column-builder";
import { storedCellReader } from "../own-columns/stored-cells";
import { fingerprintsOf, readAuthors } from "./stored-authors";
import { keyRange, readRows } from "./stored-rows";

const MAX_TWEETS = 50_000;
const MAX_OWN_CELLS = 1_000_000;

/** These are read from `texts`, because the view `tweets` may scan the whole table for each batch. */
const IN_TEXTS = ["id", "text", "target_id"] as const;

interface StoredFacts {
  tweets: number;
  fields: readonly string[];
  fileFields: readonly FileField[];
}

/** A mounted dataset, with the categories of its files. */
export interface SavedDataset extends Reader {
  facts: StoredFacts & Pick<Meta, "receipt" | "labellings">;
}

async function readDictionary(reader: Reader, table: string, name: string): Promise<TextColumn> {
  const query = sql`SELECT coalesce(${named(name)}, '') FROM ${named(table)} ORDER BY ${named(`${name}_key`)}`;
  return (await reader.columns(query, { names: "prose" })).names;
}

async function readTweetColumns(reader: Reader, range: Sql): Promise<Batch<"tweets">> {
  const others = (Object.keys(TABLES.tweets) as (keyof Batch<"tweets">)[]).filter(
    (name) => !IN_TEXTS.some((one) => one === name),
  );
  return {
    ...(await readRows(reader, "tweets", sql`tweets WHERE ${range}`, others)),
    ...(await readRows(reader, "tweets", sql`texts WHERE ${range}`, IN_TEXTS)),
  };
}

async function readOwnColumns(
  reader: Reader,
  fields: readonly FileField[],
  start: number,
  end: number,
): Promise<OwnColumn[]> {
  if (fields.length === 0) return [];
  const source = sql`tweet_fields WHERE ${keyRange(start, end)} ORDER BY field_key, tweet_key`;
  const { tweet_key, field_key, text, number } = await readRows(reader, "tweet_fields", source);
  const columns = new Map(
    fields.map((field) => [field.key, { builder: new OwnColumnBuilder(field.name), read: storedCellReader(field) }]),
  );
  field_key.forEach((key, cell) => {
    const column = columns.get(key);
    column?.builder.add(tweet_key[cell]! - start, column.read(textAt(text, cell), number[cell]!));
  });
  // As joined columns, they do not count toward the limit, so none is ever lost.
  return Array.from(columns.values(), ({ builder }) => ({ ...builder.finish(), joinedFrom: "" }));
}

function findAmbiguousIds(tweets: TweetBatch["tweets"], authors: AuthorColumns): AmbiguousId[] {
  const found: AmbiguousId[] = [];
  tweets.time_ms.forEach((time, row) => {
    const endsInZero = tweets.id.bytes[tweets.id.offsets[row + 1]! - 1] === 48;
    const id = endsInZero ? textAt(tweets.id, row) : "";
    if (!hasZeroedTail(id)) return;
    const handle = textAt(authors.handle, row) || null;
    found.push({ row, id, text: textAt(tweets.text, row), handle, time: Number.isNaN(time) ? null : time });
  });
  return found;
}

/** Narrows a dictionary to the texts that `keys` use. The assembler reserves room for every word that a batch names. */
function localise(keys: Int32Array, dictionary: TextColumn): { keys: Int32Array; names: TextColumn } {
  const local = new Int32Array(lengthOf(dictionary)).fill(-1);
  const used = integers();
  for (const key of keys) {
    if (local[key] !== -1) continue;
    local[key] = used.length;
    used.push(key);
  }
  return { keys: keys.map((key) => local[key]!), names: take(dictionary, used.view()) };
}

/** `reader` has the dataset mounted, with its attachments. The batches hold its tweets in order. */
export async function* storedBatches(
  reader: Reader,
  facts: StoredFacts,
  maxTweets = MAX_TWEETS,
): AsyncGenerator<TweetBatch> {
  const names = {} as TweetBatch["names"];
  for (const field of NAMED_FIELDS) names[field] = await readDictionary(reader, DIMENSIONS[field], field);
  const allWords = await readDictionary(reader, "words", "word");
  const domains = await readDictionary(reader, "domains", "domain");
  const spelled = await readDictionary(reader, "spellings", "spelling");
  const folded = textColumn(Array.from({ length: lengthOf(spelled) }, (_, key) => foldName(textAt(spelled, key))));
  const handles = await readRows(reader, "handles", sql`handles ORDER BY handle_key`);
  const authorsOf = await readAuthors(reader);
  const pageSize = Math.min(maxTweets, Math.ceil(MAX_OWN_CELLS / facts.fileFields.length));

  for (let start = 0; start < facts.tweets; start += pageSize) {
    const end = Math.min(start + pageSize, facts.tweets);
    const range = keyRange(start, end);
    const readLong = async <T extends TableName>(
      table: T,
    ): Promise<Omit<Batch<T>, "tweet_key"> & { rows: Int32Array }> => {
      const read = async (order: Sql): Promise<Batch<T> & { tweet_key: Int32Array }> =>
        (await readRows(reader, table, sql`${named(table)} WHERE ${range} ${order}`)) as never;
      // Sorting would lose the order within a tweet, so it is left for a view that has lost the order already.
      const written = await read(sql``);
      const inOrder = written.tweet_key.every((key, row, keys) => row === 0 || key >= keys[row - 1]!);
      const { tweet_key, ...columns } = inOrder ? written : await read(sql`ORDER BY ALL`);
      return { ...columns, rows: tweet_key.map((key) => key - start) } as never;
    };
    const { tweet_key, author_key, ...tweets } = await readTweetColumns(reader, range);
    if (tweet_key.length !== end - start || tweet_key.some((key, row) => key !== start + row))
      throw damagedFile("its tweets are not numbered in order");
    const authors = await authorsOf(author_key, range);
    const { rows: detailRows, ...details } = await readLong("tweet_details");
    const words = await readLong("tweet_words");
    const hashtags = await readLong("tweet_hashtags");
    const mentions = await readLong("tweet_mentions");
    const links = await readLong("tweet_links");
    yield {
      size: end - start,
      fields: facts.fields as Requirement[],
      ids: fingerprintsOf(tweets.id),
      ambiguousIds: findAmbiguousIds(tweets, authors),
      damagedRows: [],
      tweets,
      details: { rows: detailRows, columns: details },
      own: await readOwnColumns(reader, facts.fileFields, start, end),
      authors,
      names,
      words: { rows: words.rows, uses: words.uses, ...localise(words.word_key, allWords) },
      hashtags: { rows: hashtags.rows, keys: hashtags.spelling_key, spellings: { spelled, folded } },
      mentions: {
        rows: mentions.rows,
        keys: mentions.handle_key,
        spellings: { spelled: handles.handle, folded: handles.folded },
        names: handles.name,
      },
      links: { rows: links.rows, urls: links.url, domainKeys: links.domain_key, domains, videoIds: links.video_id },
    };
  }
}
