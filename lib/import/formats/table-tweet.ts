import { bareId, hasZeroedTail, isDigits, isExponentId, readStatusUrl, timeInId } from "../../tweet/ids";
import { retweetedHandle } from "../../tweet/text";
import { type DateOrder, readInstant, readTime } from "../../tweet/times";
import { type Author, type Tweet, blankTweet } from "../../tweet/tweet";
import { DAY, instantOf } from "../../tweet/zone";
import {
  bareHandle,
  isNull,
  readCategory,
  readCount,
  readFlag,
  readHandles,
  readHashtags,
  readLinks,
  readType,
} from "./cells";
import { FIELD_SPECS, type Mapping, type TableField, plainName } from "./fields";
import { TABLE_FORMATS, type TableFormat } from "./tables";

/** How to read the rows of one table. It is plain data, so that it can be sent to workers. */
export interface Reading {
  mapping: Mapping;
  /** The table format's place in TABLE_FORMATS, or -1. */
  format: number;
  dateOrder: DateOrder | null;
  /** The zone of times that name none, if the user said. */
  zone: string | null;
  /** The sampled ids were all numbers, so a row with words there is not a row of this table. */
  numericIds: boolean;
}

/** Gives a function that takes the named column from a row. */
export type Columns<Row> = { names: readonly string[]; getter(name: string): (row: Row) => string };

export const READ_AS_UTC = "time names no zone, and was read as UTC";
const UNREADABLE_TIME = "time could not be read";
const UNREADABLE_COUNT = "a count could not be read";
/** With this many zeros at its end, an id has lost too much to give the time. */
const RUINED = /0{11}$/;

/** Turns the rows of a table into tweets. */
export class TableTweets<Row> {
  private readonly format: TableFormat | undefined;
  private readonly getters = {} as Record<TableField, ((row: Row) => string)[]>;
  private readonly others = new Map<string, (row: Row) => string>();
  private readonly marks: { retweet: boolean; quote: boolean; reply: boolean };
  private row!: Row;

  constructor(
    private readonly reading: Reading,
    private readonly columns: Columns<Row>,
    private readonly note: (reason: string) => void,
  ) {
    this.format = TABLE_FORMATS[reading.format];
    const fields = FIELD_SPECS.map(([field]) => [field, (reading.mapping[field] ?? []).map(columns.getter)]);
    this.getters = Object.fromEntries(fields);
    const any = (...names: TableField[]): boolean => names.some((field) => reading.mapping[field]);
    this.marks = {
      retweet: any("type", "is_retweet", "retweet_id", "retweet_author", "original_text"),
      quote: any("type", "is_quote", "quote_id", "quote_author"),
      reply: any("type", "is_reply", "reply_id", "reply_author", "reply_author_id"),
    };
  }

  /** The row's tweet, or why it is none. */
  read(row: Row): Tweet | string {
    this.row = row;
    const { getters } = this;
    const tweet = blankTweet();
    for (let i = 0; i < getters.text.length && (tweet.text === "" || isNull(tweet.text)); i++) {
      tweet.text = getters.text[i]!(row) || tweet.text;
    }
    this.readAuthor(tweet.author);
    this.readId(tweet);
    const timeIsSound = this.readTime(tweet);
    if (tweet.id && this.reading.numericIds && !isDigits(tweet.id) && !(timeIsSound && tweet.time !== null)) {
      return "its id is not a number";
    }
    if (!timeIsSound) this.note(UNREADABLE_TIME);

    tweet.hashtags = this.list(getters.hashtags, readHashtags);
    tweet.mentions = this.list(getters.mentions, readHandles)?.map((handle) => ({ handle, name: null })) ?? null;
    if (getters.links.length > 0) tweet.links = getters.links.flatMap((getter) => this.list([getter], readLinks) ?? []);
    if (getters.media.length > 0) tweet.hasMedia = getters.media.some((getter) => isSet(getter(row).trim()));
    if (getters.category.length > 0) tweet.category = readCategory(getters.category[0]!(row).trim());
    tweet.language = this.cell(getters.language);
    tweet.source = this.cell(getters.source);
    tweet.place = this.cell(getters.place);
    // "NA" is both R's missing value and Namibia.
    tweet.country = this.cell(getters.country) ?? (tweet.place && getters.country[0]?.(row) === "NA" ? "NA" : null);
    tweet.likes = this.count(getters.likes);
    tweet.retweets = this.count(getters.retweets);
    tweet.replies = this.count(getters.replies);
    if (this.flag(getters.truncated) && tweet.text.includes("…")) tweet.truncated = true;
    this.readType(tweet);
    this.format?.adjust?.(tweet, this.other);
    return tweet;
  }

  private readAuthor(author: Author): void {
    const { getters } = this;
    const handle = this.cell(getters.author);
    const id = this.cell(getters.author_id);
    author.handle = handle && bareHandle(handle);
    author.id = id && soundId(id);
    // Rounding would make one author of many. The handle tells them apart without it.
    if (author.id && author.handle && hasZeroedTail(author.id)) author.id = null;
    author.name = this.cell(getters.name);
    author.description = this.cell(getters.description);
    author.location = this.cell(getters.location);
    author.verified = this.flag(getters.verified);
    author.followers = this.count(getters.followers);
    author.following = this.count(getters.following);
    author.lifetimeTweets = this.count(getters.lifetime_tweets);
    const created = this.cell(getters.account_created);
    author.created = created ? readInstant(created, this.reading.dateOrder) : null;
  }

