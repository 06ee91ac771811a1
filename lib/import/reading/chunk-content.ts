// What the receipt shows of a chunk's tweets: which fields have a value, and the first few tweets.
import type { Column } from "../../dataset/buffers/columns";
import type { ExampleTweet } from "../../dataset/receipt";
import { CORE_FIELDS, DETAIL_FIELDS, type Tweet, typeOf } from "../../tweet/tweet";
import type { TweetBatch } from "../batches/tweet-batch";
import { hasMarkup } from "../rows/row-text";

export const MAX_EXAMPLES = 3;
const MAX_EXAMPLE_LENGTH = 280;

export interface ChunkContent {
  /** The built-in fields that some tweet has. */
  found: string[];
  examples: ExampleTweet[];
  /** The tweets whose text has HTML tags. */
  withMarkup: number;
}

function hasValue(column: Column): boolean {
  if ("offsets" in column) return column.bytes.length > 0;
  return column instanceof Float64Array
    ? column.some((value) => !Number.isNaN(value))
    : column.some((value) => value >= 0);
}

function foundFields({ tweets, details, authors, fields, hashtags, mentions, links }: TweetBatch): string[] {
  const columns: Record<string, Column> = { ...tweets, ...details.columns };
  const stated: [string, Column][] = [
    ...[...CORE_FIELDS, ...DETAIL_FIELDS].map(({ name, column }): [string, Column] => [name, columns[column]!]),
    ["author", authors.handle],
    ["author_id", authors.id],
    ["name", authors.name],
    ["description", authors.description],
    ["location", authors.location],
    ["verified", authors.verified],
    ["following", authors.following],
    ["lifetime_tweets", authors.lifetimeTweets],
    ["account_created", authors.created],
    ["followers", tweets.followers],
    ["toward", tweets.target_handle_key],
    ["hashtag", hashtags.rows],
    ["mention", mentions.rows],
    ["link", links.rows],
  ];
  const found = stated.filter(([name, column]) => name !== "truncated" && hasValue(column)).map(([name]) => name);
  return fields.includes("reply") || fields.includes("quote") ? [...found, "type"] : found;
}

export class ContentLog {
  private readonly examples: ExampleTweet[] = [];
  private withMarkup = 0;

  /** With `checkMarkup` false, as for a known format, tags in a text are what its author wrote. */
  constructor(private readonly checkMarkup: boolean) {}

  /** Call it once the batch has normalised the tweet. */
  add(tweet: Tweet): void {
    const { text, time, likes, author } = tweet;
    if (this.checkMarkup && text.includes(">") && hasMarkup(text)) this.withMarkup++;
    if (this.examples.length >= MAX_EXAMPLES) return;
    const start = [...text.slice(0, MAX_EXAMPLE_LENGTH * 2)].slice(0, MAX_EXAMPLE_LENGTH).join("");
    this.examples.push({
      time: time === null ? null : new Date(time).toISOString(),
      handle: author.handle,
      name: author.name,
      type: typeOf(tweet),
      likes,
      text: start === text ? text : `${start}…`,
    });
  }

  finish(batch: TweetBatch): ChunkContent {
    return { found: foundFields(batch), examples: this.examples, withMarkup: this.withMarkup };
  }
}
