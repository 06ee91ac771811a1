import type { Sql } from "../dataset/sql";
import type { Engine } from "../engine/engine";
import type { Filter } from "./filter/filter";
import type { FilterTree } from "./filter/tree";

/** The tweets that a filter selects in one dataset. */
export interface Selection {
  engine: Engine;
  /** What the user asked for. A selection that was narrowed afterwards keeps its parent's. */
  filter: Filter;
  /** Exactly what is selected, or null if no tree can say it, as for a random sample. */
  tree: FilterTree | null;
  count: number;
  /** The selected rows of `tweets`, without their text columns: write `FROM ${tweets} t`. */
  tweets: Sql;
  /** The selected tweets' rows of a relation that has `tweet_key`. */
  rowsOf(table: Sql): Promise<Sql>;
  /** The keys of the selected tweets, in no order, if the engine caches columns. Only `counting` reads them. */
  cachedKeys?(): Promise<Int32Array>;
}