  private readId(tweet: Tweet): void {
    const cell = this.cell(this.getters.id);
    tweet.id = cell && soundId(cell);
    tweet.idDamaged = cell !== null && tweet.id === null;
    const doubtful = tweet.id === null || hasZeroedTail(tweet.id);
    const url = doubtful || !tweet.author.handle ? this.cell(this.getters.url) : null;
    const linked = url ? readStatusUrl(url) : null;
    if (!linked) return;
    if (doubtful && linked.id !== tweet.id && (cell === null || roundsTo(linked.id, cell))) {
      tweet.idDamaged = cell !== null;
      tweet.id = linked.id;
    }
    if (linked.id === tweet.id) tweet.author.handle ??= linked.handle;
  }

  /** Sets the time, and says whether the row's own was missing or readable. */
  private readTime(tweet: Tweet): boolean {
    const { dateOrder, zone } = this.reading;
    const date = this.cell(this.getters.time);
    const timeOfDay = date && !date.includes(":") ? this.cell(this.getters.time_of_day) : null;
    const written = date ? readTime(timeOfDay ? `${date} ${timeOfDay}` : date, dateOrder) : null;
    const times = this.format?.times;
    if (written && written.offset !== null && times !== "local") tweet.time = written.clock - written.offset;
    else if (written && times === "utc" && !zone) tweet.time = written.clock;
    else {
      const inId = tweet.id && !RUINED.test(tweet.id) ? timeInId(tweet.id) : null;
      // No zone is two days from UTC: an id that far from the stated time is not one of Twitter's.
      if (inId !== null && (!written || Math.abs(inId - written.clock) < 2 * DAY)) tweet.time = inId;
      else if (written) {
        tweet.time = zone ? instantOf(zone, written.clock) : written.clock;
        if (!zone) this.note(READ_AS_UTC);
      }
    }
    return date === null || written !== null;
  }

  private readType(tweet: Tweet): void {
    const { getters, marks } = this;
    const typeCell = this.cell(getters.type);
    const type = typeCell ? readType(typeCell) : null;
    // A type column decides. Otherwise the flag does, or failing that a target.
    const is = (name: string, flag: boolean | null, target: string | null): boolean =>
      type ? type === name : (flag ?? target !== null);

    if (marks.reply) {
      const [id, answered] = [this.cell(getters.reply_id), this.cell(getters.reply_author)];
      tweet.isReply = is("reply", this.flag(getters.is_reply), id ?? answered ?? this.cell(getters.reply_author_id));
      if (tweet.isReply) aim(tweet, id, answered && (readHandles(answered)[0] ?? null));
    }
    if (marks.quote) {
      const [id, quoted] = [this.cell(getters.quote_id), this.cell(getters.quote_author)];
      const linked = id?.startsWith("http") ? readStatusUrl(id) : null;
      tweet.isQuote = is("quote", this.flag(getters.is_quote), id ?? quoted);
      if (tweet.isQuote) aim(tweet, linked?.id ?? id, quoted ?? linked?.handle ?? null);
    }
    if (marks.retweet) {
      const [id, retweeted, text] = [
        this.cell(getters.retweet_id),
        this.cell(getters.retweet_author),
        this.cell(getters.original_text),
      ];
      tweet.isRetweet = id !== null || is("retweet", this.flag(getters.is_retweet), retweeted ?? text);
      if (tweet.isRetweet) aim(tweet, id, retweeted ?? retweetedHandle(tweet.text));
      if (tweet.isRetweet && text) {
        tweet.text = text;
        tweet.truncated = tweet.mentions = null;
        tweet.hashtags = this.list(getters.original_hashtags, readHashtags);
      }
    }
  }

  private cell(getters: readonly ((row: Row) => string)[]): string | null {
    for (let i = 0; i < getters.length; i++) {
      const cell = getters[i]!(this.row).trim();
      if (!isNull(cell)) return cell;
    }
    return null;
  }

  private flag(getters: readonly ((row: Row) => string)[]): boolean | null {
    const cell = this.cell(getters);
    return cell === null ? null : readFlag(cell);
  }

  private count(getters: readonly ((row: Row) => string)[]): number | null {
    const cell = this.cell(getters);
    const count = cell === null ? null : readCount(cell);
    if (cell !== null && count === null) this.note(UNREADABLE_COUNT);
    return count;
  }

  /** `[]` says that there is nothing, while an empty cell leaves it to the text. */
  private list(getters: readonly ((row: Row) => string)[], read: (cell: string) => string[]): string[] | null {
    for (const getter of getters) {
      const cell = getter(this.row).trim();
      if (cell === "[]" || !isNull(cell)) return read(cell);
    }
    return null;
  }

  private readonly other = (plain: string): string => {
    if (!this.others.has(plain)) {
      const name = this.columns.names.find((column) => plainName(column) === plain);
      this.others.set(plain, name === undefined ? () => "" : this.columns.getter(name));
    }
    return this.others.get(plain)!(this.row).trim();
  };
}

function isSet(cell: string): boolean {
  return !isNull(cell) && cell !== "{}" && readFlag(cell) !== false;
}

/** The id in a cell, or null if it has been through a float. */
export function soundId(cell: string): string | null {
  if (isDigits(cell)) return cell;
  return isExponentId(cell) || /^\d{16,}\.0+$/.test(cell) ? null : bareId(cell);
}

/** Whether a damaged cell is what a spreadsheet would make of this id. */
function roundsTo(id: string, cell: string): boolean {
  const rounded = Number(bareId(cell).replace(",", "."));
  return Math.abs(Number(id) - rounded) <= rounded / 20;
}

function aim(tweet: Tweet, id: string | null, handle: string | null): void {
  const sound = id && soundId(id);
  tweet.targetId = sound && isDigits(sound) ? sound : null;
  tweet.targetHandle = handle && bareHandle(handle);
}
