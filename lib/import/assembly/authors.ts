import {
  type TextColumn,
  TextList,
  hashAt,
  integers,
  isEmptyAt,
  sequence,
  take,
  textAt,
} from "../../dataset/buffers/columns";
import { type Writer, appendAll } from "../../dataset/database";
import { IdTable } from "../../dataset/buffers/id-table";
import { fingerprint } from "../../tweet/ids";
import { foldName } from "../../tweet/words/scan-text";
import { hashName } from "../../tweet/words/word-hash";
import type { AuthorColumns, TweetBatch } from "../batches/tweet-batch";
import * as at from "./author-records";

/** Gives authors their keys, and keeps the latest that was seen of each. lib/spark/importing/authors.ts does so in SQL. */
export class Authors {
  private readonly byId = new IdTable();
  private readonly byHandle = new IdTable();
  /** Ids, handles and names. Descriptions are too many to hold, so each new one goes straight to `bios`. */
  private readonly texts = new TextList();
  private readonly records = new at.AuthorRecords();
  private bios = 0;

  get size(): number {
    return this.records.size;
  }

  /** The author's key for each of the batch's `rows`. */
  async add(writer: Writer, { authors, tweets }: TweetBatch, rows: Int32Array): Promise<Int32Array> {
    const keys = new Int32Array(rows.length);
    const bioRows = integers();
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]!;
      const key = (keys[index] = this.keyOf(authors, row));
      if (key < 0) continue;
      const { integers: known, times } = this.records;
      known[key * at.INTEGERS + at.TWEETS]!++;
      // Among tweets with no time, or the same time, the last in the file is the latest.
      const time = Number.isNaN(tweets.time_ms[row]) ? -Infinity : tweets.time_ms[row]!;
      const latest = !(time < times[key * at.TIMES + at.SEEN]!);
      if (latest) times[key * at.TIMES + at.SEEN] = time;
      this.update(key, latest, authors, row);
      this.countFollowers(key, time, tweets.followers[row]!);
      if (this.takesBio(key, latest, authors, row)) {
        known[key * at.INTEGERS + at.BIO_KEY] = this.bios + bioRows.length;
        bioRows.push(row);
      }
    }
    await appendAll(writer, "bios", {
      bio_key: sequence(bioRows.length, this.bios),
      description: take(authors.description, bioRows.view()),
      location: take(authors.location, bioRows.view()),
    });
    this.bios += bioRows.length;
    return keys;
  }

  /** The display name of the author with each of these folded handles, where there is one. */
  namesOf(handles: TextColumn): TextColumn {
    const pair = new Int32Array(2);
    const keys = sequence(handles.offsets.length - 1).map((index) => {
      hashName(textAt(handles, index), pair);
      const key = this.byHandle.get(pair, 0);
      return key < 0 ? -1 : this.records.integers[key * at.INTEGERS + at.NAME]!;
    });
    return take(this.texts.view(), keys);
  }

  async write(writer: Writer): Promise<void> {
    const { records } = this;
    const texts = this.texts.view();
    const fewest = records.column(at.MIN_FOLLOWERS);
    await appendAll(writer, "authors", {
      author_key: sequence(records.size),
      ...this.labels(),
      id: take(texts, records.column(at.ID)),
      handle: take(texts, records.column(at.HANDLE)),
      name: take(texts, records.column(at.NAME)),
      verified: new Int8Array(records.column(at.VERIFIED)),
      followers: records.column(at.FOLLOWERS),
      first_followers: records.column(at.FIRST_FOLLOWERS),
      follower_swing: records.column(at.MAX_FOLLOWERS).map((most, key) => (most < 0 ? -1 : most - fewest[key]!)),
      following: records.column(at.FOLLOWING),
      lifetime_tweets: records.column(at.LIFETIME_TWEETS),
      created_ms: records.timeColumn(at.CREATED),
      bio_key: records.column(at.BIO_KEY),
      tweets: records.column(at.TWEETS),
    });
  }

  /** An author is an id, else a handle. A row with only a handle joins the author who has that handle. */
  private keyOf({ ids, handles, id }: AuthorColumns, row: number): number {
    const hasId = !isEmptyAt(id, row);
    const hasHandle = (handles[row * 2]! | handles[row * 2 + 1]!) !== 0;
    if (!hasId && !hasHandle) return -1;
    let key = hasId ? this.byId.get(ids, row * 2) : -1;
    const handle = handles[row * 2 + 1]!;
    if (key >= 0 && this.records.integers[key * at.INTEGERS + at.HANDLE_HASH] === handle) return key;
    const holder = hasHandle ? this.byHandle.get(handles, row * 2) : -1;
    if (key < 0) {
      const taken = holder < 0 || (hasId && this.records.integers[holder * at.INTEGERS + at.ID]! >= 0);
      key = taken ? this.records.add() : holder;
      if (hasId) {
        this.byId.set(ids, row * 2, key);
        this.keepText(key * at.INTEGERS + at.ID, true, id, row);
      }
    }
    if (hasHandle && holder < 0) this.byHandle.set(handles, row * 2, key);
    this.records.integers[key * at.INTEGERS + at.HANDLE_HASH] = handle;
    return key;
  }

  /** Takes what the row states if the row is the author's latest, or if nothing was known. */
  private update(key: number, latest: boolean, authors: AuthorColumns, row: number): void {
    const { integers: known, times } = this.records;
    const start = key * at.INTEGERS;
    const hash = hashAt(authors.name, row, hashAt(authors.handle, row));
    const changed = latest && hash !== known[start + at.NAMES_HASH];
    if (changed) known[start + at.NAMES_HASH] = hash;
    this.keepText(start + at.HANDLE, changed, authors.handle, row);
    this.keepText(start + at.NAME, changed, authors.name, row);
    this.keep(start + at.VERIFIED, latest, authors.verified[row]!);
    this.keep(start + at.FOLLOWING, latest, authors.following[row]!);
    this.keep(start + at.LIFETIME_TWEETS, latest, authors.lifetimeTweets[row]!);
    const created = key * at.TIMES + at.CREATED;
    if (!Number.isNaN(authors.created[row]) && (latest || Number.isNaN(times[created])))
      times[created] = authors.created[row]!;
  }

  private keep(place: number, replace: boolean, value: number): void {
    if (value >= 0 && (replace || this.records.integers[place]! < 0)) this.records.integers[place] = value;
  }

  private keepText(place: number, replace: boolean, column: TextColumn, row: number): void {
    if (isEmptyAt(column, row) || !(replace || this.records.integers[place]! < 0)) return;
    this.records.integers[place] = this.texts.length;
    this.texts.pushFrom(column, row);
  }

  private countFollowers(key: number, time: number, followers: number): void {
    if (followers < 0) return;
    const { integers: known, times } = this.records;
    const start = key * at.INTEGERS;
    const clock = key * at.TIMES;
    if (!(time < times[clock + at.LAST_COUNTED]!)) {
      times[clock + at.LAST_COUNTED] = time;
      known[start + at.FOLLOWERS] = followers;
    }
    if (time > -Infinity && !(time >= times[clock + at.FIRST_COUNTED]!)) {
      times[clock + at.FIRST_COUNTED] = time;
      known[start + at.FIRST_FOLLOWERS] = followers;
    }
    this.keep(start + at.MIN_FOLLOWERS, followers < known[start + at.MIN_FOLLOWERS]!, followers);
    this.keep(start + at.MAX_FOLLOWERS, followers > known[start + at.MAX_FOLLOWERS]!, followers);
  }

  private takesBio(key: number, latest: boolean, { description, location }: AuthorColumns, row: number): boolean {
    const known = this.records.integers;
    const start = key * at.INTEGERS;
    const hasOne = known[start + at.BIO_KEY]! >= 0;
    if ((isEmptyAt(description, row) && isEmptyAt(location, row)) || (hasOne && !latest)) return false;
    const hash = hashAt(location, row, hashAt(description, row));
    if (hasOne && hash === known[start + at.BIO_HASH]) return false;
    known[start + at.BIO_HASH] = hash;
    return true;
  }

  /** What each author is called in results and filters: the handle, else the id, else the name; numbered if shared. */
  private labels(): { author: TextColumn; folded: TextColumn } {
    const texts = this.texts.view();
    const [ids, handles, names] = [at.ID, at.HANDLE, at.NAME].map((field) => this.records.column(field));
    const author = new TextList();
    const folded = new TextList();
    const holders = new IdTable();
    const pair = new Int32Array(2);
    for (let key = 0; key < this.size; key++) {
      const label = textAt(texts, handles![key]! >= 0 ? handles![key]! : ids![key]! >= 0 ? ids![key]! : names![key]!);
      const plain = foldName(label);
      fingerprint(plain, pair, 0);
      const earlier = Math.max(holders.get(pair, 0), 0);
      holders.set(pair, 0, earlier + 1);
      const number = earlier > 0 ? ` (${earlier + 1})` : "";
      author.push(label + number);
      folded.push(plain + number);
    }
    return { author: author.view(), folded: folded.view() };
  }
}
