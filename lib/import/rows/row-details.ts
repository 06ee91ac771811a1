// Reads a row's declared fields by their types, and its media and coordinates, which take more than one column.
import { isPoint, mediaKindOfUrl, setMedia } from "../../tweet/details";
import { intactId, readStatusUrl } from "../../tweet/ids";
import { readInstant } from "../../tweet/times";
import { TWEET_FIELDS, type Tweet, type TweetField } from "../../tweet/tweet";
import { hasMedia, isAbsent, readDecimal, readFlag, readList, readMediaKinds, readMediaUrls, readPair } from "./cells";
import { originalOfColumn } from "../mapping/field-names";
import type { Mapping, TableField } from "../mapping/fields";
import type { Getter, RowCells } from "./row-cells";

interface MappedField<Row> {
  field: TweetField;
  getters: Getter<Row>[];
  /** For a field of the original: the columns to read in a quote. `getters` are then those for a retweet. */
  ofQuote?: Getter<Row>[];
}

export class RowDetails<Row> {
  private readonly mapped: MappedField<Row>[] = [];

  constructor(
    mapping: Mapping,
    private readonly cells: RowCells<Row>,
    private readonly note: (reason: string) => void,
  ) {
    for (const field of TWEET_FIELDS) {
      const columns = field.aliases === undefined ? undefined : mapping[field.name as TableField];
      if (!columns) continue;
      const getters = cells.fields[field.name as TableField];
      const except = (type: string): Getter<Row>[] =>
        getters.filter((_, at) => originalOfColumn(columns[at]!) !== type);
      this.mapped.push(
        field.fromOriginal ? { field, getters: except("quote"), ofQuote: except("retweet") } : { field, getters },
      );
    }
  }

  /** Call it once the tweet's type is known. */
  read(tweet: Tweet): void {
    const values = tweet as unknown as Record<string, unknown>;
    for (const { field, getters, ofQuote } of this.mapped) {
      if (!ofQuote || tweet.isRetweet) values[field.name] = this.readValue(field, getters);
      else if (tweet.isQuote) values[field.name] = this.readValue(field, ofQuote);
    }
    const url = this.cells.text(this.cells.fields.url);
    tweet.url = url?.startsWith("/") && readStatusUrl(url) ? `https://x.com${url}` : url;
    // Reddit gives a post without a link its own address as one.
    if (url && url.length > 10 && tweet.links?.length === 1 && tweet.links[0]!.endsWith(url)) tweet.links = [];
    if (this.cells.fields.media.length > 0) this.readMedia(tweet);
    this.readPoint(tweet);
  }

  private readValue({ name, type, kind }: TweetField, getters: readonly Getter<Row>[]): unknown {
    if (type === "integer") return this.cells.count(getters);
    const cell = this.cells.text(getters);
    if (cell === null) return null;
    if (kind === "list") return readList(cell, [], /[\s,;|]+/);
    if (type === "text") return isAbsent(cell) ? null : name.endsWith("_id") ? intactId(cell) : cell;
    const value = type === "flag" ? readFlag(cell) : type === "time" ? readInstant(cell) : readDecimal(cell);
    // Twitter's own archives of information operations write these words in place of coordinates.
    if (value === null && cell !== "absent" && cell !== "present") this.note(`${name} could not be read`);
    return value;
  }

  private readMedia(tweet: Tweet): void {
    const { fields, row } = this.cells;
    let urls: string[] = [];
    let kinds: string[] = [];
    tweet.has_media = false;
    for (const getter of fields.media) {
      const cell = getter(row).trim();
      if (!hasMedia(cell)) continue;
      tweet.has_media = true;
      if (urls.length === 0) urls = readMediaUrls(cell);
      if (kinds.length === 0) kinds = readMediaKinds(cell);
    }
    // rtweet calls a video a photo, so links that show their kind are trusted first.
    if (tweet.has_media) setMedia(tweet, urls, urls.length > 0 && urls.every(mediaKindOfUrl) ? null : kinds);
  }

  private readPoint(tweet: Tweet): void {
    const { cells } = this;
    const lonLat = cells.text(cells.fields.lon_lat);
    const cell = lonLat ?? cells.text(cells.fields.lat_lon);
    const pair = cell === null || tweet.latitude !== null ? null : readPair(cell);
    if (pair) {
      tweet.latitude = pair[lonLat === null ? 0 : 1];
      tweet.longitude = pair[lonLat === null ? 1 : 0];
    }
    const { latitude, longitude } = tweet;
    if ((latitude || longitude) && !isPoint(latitude ?? NaN, longitude ?? NaN))
      this.note("the coordinates are incomplete or out of range");
  }
}
