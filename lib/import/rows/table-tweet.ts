import {
  bareId,
  handleInPostUrl,
  hasZeroedTail,
  isDigits,
  readStatusUrl,
  intactId,
  roughTimeInId,
  timeInId,
} from "../../tweet/ids";
import { type DateOrder, readInstant, readTime } from "../../tweet/times";
import { type Author, type Tweet, type TweetType, blankTweet } from "../../tweet/tweet";
import { DAY, HOUR, MINUTE, instantOf } from "../../tweet/zone";
import { isAbsent, readCategory, readHandle } from "./cells";
import { type Mapping, isTime } from "../mapping/fields";
import { type Columns, MISFIT, RowCells } from "./row-cells";
import { RowDetails } from "./row-details";
import { type TextStyle, readRowText } from "./row-text";
import { type Marks, marksOf, readRowType } from "./row-type";
import { TABLE_FORMATS, type TableFormat } from "./tables";

/** How to read the rows of one table. It is plain data, so that it can be sent to workers. */
export interface Reading {
  mapping: Mapping;
  /** The table format's place in TABLE_FORMATS, or -1. */
  format: number;
  dateOrder: DateOrder | null;
  /** The default time zone, if the user chose one. */
  zone: string | null;
  /** The sampled ids were all numbers, so a row with words there is not a row of this table. */
  numericIds: boolean;
  /** Times without an offset are known to be in UTC. */
  utc: boolean;
  /** The ids are Twitter's, and so hold a time. */
  timedIds: boolean;
  /** The link to a tweet names its author, rather than one account for all rows. */
  handleInUrl: boolean;
  /** The types that the type column was seen to name. */
  typed: TweetType[];
  /** Each link is that of one post. */
  urlIsId: boolean;
  style: TextStyle;
}

export const READ_AS_UTC = "time has no time zone, and was read as UTC";
export const UNREADABLE_TIME = "time could not be read";
/** With this many zeros at its end, an id has lost too much to give the time. */
const ZEROED_TIME = /0{11}$/;

/** Turns the rows of a table into tweets. */
export class TableTweets<Row> {
  private readonly format: TableFormat | undefined;
  private readonly cells: RowCells<Row>;
  private readonly marks: Marks;
  private readonly details: RowDetails<Row>;

  constructor(
    private readonly reading: Reading,
    columns: Columns<Row>,
    private readonly note: (reason: string) => void,
  ) {
    this.format = TABLE_FORMATS[reading.format];
    this.cells = new RowCells(reading.mapping, columns, note, reading.style.bytes);
    this.marks = marksOf(reading.mapping, reading.typed);
    this.details = new RowDetails(reading.mapping, this.cells, note);
  }

  /** The row's tweet, or why it is none. `parent` is the row in whose list of replies it was. */
  read(row: Row, parent?: Row): Tweet | string {
    const { cells } = this;
    cells.row = row;
    const tweet = blankTweet();
    this.readAuthor(tweet.author);
    this.readId(tweet);
    const timeIsValid = this.readTime(tweet);
    if (tweet.id && this.reading.numericIds && !isDigits(tweet.id) && !(timeIsValid && tweet.time !== null)) {
      return "its id is not a number";
    }
    readRowText(cells, this.reading.style, tweet);
    if (tweet.text === "" && (!timeIsValid || this.lacksIdentity(tweet)))
      return "no text, id or time, as in a row of totals";
    if (!timeIsValid)
      this.note(tweet.time === null ? UNREADABLE_TIME : `${UNREADABLE_TIME}, and was taken from the id`);
    this.readCategories(tweet);
    readRowType(cells, this.marks, this.reading.style, tweet);
    this.details.read(tweet);
    this.format?.adjust?.(tweet, cells.named);
    if (parent) this.readParent(parent, tweet);
    return tweet;
  }

  private readParent(parent: Row, tweet: Tweet): void {
    const { cells } = this;
    cells.row = parent;
    tweet.isReply = true;
    if (tweet.isRetweet || tweet.isQuote) return;
    tweet.target_id ??= intactId(cells.text(cells.fields.id) ?? "") || null;
    tweet.toward ??= readHandle(cells.text(cells.fields.author) ?? "");
  }

  /** Whether the table gives its tweets an id or a time, and this row has neither. */
  private lacksIdentity({ id, idDamaged, time }: Tweet): boolean {
    const { mapping } = this.reading;
    return Boolean(mapping.id ?? mapping.time) && id === null && !idDamaged && time === null;
  }

  private readCategories(tweet: Tweet): void {
    const { cells } = this;
    const { fields, row } = cells;
    if (fields.category.length > 0) tweet.category = readCategory(fields.category[0]!(row).trim());
    tweet.language = cells.words(fields.language);
    tweet.source = cells.words(fields.source);
    tweet.place = cells.text(fields.place);
    // "NA" is both R's missing value and Namibia.
    tweet.country = cells.text(fields.country) ?? (tweet.place && fields.country[0]?.(row) === "NA" ? "NA" : null);
  }

