// What an analysis can ask of `aggregate`.
import type { ClockUnit } from "../clock";

/** Stands for one group: a dictionary's key, a period's number, a bin's lower edge, 0 or 1 for a flag, or else the value. */
export type GroupKey = number | string | null;

export interface Grouping {
  field: string;
  /** For a time. A group's value is the number of its period, on the filter's clock. */
  unit?: ClockUnit;
  /** For a number: the lower edges of bins, in order. A group's value is its bin's lower edge. */
  edges?: readonly number[];
  /** For hashtags: a group for each spelling. */
  matchCase?: boolean;
  /** Whether the tweets that lack the field form the group `null`. By default they do, unless the field is a list. */
  missing?: boolean;
  /** Only these groups, by their values as a filter takes them. */
  values?: readonly string[];
  /** Only these groups, by the keys of an earlier result. */
  keys?: readonly GroupKey[];
  /** Not these groups. */
  except?: readonly string[];
}

/**
 * Each leaves out the tweets that lack the field, and is null if all do; the counts are then 0. `first` and `last` are
 * the values on the earliest and latest tweets, `change` is their difference, and `range` is `max` less `min`.
 * `filled` counts tweets, `distinct` values, `uses` the items of a list, `fractions` numbers that are not whole, and
 * `positive` numbers above 0.
 */
export type Statistic =
  | ("sum" | "mean" | "median" | "min" | "max" | "range" | "first" | "last" | "change")
  | ("filled" | "distinct" | "uses" | "fractions" | "positive");

export type Measure =
  | "tweets"
  | {
      of: Statistic;
      field: string;
      /** A retweet carries its original's counts, so measures of those leave retweets out unless this is set. */
      withRetweets?: boolean;
    };

/**
 * Who wrote a group's tweets: how many authors, the most active one (null if several tie), and that one's share of the
 * tweets. All are null if none of the tweets names its author. They need exactly one grouping, and are counted
 * afterwards, for the listed rows only. Of the three, only `authors` can be ranked by.
 */
export const AUTHOR_MEASURES = ["authors", "top_author_share", "top_author"] as const;
export type AuthorMeasure = (typeof AUTHOR_MEASURES)[number];

/**
 * The result has a row for each group that has tweets, or exactly one if there is nothing to group by. Its columns
 * have the names that `by`, `attributes` and `measures` give them.
 */
export interface AggregateRequest {
  by?: Record<string, string | Grouping>;
  measures: Record<string, Measure | AuthorMeasure>;
  /** Further columns of the first grouping's dictionary, such as an author's `name`. */
  attributes?: readonly string[];
  /** An attribute that must be true. */
  having?: string;
  /** Sorts the rows, largest first with ties by name, and keeps this many. Without it they come in no order. */
  top?: number;
  /** A measure, by default the first; or an attribute, which leaves out the groups that lack it. */
  rankBy?: string;
  /** Adds each grouping's key, as `NAME_key`. */
  withKeys?: boolean;
}

/** A request that one pass over the tweets can answer. */
export interface CountRequest extends AggregateRequest {
  measures: Record<string, Measure>;
}
