import { bareId, hasZeroedTail, isDigits, readStatusUrl, intactId, timeInId } from "../../tweet/ids";
import { type DateOrder, readInstant, readTime } from "../../tweet/times";
import { type Author, type Tweet, blankTweet } from "../../tweet/tweet";
import { DAY, instantOf } from "../../tweet/zone";
import { bareHandle, isNull, readCategory, readHandles, readHashtags, readLinks } from "./cells";
import type { Mapping } from "../mapping/fields";
import { type Columns, RowCells } from "./row-cells";
import { RowDetails } from "./row-details";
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
}

export const READ_AS_UTC = "time has no time zone, and was read as UTC";
const UNREADABLE_TIME = "time could not be read";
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
    this.cells = new RowCells(reading.mapping, columns, note);
    this.marks = marksOf(reading.mapping);
    this.details = new RowDetails(reading.mapping, this.cells, note);
  }

  /** The row's tweet, or why it is none. */
  read(row: Row): Tweet | string {
    const { cells } = this;
    cells.row = row;
    const tweet = blankTweet();
    this.readAuthor(tweet.author);
    this.readId(tweet);
    const timeIsValid = this.readTime(tweet);
    if (tweet.id && this.reading.numericIds && !isDigits(tweet.id) && !(timeIsValid && tweet.time !== null)) {
      return "its id is not a number";
    }
    this.readContent(tweet);
    if (tweet.text === "" && this.lacksIdentity(tweet)) return "no text, id or time, as in a row of totals";
    if (!timeIsValid) this.note(UNREADABLE_TIME);
    this.readCategories(tweet);
    readRowType(cells, this.marks, tweet);
    this.details.read(tweet);
    this.format?.adjust?.(tweet, cells.named);
    return tweet;
  }

  /** Whether the table gives its tweets an id or a time, and this row has neither. */
  private lacksIdentity({ id, idDamaged, time }: Tweet): boolean {
    const { mapping } = this.reading;
    return Boolean(mapping.id ?? mapping.time) && id === null && !idDamaged && time === null;
  }

  private readContent(tweet: Tweet): void {
    const { cells } = this;
    const { fields, row } = cells;
    // A text may well be "NA" or "None", so such a cell is replaced only by another column's value.
    for (let i = 0; i < fields.text.length && isNull(tweet.text); i++) tweet.text = fields.text[i]!(row) || tweet.text;
    // Some files put a space after each delimiter.
    if (tweet.text.startsWith(" RT @")) tweet.text = tweet.text.slice(1);
    if (cells.flag(fields.truncated) && tweet.text.includes("…")) tweet.truncated = true;
    tweet.hashtags = cells.list(fields.hashtags, readHashtags);
    tweet.mentions = cells.list(fields.mentions, readHandles)?.map((handle) => ({ handle, name: null })) ?? null;
    if (fields.links.length > 0) tweet.links = fields.links.flatMap((one) => cells.list([one], readLinks) ?? []);
  }

  private readCategories(tweet: Tweet): void {
    const { cells } = this;
    const { fields, row } = cells;
    if (fields.category.length > 0) tweet.category = readCategory(fields.category[0]!(row).trim());
    tweet.language = cells.text(fields.language);
    tweet.source = cells.text(fields.source);
    tweet.place = cells.text(fields.place);
    // "NA" is both R's missing value and Namibia.
    tweet.country = cells.text(fields.country) ?? (tweet.place && fields.country[0]?.(row) === "NA" ? "NA" : null);
  }

  private readAuthor(author: Author): void {
    const { cells } = this;
    const { fields } = cells;
    const handle = cells.text(fields.author);
    const id = cells.text(fields.author_id);
    author.handle = handle && bareHandle(handle);
    author.id = id && intactId(id);
    // Rounding would make one author of many. The handle tells them apart without it.
    if (author.id && author.handle && hasZeroedTail(author.id)) author.id = null;
    author.name = cells.text(fields.name);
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
    const doubtful = tweet.id === null || hasZeroedTail(tweet.id);
    const url = doubtful || !tweet.author.handle ? cells.text(cells.fields.url) : null;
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
    const { cells } = this;
    const { dateOrder, zone } = this.reading;
    const date = cells.text(cells.fields.time);
    const timeOfDay = date && !date.includes(":") ? cells.text(cells.fields.time_of_day) : null;
    const written = date ? readTime(timeOfDay ? `${date} ${timeOfDay}` : date, dateOrder) : null;
    const times = this.format?.times;
    if (written && written.offset !== null && times !== "local") tweet.time = written.clock - written.offset;
    else if (written && times === "utc" && !zone) tweet.time = written.clock;
    else {
      const inId = tweet.id && !ZEROED_TIME.test(tweet.id) ? timeInId(tweet.id) : null;
      // No zone is two days from UTC: an id that far from the stated time is not one of Twitter's.
      if (inId !== null && (!written || Math.abs(inId - written.clock) < 2 * DAY)) tweet.time = inId;
      else if (written) {
        tweet.time = zone ? instantOf(zone, written.clock) : written.clock;
        if (!zone) this.note(READ_AS_UTC);
      }
    }
    return date === null || written !== null;
  }
}

/** Whether a damaged cell is what a spreadsheet would make of this id. */
function roundsTo(id: string, cell: string): boolean {
  const rounded = Number(bareId(cell).replace(",", "."));
  return Math.abs(Number(id) - rounded) <= rounded / 20;
}
