import {
  type TextColumn,
  TextList,
  flags,
  hashAt,
  integers,
  isEmptyAt,
  sequence,
  take,
  textAt,
  times,
} from "../../dataset/columns";
import { type Writer, appendAll } from "../../dataset/database";
import { Dictionary } from "../../dataset/dictionary";
import { IdTable } from "../../dataset/id-table";
import { fingerprint } from "../../tweet/ids";
import { foldName } from "../../tweet/scan-text";
import type { AuthorColumns, TweetBatch } from "../batches/tweet-batch";

/** Gives authors their keys, and keeps the latest that was seen of each. */
export class Authors {
  private readonly byId = new IdTable();
  private readonly byHandle = new IdTable();
  /** Ids, handles and names. Descriptions are too many to hold, so each new one goes straight to `bios`. */
  private readonly texts = new Dictionary();
  private readonly id = integers(-1);
  private readonly handle = integers(-1);
  private readonly name = integers(-1);
  private readonly verified = flags();
  private readonly followers = integers(-1);
  private readonly following = integers(-1);
  private readonly lifetimeTweets = integers(-1);
  private readonly created = times();
  private readonly bioKey = integers(-1);
  private readonly bioHash = integers();
  private readonly seen = times();
  private readonly tweets = integers();
  private bios = 0;

  get size(): number {
    return this.tweets.length;
  }

  /** The author's key for each of the batch's `rows`. */
  async add(writer: Writer, batch: TweetBatch, rows: Int32Array): Promise<Int32Array> {
    const { authors, tweets } = batch;
    const keys = new Int32Array(rows.length);
    const bioRows = integers();
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]!;
      const key = (keys[index] = this.keyOf(authors, row));
      if (key < 0) continue;
      this.tweets.add(key, 1);
      // Among tweets with no time, or the same time, the last in the file is the latest.
      const time = Number.isNaN(tweets.time_ms[row]) ? -Infinity : tweets.time_ms[row]!;
      const latest = !(time < this.seen.get(key));
      if (latest) this.seen.set(key, time);
      this.update(key, latest, batch, row);

      if (isEmptyAt(authors.description, row) && isEmptyAt(authors.location, row)) continue;
      const known = this.bioKey.get(key) >= 0;
      if (known && !latest) continue;
      const hash = hashAt(authors.location, row, hashAt(authors.description, row));
      if (known && hash === this.bioHash.get(key)) continue;
      this.bioHash.set(key, hash);
      this.bioKey.set(key, this.bios + bioRows.length);
      bioRows.push(row);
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
      fingerprint(`@${textAt(handles, index)}`, pair, 0);
      const key = this.byHandle.get(pair, 0);
      return key < 0 ? -1 : this.name.get(key);
    });
    return take(this.texts.texts.view(), keys);
  }

  async write(writer: Writer): Promise<void> {
    const { size } = this;
    const texts = this.texts.texts.view();
    await appendAll(writer, "authors", {
      author_key: sequence(size),
      ...this.labels(),
      id: take(texts, this.id.view(size)),
      handle: take(texts, this.handle.view(size)),
      name: take(texts, this.name.view(size)),
      verified: this.verified.view(size),
      followers: this.followers.view(size),
      following: this.following.view(size),
      lifetime_tweets: this.lifetimeTweets.view(size),
      created_ms: this.created.view(size),
      bio_key: this.bioKey.view(size),
      tweets: this.tweets.view(),
    });
  }

  /** An author is an id, else a handle. A row with only a handle joins the author who has that handle. */
  private keyOf({ ids, handles, id }: AuthorColumns, row: number): number {
    const hasId = !isEmptyAt(id, row);
    const hasHandle = (handles[row * 2]! | handles[row * 2 + 1]!) !== 0;
    if (!hasId && !hasHandle) return -1;
    let key = hasId ? this.byId.get(ids, row * 2) : -1;
    const holder = hasHandle ? this.byHandle.get(handles, row * 2) : -1;
    if (key < 0) {
      key = holder >= 0 && !(hasId && this.id.get(holder) >= 0) ? holder : this.size;
      if (hasId) {
        this.byId.set(ids, row * 2, key);
        this.id.set(key, this.texts.intern(id, row));
      }
    }
    if (hasHandle && holder < 0) this.byHandle.set(handles, row * 2, key);
    return key;
  }

  /** Takes what the row states if the row is the author's latest, or if nothing was known. */
  private update(key: number, latest: boolean, { authors, tweets }: TweetBatch, row: number): void {
    if (!isEmptyAt(authors.handle, row) && (latest || this.handle.get(key) < 0)) {
      this.handle.set(key, this.texts.intern(authors.handle, row));
    }
    if (!isEmptyAt(authors.name, row) && (latest || this.name.get(key) < 0)) {
      this.name.set(key, this.texts.intern(authors.name, row));
    }
    const keep = (list: Authors["followers" | "verified" | "created"], value: number): void => {
      if (value >= 0 && (latest || !(list.get(key) >= 0))) list.set(key, value);
    };
    keep(this.verified, authors.verified[row]!);
    keep(this.followers, tweets.followers[row]!);
    keep(this.following, authors.following[row]!);
    keep(this.lifetimeTweets, authors.lifetimeTweets[row]!);
    keep(this.created, authors.created[row]!);
  }

  /** What each author is called in results and filters: the handle, else the id, else the name; numbered if shared. */
  private labels(): { author: TextColumn; folded: TextColumn } {
    const texts = this.texts.texts.view();
    const [author, folded] = [new TextList(), new TextList()];
    const holders = new IdTable();
    const pair = new Int32Array(2);
    for (let key = 0; key < this.size; key++) {
      const text = [this.handle, this.id, this.name].find((list) => list.get(key) >= 0)!.get(key);
      let label = textAt(texts, text);
      fingerprint(foldName(label), pair, 0);
      const earlier = Math.max(holders.get(pair, 0), 0);
      holders.set(pair, 0, earlier + 1);
      if (earlier > 0) label += ` (${earlier + 1})`;
      author.push(label);
      folded.push(foldName(label));
    }
    return { author: author.view(), folded: folded.view() };
  }
}
