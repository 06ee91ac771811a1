import { type TextColumn, sequence, textColumn } from "../../dataset/buffers/columns";
import { Dictionary } from "../../dataset/buffers/dictionary";
import type { FieldSource } from "../../dataset/field-source";
import { type Sql, joined, named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { grouped } from "../../ml/sparse";
import { longColumns } from "../reading/long-columns";
import { DAY, type ZoneSpan } from "../../tweet/zone";
import { CYCLES, type ClockUnit, LENGTHS, WEEK_SHIFT, isCalendarUnit, isCycle, periodNumber } from "../clock";
import type { GroupKey } from "./request";

const FEW_WORDS = 30;

/**
 * Each tweet's distinct terms with their counts, as a sparse matrix: tweet `i` has `offsets[i]` up to `offsets[i + 1]`.
 */
export interface Uses {
  offsets: Int32Array;
  terms: Int32Array;
  uses: Int32Array;
  /** One more than the highest term. */
  size: number;
  /** The terms' texts, for a field that has no dictionary in the dataset. */
  texts?: TextColumn;
  /** The term that has one of those texts. */
  termOf?(text: string): number;
}

/** Each tweet's key minus `low`, or -1 for NULL. `size` is the highest value plus one. */
export interface KeyColumn {
  values: Int32Array;
  low: number;
  size: number;
}

/** Each time in whole steps on a zone's clock, which is first put forward by `shift`. */
function stepsOf(times: Float64Array, spans: readonly ZoneSpan[], last: number, step: number, shift = 0): KeyColumn {
  const offsets = Float64Array.from(spans, ({ offset }) => offset + shift);
  const starts = Float64Array.from([...spans.map(({ start }) => start), Infinity]);
  const low = Math.floor((starts[0]! + Math.min(...offsets)) / step);
  const values = new Int32Array(times.length);
  for (let at = 0, span = 0; at < times.length; at++) {
    const time = times[at]!;
    while (time < starts[span]!) span--;
    while (time >= starts[span + 1]!) span++;
    values[at] = Number.isNaN(time) ? -1 : Math.floor((time + offsets[span]!) / step) - low;
  }
  return { values, low, size: Math.floor((last + Math.max(...offsets)) / step) - low + 1 };
}

/** Months, years and repeating periods are found for each day or hour, which is quicker than for each tweet. */
function periodsOf(times: Float64Array, spans: readonly ZoneSpan[], last: number, unit: ClockUnit): KeyColumn {
  if (!isCalendarUnit(unit) && !isCycle(unit))
    return stepsOf(times, spans, last, LENGTHS[unit], unit === "week" ? WEEK_SHIFT : 0);
  const cycle = isCalendarUnit(unit) ? null : CYCLES[unit];
  const { values, low, size } = stepsOf(times, spans, last, cycle?.step ?? DAY, cycle ? WEEK_SHIFT : 0);
  const numbers = sequence(size).map((step) =>
    isCalendarUnit(unit)
      ? periodNumber(unit, (low + step) * DAY)
      : (((low + step) % cycle!.steps) + cycle!.steps) % cycle!.steps,
  );
  const first = cycle ? 0 : numbers[0]!;
  for (let at = 0; at < values.length; at++) if (values[at]! >= 0) values[at] = numbers[values[at]!]! - first;
  return { values, low: first, size: highest(numbers) - first + 1 };
}

function highest(values: Int32Array): number {
  let most = -1;
  for (let at = 0; at < values.length; at++) if (values[at]! > most) most = values[at]!;
  return most;
}

/** Merges repeated terms within each tweet, in place. */
function merged(offsets: Int32Array, terms: Int32Array): Uses {
  const size = highest(terms) + 1;
  const uses = new Int32Array(terms.length);
  const places = new Int32Array(size).fill(-1);
  for (let tweet = 0, at = 0, kept = 0; tweet < offsets.length - 1; tweet++) {
    for (const first = kept; at < offsets[tweet + 1]!; at++) {
      const term = terms[at]!;
      if (places[term]! < first) terms[(places[term] = kept++)] = term;
      uses[places[term]!]!++;
    }
    offsets[tweet + 1] = kept;
  }
  return { offsets, terms, uses, size };
}

/** A dataset's columns as typed arrays, by tweet key. Each is fetched when it is first asked for, and then kept. */
class ColumnCache {
  private readonly kept = new Map<string, unknown>();
  private readonly zones = new Map<ClockUnit, string>();

  constructor(private readonly engine: Engine) {}

  /** A column of `tweets` that holds keys, flags or counts, none of which is ever negative. */
  column(name: string): Promise<KeyColumn> {
    return this.once(name, async () => {
      const query = sql`SELECT coalesce(CAST(${named(name)} AS INTEGER), -1) FROM tweets`;
      const { values } = await this.engine.columns(query, { values: "integer" });
      return { values, low: 0, size: highest(values) + 1 };
    });
  }

  /** With NaN for NULL. */
  times(): Promise<Float64Array> {
    return this.once("times", async () => {
      const { high, low } = await this.engine.columns(
        sql`SELECT CAST(coalesce(time_ms >> 24, 0) AS INTEGER), CAST(coalesce(time_ms & 16777215, -1) AS INTEGER) FROM tweets`,
        { high: "integer", low: "integer" },
      );
      const times = new Float64Array(low.length);
      for (let at = 0; at < low.length; at++) times[at] = low[at]! < 0 ? NaN : high[at]! * 2 ** 24 + low[at]!;
      return times;
    });
  }

  /** The number of each tweet's period on a zone's clock. Only the last zone's are kept. */
  async periods(unit: ClockUnit, spans: readonly ZoneSpan[]): Promise<KeyColumn> {
    const name = `periods by ${unit}`;
    const zone = JSON.stringify(spans);
    if (this.zones.get(unit) !== zone) this.kept.delete(name);
    this.zones.set(unit, zone);
    return this.once(name, async () => periodsOf(await this.times(), spans, this.engine.facts.last ?? 0, unit));
  }

  allKeys(): Promise<Int32Array> {
    return this.once("all keys", async () => sequence(this.engine.facts.tweets));
  }

  private async words(where?: Sql): Promise<Uses> {
    const all = await this.allKeys();
    const rows = await longColumns(this.engine, "tweet_words", all, ["word_key", "uses"], where);
    const { offsets, columns } = grouped(all, rows.tweet_key, rows.word_key, rows.uses);
    return { offsets, terms: columns[0]!, uses: columns[1]!, size: highest(rows.word_key) + 1 };
  }

  /** The items of a list field, for which `canCacheUses` holds. With `only`, other items may be left out. */
  uses({ side, column, dictionary }: FieldSource, only?: readonly GroupKey[]): Promise<Uses> {
    const name = `uses of ${column}`;
    // The unfiltered Overview asks about ten words, which is no reason to fetch the longest table.
    if (column === "word_key" && only && only.length <= FEW_WORDS && !this.kept.has(name))
      return this.words(sql`x.word_key IN (${joined([-1, ...only.filter((key) => key !== null)])})`);
    return this.once(name, async () => {
      if (column === "word_key") return this.words();
      const { engine } = this;
      const all = await this.allKeys();
      const query = sql`SELECT tweet_key, ${named(column)} FROM ${side!.table} x`;
      const wanted = { tweets: "integer", values: dictionary ? "integer" : "prose" } as const;
      const { tweets, values } = await engine.columns(query, wanted);
      const names = new Dictionary();
      const terms = "offsets" in values ? tweets.map((_, row) => names.intern(values, row)) : values;
      const { offsets, columns } = grouped(all, tweets, terms);
      const termOf = (text: string): number => names.intern(textColumn([text]), 0);
      return { ...merged(offsets, columns[0]!), texts: names.texts.view(), termOf };
    });
  }

  /** A count by key, with -1 for the keys that `query` lacks. It gives the keys, and then their counts. */
  byKey(query: Sql): Promise<Int32Array> {
    return this.once(query.text, async () => {
      const { keys, counts } = await this.engine.columns(query, { keys: "integer", counts: "integer" });
      const values = new Int32Array(highest(keys) + 1).fill(-1);
      for (let at = 0; at < keys.length; at++) values[keys[at]!] = counts[at]!;
      return values;
    });
  }

  /** Keeps what `fetch` gives under a name, unless it fails or is cancelled. */
  private async once<T>(name: string, fetch: () => Promise<T>): Promise<T> {
    if (!this.kept.has(name)) this.kept.set(name, await fetch());
    return this.kept.get(name) as T;
  }
}

const caches = new WeakMap<Engine, ColumnCache>();

export function columnCacheOf(engine: Engine): ColumnCache {
  return caches.get(engine) ?? caches.set(engine, new ColumnCache(engine)).get(engine)!;
}

/** The lists that cards count again and again: those of the long tables. */
export function canCacheUses({ column }: FieldSource): boolean {
  return ["word_key", "hashtag_key", "spelling_key", "handle_key", "domain_key", "url"].includes(column);
}
