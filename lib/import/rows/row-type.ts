import { intactId, isDigits, readStatusUrl } from "../../tweet/ids";
import { retweetedHandle } from "../../tweet/text";
import type { Tweet, TweetType } from "../../tweet/tweet";
import type { Mapping, TableField } from "../mapping/fields";
import { isAbsent, readHandle, readHandles, readHashtags, readType } from "./cells";
import type { Getter, RowCells } from "./row-cells";
import { type TextStyle, plainText } from "./row-text";

/** The types that a table has some column for. Whether a tweet is of another type is unknown. */
export interface Marks extends Record<"retweet" | "quote" | "reply" | "conversation", boolean> {
  /** The types that its type column tells apart. One that only says "post" or "share" says nothing of replies. */
  typed: readonly TweetType[];
}

export function marksOf(mapping: Mapping, typed: readonly TweetType[]): Marks {
  const any = (...fields: TableField[]): boolean => fields.some((field) => mapping[field]);
  return {
    typed,
    retweet: any("type", "references", "is_retweet", "retweet_id", "retweet_author", "original_text"),
    quote: any("type", "references", "is_quote", "quote_id", "quote_author", "quoted_text"),
    reply: any("type", "references", "is_reply", "reply_id", "reply_author", "reply_author_id"),
    // Failing a surer mark, a tweet that is not the first of its conversation is a reply.
    conversation: any("conversation_id") && !any("type", "references", "is_reply", "reply_id", "reply_author_id"),
  };
}

const REFERENCE_TYPES = { retweet: "retweeted", quote: "quoted", reply: "replied_to" } as const;

/** The id in API v2's `referenced_tweets`, as JSON, Python or Tweepy print that list. */
function referencedId(cell: string | null, type: keyof typeof REFERENCE_TYPES): string | null {
  const reference = cell?.split(/[{<]/).find((one) => one.includes(REFERENCE_TYPES[type]));
  return reference === undefined ? null : (/\d{5,}/.exec(reference)?.[0] ?? "");
}

/** `target` is an id, or a link. */
function setTarget(tweet: Tweet, target: string | null, handle: string | null): void {
  const linked = target?.includes("/status") ? readStatusUrl(target) : null;
  const id = linked?.id ?? (target && intactId(target));
  // Only where the tweets' own ids are codes can a code be the id of another.
  tweet.target_id = id && (isDigits(id) || (tweet.id !== null && !isDigits(tweet.id))) ? id : null;
  tweet.toward = (handle && readHandle(handle)) ?? linked?.handle ?? null;
}

function stated<Row>(cells: RowCells<Row>, field: readonly Getter<Row>[]): string | null {
  const cell = cells.text(field);
  return cell === null || isAbsent(cell) ? null : cell;
}

/** Sets a tweet's type and target from its row. A retweet also takes its original's text, where the row has it. */
export function readRowType<Row>(cells: RowCells<Row>, marks: Marks, style: TextStyle, tweet: Tweet): void {
  const { fields } = cells;
  const typeCell = cells.text(fields.type);
  const type = typeCell ? readType(typeCell) : null;
  const references = cells.text(fields.references);
  const target = stated(cells, fields.target_id);
  // A type column decides. Otherwise the flag does, or failing that a target.
  const is = (name: TweetType, flag: boolean | null, target: string | null): boolean =>
    type === name || (!(type && marks.typed.includes(name)) && (flag ?? target !== null));

  if (marks.reply) {
    const parent = stated(cells, fields.reply_id);
    // Some exports make a post that answers nothing its own parent.
    const isOwn = parent !== null && (readStatusUrl(parent)?.id ?? parent) === tweet.id;
    // A column such as `reply_to` that the sample shows empty may turn out to name accounts.
    const isAccount = parent !== null && /^[[@]/.test(parent);
    const id = (isOwn || isAccount ? null : parent) ?? referencedId(references, "reply");
    const answered = stated(cells, fields.reply_author) ?? (isAccount ? parent : null);
    tweet.isReply = is("reply", cells.flag(fields.is_reply), id ?? answered ?? stated(cells, fields.reply_author_id));
    if (tweet.isReply) setTarget(tweet, id ?? target, answered && (readHandles(answered)[0] ?? null));
  }
  if (marks.conversation && !tweet.isReply) {
    const first = intactId(stated(cells, fields.conversation_id) ?? "");
    if (first && tweet.id && !tweet.idDamaged) tweet.isReply = first !== tweet.id;
  }
  if (marks.quote) {
    const id = stated(cells, fields.quote_id) ?? referencedId(references, "quote");
    const quoted = stated(cells, fields.quote_author);
    tweet.isQuote = is("quote", cells.flag(fields.is_quote), id ?? quoted ?? stated(cells, fields.quoted_text));
    if (tweet.isQuote) setTarget(tweet, id ?? target, quoted);
  }
  if (marks.retweet) {
    const id = stated(cells, fields.retweet_id) ?? referencedId(references, "retweet");
    const retweeted = stated(cells, fields.retweet_author);
    const text = stated(cells, fields.original_text);
    tweet.isRetweet = id !== null || is("retweet", cells.flag(fields.is_retweet), retweeted ?? text);
    if (tweet.isRetweet) setTarget(tweet, id ?? target, retweeted ?? retweetedHandle(tweet.text));
    if (tweet.isRetweet && text) {
      tweet.text = plainText(text, style);
      tweet.truncated = tweet.mentions = null;
      tweet.hashtags = cells.list(fields.original_hashtags, readHashtags);
    }
  }
}
