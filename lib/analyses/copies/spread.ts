// A text's posts are counted by the minute, so that a page can change the unit without looking for them again.
import { periodNumber } from "../../query/clock";
import { type Unit, periodsBetween, usualUnit } from "../../query/periods";
import { DAY, MINUTE, zoneSpans } from "../../tweet/zone";
import type { FoundCopies } from "./find-copies";
import { isDated } from "./tweet-columns";

/** Parallel lists with an entry for each minute that has a post, in order. */
export interface Minutes {
  tz: string;
  starts: number[];
  tweets: number[];
  retweets: number[];
}

export interface SpreadRow {
  period: string;
  tweets: number;
  retweets: number;
  unit: Unit;
}

export function countByMinute({ order, times, retweets }: FoundCopies, tz: string): Minutes {
  const minutes: Minutes = { tz, starts: [], tweets: [], retweets: [] };
  for (const row of order.filter((one) => isDated(times[one]!))) {
    const start = Math.floor(times[row]! / MINUTE) * MINUTE;
    if (minutes.starts.at(-1) !== start) {
      minutes.starts.push(start);
      minutes.tweets.push(0);
      minutes.retweets.push(0);
    }
    minutes[retweets[row] ? "retweets" : "tweets"][minutes.starts.length - 1]!++;
  }
  return minutes;
}

/** Every period from the first post's to the last's. */
export function spreadOf({ tz, starts, tweets, retweets }: Minutes, wanted?: Unit): SpreadRow[] {
  if (starts.length === 0) return [];
  const first = starts[0]!;
  const last = starts.at(-1)!;
  const { unit, labels, indexOf } = periodsBetween(wanted ?? usualUnit((last - first) / DAY, false), tz, first, last);
  const spans = zoneSpans(tz, first, last);
  const rows = labels.map((period) => ({ period, tweets: 0, retweets: 0, unit }));
  starts.forEach((time, at) => {
    const { offset } = spans.findLast(({ start }) => start <= time)!;
    const row = rows[indexOf(periodNumber(unit, time + offset))]!;
    row.tweets += tweets[at]!;
    row.retweets += retweets[at]!;
  });
  return rows;
}
