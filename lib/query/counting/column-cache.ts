import { type TextColumn, sequence } from "../../dataset/columns";
import { Dictionary } from "../../dataset/dictionary";
import { named, sql } from "../../dataset/sql";
import type { Engine } from "../../engine/engine";
import { grouped } from "../../ml/sparse";
import { longColumns } from "../reading/long-columns";
import { TERM_TABLES, type Term, type TweetKey } from "./tally-spec";
import { type ZoneSpan, zoneSpans } from "../../tweet/zone";

/** Each tweet's terms, each once, with how often it uses them. Tweet `i`'s run from `offsets[i]` to `offsets[i + 1]`. */
export interface Uses {
  offsets: Int32Array;
  terms: Int32Array;
  uses: Int32Array;
  /** One more than the highest term. */
  size: number;
  /** What the terms stand for, where the dataset has no keys for them. */
  texts?: TextColumn;
}

/** A key of every tweet, less `low`, with -1 for NULL. `size` is one more than the highest of these. */
export interface KeyColumn {
  values: Int32Array;
  low: number;
  size: number;
}

function stepsOf(times: Float64Array, spans: readonly ZoneSpan[], last: number, step: number): KeyColumn {
  const offsets = Float64Array.from(spans, ({ offset }) => offset);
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

function highest(values: Int32Array): number {
  let most = -1;
  for (let at = 0; at < values.length; at++) if (values[at]! > most) most = values[at]!;
  return most;
}

/** Joins the repeats within each tweet, in place. */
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
class Resident {
  private readonly kept = new Map<string, unknown>();
  private readonly zones = new Map<number, string>();

  constructor(private readonly engine: Engine) {}

  column(name: Exclude<TweetKey, "step"> | "followers"): Promise<KeyColumn> {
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

  /** Each tweet's time in whole steps on a zone's clock. Only the last zone's are kept. */
  async steps(zone: string, step: number): Promise<KeyColumn> {
    const name = `steps of ${step}`;
    if (this.zones.get(step) !== zone) this.kept.delete(name);
    this.zones.set(step, zone);
    const first = this.engine.facts.first ?? 0;
    const last = this.engine.facts.last ?? 0;
    return this.once(name, async () => stepsOf(await this.times(), zoneSpans(zone, first, last), last, step));
  }

  /** Every tweet's key. */
  all(): Promise<Int32Array> {
    return this.once("all", async () => sequence(this.engine.facts.tweets));
  }

  uses(term: Term): Promise<Uses> {
    return this.once(term, async () => {
      const { engine } = this;
      const all = await this.all();
      const table = named(TERM_TABLES[term]);
      if (term === "word_key") {
        const rows = await longColumns(engine, TERM_TABLES[term], all, [term, "uses"]);
        const { offsets, columns } = grouped(all, rows.tweet_key, rows.word_key, rows.uses);
        return { offsets, terms: columns[0]!, uses: columns[1]!, size: highest(rows.word_key) + 1 };
      }
      const wanted = { tweets: "integer", values: term === "url" ? "prose" : "integer" } as const;
      const { tweets, values } = await engine.columns(sql`SELECT tweet_key, ${named(term)} FROM ${table}`, wanted);
      const names = new Dictionary();
      const terms = "offsets" in values ? tweets.map((_, row) => names.intern(values, row)) : values;
      const { offsets, columns } = grouped(all, tweets, terms);
      return { ...merged(offsets, columns[0]!), texts: names.texts.view() };
    });
  }

  /** Keeps what `fetch` gives under a name, unless it is stopped. */
  async once<T>(name: string, fetch: () => Promise<T>): Promise<T> {
    if (!this.kept.has(name)) this.kept.set(name, await fetch());
    return this.kept.get(name) as T;
  }
}

const residents = new WeakMap<Engine, Resident>();

export function residentOf(engine: Engine): Resident {
  return residents.get(engine) ?? residents.set(engine, new Resident(engine)).get(engine)!;
}