  private readAuthor(author: Author): void {
    const { cells } = this;
    const { fields } = cells;
    const handle = cells.text(fields.author);
    const id = cells.text(fields.author_id);
    author.handle = handle === null || isAbsent(handle) ? null : readHandle(handle);
    author.id = id === null || isAbsent(id) ? null : intactId(id);
    // A float that has kept most of its digits still tells authors apart, where nothing else does.
    if (id && !author.id && !author.handle && /^\d[.,]\d{12}|^\d{16}/.test(id)) author.id = id;
    // Rounding would make one author of many. The handle tells them apart without it.
    if (author.id && author.handle && hasZeroedTail(author.id)) author.id = null;
    const name = cells.text(fields.name);
    author.name = name !== null && isAbsent(name) ? null : name;
    if (handle !== null && author.handle === null && !isAbsent(handle)) {
      // What cannot be a handle is a display name, unless it has slipped in from another column.
      if (/^[\dx][\d-]{0,14}$/.test(handle) && !isTime(handle)) author.handle = handle;
      else if (isTime(handle) || !/\p{L}/u.test(handle) || handle.startsWith("http")) this.note(MISFIT);
      else author.name ??= handle;
    }
    author.description = cells.text(fields.description);
    author.location = cells.text(fields.location);
    author.verified = cells.flag(fields.verified);
    author.followers = cells.count(fields.followers);
    author.following = cells.count(fields.following);
    author.lifetimeTweets = cells.count(fields.lifetime_tweets);
    const created = cells.text(fields.account_created);
    author.created = created ? readInstant(created, this.reading.dateOrder) : null;
  }

  private readId(tweet: Tweet): void {
    const { cells } = this;
    const cell = cells.text(cells.fields.id);
    tweet.id = cell && intactId(cell);
    tweet.idDamaged = cell !== null && tweet.id === null;
    if (tweet.idDamaged) tweet.damagedId = cell;
    const doubtful = tweet.id === null || hasZeroedTail(tweet.id);
    const url = doubtful || !tweet.author.handle ? cells.text(cells.fields.url) : null;
    const linked = url ? readStatusUrl(url) : null;
    if (url && !linked) {
      // Elsewhere than on Twitter, the link itself is all that identifies a post.
      if (cells.fields.id.length === 0 && this.reading.urlIsId) tweet.id = url;
      if (this.reading.handleInUrl) tweet.author.handle ??= handleInPostUrl(url);
    }
    if (!linked) return;
    if (doubtful && linked.id !== tweet.id && (cell === null || roundsTo(linked.id, cell))) {
      tweet.idDamaged = cell !== null;
      tweet.id = linked.id;
    }
    if (linked.id === tweet.id && this.reading.handleInUrl) tweet.author.handle ??= linked.handle;
  }

  /** Sets the time, and says whether the row's own was missing or readable. */
  private readTime(tweet: Tweet): boolean {
    const { cells } = this;
    const { dateOrder, zone, utc, timedIds } = this.reading;
    const date = cells.text(cells.fields.time);
    const timeOfDay =
      date && cells.fields.time_of_day.length > 0 && !/:|\d{10}/.test(date)
        ? cells.text(cells.fields.time_of_day)
        : null;
    const written = date ? readTime(timeOfDay ? `${date} ${timeOfDay}` : date, dateOrder) : null;
    const offset = this.format?.times === "local" ? null : (written?.offset ?? (utc && !zone ? 0 : null));
    const stated = written && offset !== null ? written.clock - offset : null;
    // Nearly every stated time agrees with its id, which a rough reading of the id shows.
    const agrees = stated !== null && tweet.id !== null && Math.abs(roughTimeInId(tweet.id) - stated) < HOUR / 2;
    const inId = timedIds && !agrees && tweet.id && !ZEROED_TIME.test(tweet.id) ? timeInId(tweet.id) : null;
    if (stated !== null) {
      tweet.time = stated;
      if (inId !== null && isHoursOff(tweet.time, inId)) {
        tweet.time = inId;
        this.note("time was whole hours off the time in the tweet's id, which was used instead");
      }
      // No zone is two days from UTC: an id that far from the stated time is not one of Twitter's.
    } else if (inId !== null && (!written || Math.abs(inId - written.clock) < 2 * DAY)) tweet.time = inId;
    else if (written) {
      tweet.time = zone ? instantOf(zone, written.clock) : written.clock;
      if (!zone) this.note(READ_AS_UTC);
    }
    return date === null || written !== null;
  }
}

/** Whether a time is what a wrong zone or a 12-hour clock would make of the true one, with or without its seconds. */
function isHoursOff(stated: number, actual: number): boolean {
  const hours = Math.round((actual - stated) / HOUR);
  const rest = actual - stated - hours * HOUR;
  return hours !== 0 && Math.abs(hours) <= 24 && rest > -2000 && rest < (stated % MINUTE === 0 ? MINUTE : 2000);
}

/** Whether a damaged cell is what a spreadsheet would make of this id. */
function roundsTo(id: string, cell: string): boolean {
  const rounded = Number(bareId(cell).replace(",", "."));
  return Math.abs(Number(id) - rounded) <= rounded / 20;
}
