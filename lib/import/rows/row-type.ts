import { isDigits, readStatusUrl, intactId } from "../../tweet/ids";
import { retweetedHandle } from "../../tweet/text";
import type { Tweet, TweetType } from "../../tweet/tweet";
import { bareHandle, readHandles, readHashtags, readType } from "./cells";
import type { Mapping, TableField } from "../mapping/fields";
import type { RowCells } from "./row-cells";

/** The types that a table has some column for. Whether a tweet is of another type is unknown. */
export type Marks = Record<"retweet" | "quote" | "reply", boolean>;

export function marksOf(mapping: Mapping): Marks {
  const any = (...fields: TableField[]): boolean => fields.some((field) => mapping[field]);
  return {
    retweet: any("type", "is_retweet", "retweet_id", "retweet_author", "original_text"),
    quote: any("type", "is_quote", "quote_id", "quote_author"),
    reply: any("type", "is_reply", "reply_id", "reply_author", "reply_author_id"),
  };
}

function setTarget(tweet: Tweet, id: string | null, handle: string | null): void {
  const valid = id && intactId(id);
  tweet.target_id = valid && isDigits(valid) ? valid : null;
  tweet.toward = handle && bareHandle(handle);
}

/** Sets a tweet's type and target from its row. A retweet also takes its original's text, where the row has it. */
export function readRowType<Row>(cells: RowCells<Row>, marks: Marks, tweet: Tweet): void {
  const { fields } = cells;
  const typeCell = cells.text(fields.type);
  const type = typeCell ? readType(typeCell) : null;
  // A type column decides. Otherwise the flag does, or failing that a target.
  const is = (name: TweetType, flag: boolean | null, target: string | null): boolean =>
    type ? type === name : (flag ?? target !== null);

  if (marks.reply) {
    const id = cells.text(fields.reply_id);
    const answered = cells.text(fields.reply_author);
    tweet.isReply = is("reply", cells.flag(fields.is_reply), id ?? answered ?? cells.text(fields.reply_author_id));
    if (tweet.isReply) setTarget(tweet, id, answered && (readHandles(answered)[0] ?? null));
  }
  if (marks.quote) {
    const id = cells.text(fields.quote_id);
    const quoted = cells.text(fields.quote_author);
    const linked = id?.startsWith("http") ? readStatusUrl(id) : null;
    tweet.isQuote = is("quote", cells.flag(fields.is_quote), id ?? quoted);
    if (tweet.isQuote) setTarget(tweet, linked?.id ?? id, quoted ?? linked?.handle ?? null);
  }
  if (marks.retweet) {
    const id = cells.text(fields.retweet_id);
    const retweeted = cells.text(fields.retweet_author);
    const text = cells.text(fields.original_text);
    tweet.isRetweet = id !== null || is("retweet", cells.flag(fields.is_retweet), retweeted ?? text);
    if (tweet.isRetweet) setTarget(tweet, id, retweeted ?? retweetedHandle(tweet.text));
    if (tweet.isRetweet && text) {
      tweet.text = text;
      tweet.truncated = tweet.mentions = null;
      tweet.hashtags = cells.list(fields.original_hashtags, readHashtags);
    }
  }
}
