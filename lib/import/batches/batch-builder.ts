import { type NumberList, TextList, flags, integers, times } from "../../dataset/columns";
import { type Requirement } from "../../dataset/meta";
import { countryCode, languageCode } from "../../tweet/codes";
import { fingerprint, hasZeroedTail } from "../../tweet/ids";
import { settleText, sourceName } from "../../tweet/text";
import { type Author, TWEET_TYPES, type Tweet, typeOf } from "../../tweet/tweet";
import { hashName } from "../../tweet/word-hash";
import { EntityLists } from "./entity-lists";
import { NameList } from "./name-list";
import type { AmbiguousId, TweetBatch } from "./tweet-batch";

const flag = (value: boolean | null): number => (value === null ? -1 : value ? 1 : 0);
const pair = new Int32Array(2);

function pushFingerprint(list: NumberList<Int32Array>, id: string | null): void {
  if (id) fingerprint(id, pair, 0);
  list.push(id ? pair[0]! : 0);
  list.push(id ? pair[1]! : 0);
}

/**
 * What tells an author apart where there is no id. Some files give only a display name, which namesakes share, but
 * not together with the second in which the account was made.
 */
function pushStandIn(list: NumberList<Int32Array>, { id, handle, name, created }: Author): void {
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
  private readonly ambiguousIds: AmbiguousId[] = [];
  private readonly damagedRows: number[] = [];
  private readonly entities = new EntityLists();
  private knowsReplies = false;
  private knowsQuotes = false;
  private readonly names = {
    category: new NameList(),
    language: new NameList(),
    source: new NameList(),
    country: new NameList(),
    place: new NameList(),
  };
  private readonly tweets = {
    id: new TextList(),
    time_ms: times(),
    text: new TextList(),
    type_key: integers(),
    category_key: integers(),
    language_key: integers(),
    source_key: integers(),
    country_key: integers(),
    place_key: integers(),
    target_id: new TextList(),
    target_handle_key: integers(),
    has_media: flags(),
    truncated: flags(),
    promoted: flags(),
    likes: integers(),
    retweets: integers(),
    replies: integers(),
    followers: integers(),
  };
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

  /** With `doubtIds`, for files that a spreadsheet may have saved, an id that ends in zeros is not taken on trust. */
  constructor(private readonly doubtIds: boolean) {}

  add(tweet: Tweet): void {
    settleText(tweet);
    const { tweets, names } = this;
    const { id, time, text, author } = tweet;
    const type = typeOf(tweet);
    const row = this.size++;
    pushFingerprint(this.ids, id);
    if (tweet.idDamaged) this.damagedRows.push(row);
    else if (this.doubtIds && id && hasZeroedTail(id))
      this.ambiguousIds.push({ row, id, text, time, handle: author.handle });
    this.knowsReplies ||= tweet.isReply !== null;
    this.knowsQuotes ||= tweet.isQuote !== null;

    tweets.id.push(id);
    tweets.time_ms.push(time ?? NaN);
    tweets.text.push(text);
    tweets.type_key.push(TWEET_TYPES.indexOf(type));
    tweets.category_key.push(names.category.keyOf(tweet.category));
    tweets.language_key.push(names.language.keyOf(tweet.language));
    tweets.source_key.push(names.source.keyOf(tweet.source));
    tweets.country_key.push(names.country.keyOf(tweet.country));
    tweets.place_key.push(names.place.keyOf(tweet.place));
    tweets.target_id.push(type === "original" ? null : tweet.targetId);
    tweets.target_handle_key.push(type === "original" ? -1 : this.entities.handles.keyOf(tweet.targetHandle));
    tweets.has_media.push(flag(tweet.hasMedia));
    tweets.truncated.push(flag(tweet.truncated));
    tweets.promoted.push(flag(tweet.promoted));
    tweets.likes.push(tweet.likes ?? -1);
    tweets.retweets.push(tweet.retweets ?? -1);
    tweets.replies.push(tweet.replies ?? -1);
    tweets.followers.push(author.followers ?? -1);
    this.addAuthor(author);
    this.entities.add(row, tweet);
  }

  finish(): TweetBatch {
    const { size, ambiguousIds, damagedRows, names } = this;
    const tweets = views(this.tweets);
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
      ambiguousIds,
      damagedRows,
      tweets,
      authors,
      names: {
        category: names.category.column(),
        language: names.language.column(languageCode),
        source: names.source.column(sourceName),
        country: names.country.column(countryCode),
        place: names.place.column(),
      },
      ...this.entities.finish(),
    };
  }

  private addAuthor(author: Author): void {
    const { authors } = this;
    pushFingerprint(authors.ids, author.id);
    pushStandIn(authors.handles, author);
    authors.id.push(author.id);
    authors.handle.push(author.handle);
    authors.name.push(author.name);
    authors.description.push(author.description);
    authors.location.push(author.location);
    authors.verified.push(flag(author.verified));
    authors.following.push(author.following ?? -1);
    authors.lifetimeTweets.push(author.lifetimeTweets ?? -1);
    authors.created.push(author.created ?? NaN);
  }
}
