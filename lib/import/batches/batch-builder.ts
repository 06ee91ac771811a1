import { type NumberList, TextList, flags, integers, times } from "../../dataset/buffers/columns";
import { type Requirement } from "../../dataset/meta";
import { countryCode, languageCode } from "../../tweet/codes";
import { normaliseDetails } from "../../tweet/details";
import { fingerprint, hasZeroedTail } from "../../tweet/ids";
import { normaliseText, sourceName } from "../../tweet/text";
import { type Author, CORE_FIELDS, DETAIL_FIELDS, TWEET_TYPES, type Tweet, typeOf } from "../../tweet/tweet";
import { hashName } from "../../tweet/words/word-hash";
import type { OwnColumn } from "../own-columns/column-builder";
import { EntityLists } from "./entity-lists";
import { FieldColumns, encodeFlag } from "./field-columns";
import { type AmbiguousId, NAMED_FIELDS, type NamedField, type TweetBatch } from "./tweet-batch";

/** Applied once to each different value of a batch. */
const NORMALISERS: Partial<Record<NamedField, (name: string) => string | null>> = {
  language: languageCode,
  source: sourceName,
  country: countryCode,
};

const pair = new Int32Array(2);

function pushFingerprint(list: NumberList<Int32Array>, id: string | null): void {
  if (id) fingerprint(id, pair, 0);
  list.push(id ? pair[0]! : 0);
  list.push(id ? pair[1]! : 0);
}

function pushOtherId(list: Record<"rows" | "ids", NumberList<Int32Array>>, row: number, id: string): void {
  list.rows.push(row);
  pushFingerprint(list.ids, id);
}

/**
 * Identifies an author who has no id: by handle, or else by display name together with the account's creation time,
 * since a name alone is not unique.
 */
function pushFallbackId(list: NumberList<Int32Array>, { id, handle, name, created }: Author): void {
  if (!handle) return pushFingerprint(list, name && !id ? `${created} ${name}` : null);
  hashName(handle, pair);
  list.push(pair[0]!);
  list.push(pair[1]!);
}

type Views<T> = { [K in keyof T]: T[K] extends { view(): infer V } ? V : never };

function views<T extends Record<string, { view(): unknown }>>(lists: T): Views<T> {
  return Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, list.view()])) as Views<T>;
}

/** Turns tweets into the columns of one batch. */
export class BatchBuilder {
  size = 0;
  private readonly ids = integers();
  private readonly earlierIds = { rows: integers(), ids: integers() };
  private readonly localIds = { rows: integers(), ids: integers() };
  private readonly ambiguousIds: AmbiguousId[] = [];
  private readonly damagedRows: number[] = [];
  private readonly entities = new EntityLists();
  private knowsReplies = false;
  private knowsQuotes = false;
  private readonly core = new FieldColumns(CORE_FIELDS);
  private readonly details = new FieldColumns(DETAIL_FIELDS);
  private readonly detailRows = integers();
  private readonly derived = { type_key: integers(), target_handle_key: integers(), followers: integers() };
  private readonly authors = {
    ids: integers(),
    handles: integers(),
    id: new TextList(),
    handle: new TextList(),
    name: new TextList(),
    description: new TextList(),
    location: new TextList(),
    verified: flags(),
    following: integers(),
    lifetimeTweets: integers(),
    created: times(),
  };

  /** With `checkZeroedIds`, for files that a spreadsheet may have saved, an id that ends in zeros is checked against other rows. */
  constructor(private readonly checkZeroedIds: boolean) {}

  add(tweet: Tweet): void {
    normaliseText(tweet);
    normaliseDetails(tweet);
    const { derived } = this;
    const { id, time, text, author } = tweet;
    const row = this.size++;
    if (tweet.earlierIds) for (const earlier of tweet.earlierIds) pushOtherId(this.earlierIds, row, earlier);
    if (tweet.localId) pushOtherId(this.localIds, row, tweet.localId);
    pushFingerprint(
      this.ids,
      id ?? (tweet.damagedId && `${tweet.damagedId} ${author.id} ${author.handle} ${time} ${text}`),
    );
    if (tweet.idDamaged) this.damagedRows.push(row);
    else if (this.checkZeroedIds && id && hasZeroedTail(id))
      this.ambiguousIds.push({ row, id, text, time, handle: author.handle });
    this.knowsReplies ||= tweet.isReply !== null;
    this.knowsQuotes ||= tweet.isQuote !== null;

    const values = Object.values(tweet);
    this.core.add(values);
    derived.type_key.push(TWEET_TYPES.indexOf(typeOf(tweet)));
    derived.target_handle_key.push(this.entities.handles.keyOf(tweet.toward));
    derived.followers.push(author.followers ?? -1);
    if (this.details.hasAny(values)) {
      this.detailRows.push(row);
      this.details.add(values);
    }
    this.addAuthor(author);
    this.entities.add(row, tweet);
  }

  finish(own: OwnColumn[]): TweetBatch {
    const { size, ambiguousIds, damagedRows } = this;
    const tweets = { ...this.core.finish(), ...views(this.derived) } as TweetBatch["tweets"];
    const details = { rows: this.detailRows.view(), columns: this.details.finish() } as TweetBatch["details"];
    const names = NAMED_FIELDS.map((field) => [field, this.core.names[field]!.column(NORMALISERS[field])]);
    const authors = views(this.authors);
    const stated = (column: Int8Array | Int32Array): boolean => column.some((value) => value >= 0);
    const present: Partial<Record<Requirement, boolean>> = {
      id: tweets.id.bytes.length > 0,
      followers: stated(tweets.followers),
      verified: stated(authors.verified),
      media: stated(tweets.has_media),
      likes: stated(tweets.likes),
      retweets: stated(tweets.retweets),
      reply: this.knowsReplies,
      quote: this.knowsQuotes,
    };
    return {
      size,
      fields: (Object.keys(present) as Requirement[]).filter((field) => present[field]),
      ids: this.ids.view(),
      earlierIds: views(this.earlierIds),
      localIds: views(this.localIds),
      ambiguousIds,
      damagedRows,
      tweets,
      details,
      own,
      authors,
      names: Object.fromEntries(names) as TweetBatch["names"],
      ...this.entities.finish(),
    };
  }

  private addAuthor(author: Author): void {
    const { authors } = this;
    pushFingerprint(authors.ids, author.id);
    pushFallbackId(authors.handles, author);
    authors.id.push(author.id);
    authors.handle.push(author.handle);
    authors.name.push(author.name);
    authors.description.push(author.description);
    authors.location.push(author.location);
    authors.verified.push(encodeFlag(author.verified));
    authors.following.push(author.following ?? -1);
    authors.lifetimeTweets.push(author.lifetimeTweets ?? -1);
    authors.created.push(author.created ?? NaN);
  }
}
