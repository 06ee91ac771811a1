import { take } from "../../dataset/buffers/columns";
import { sql } from "../../dataset/sql";
import type { BasketInput, Baskets } from "../../ml/topics/recurring/baskets";
import { frameStarts, defaultMinCount } from "../../ml/topics/recurring/frames";
import { joinBaskets } from "../../ml/topics/recurring/basket-runs";
import { topIndicesWithTies } from "../../ml/sparse";
import { INSTANT_PARTS, instantsOf } from "../../query/reading/columns";
import type { ComputeContext } from "../computation";
import type { Selection } from "../../query/selection";
import { termsOf } from "./collection-terms";

type Tweets = Pick<BasketInput, "keys" | "times" | "tagged">;
type Settings = Pick<BasketInput, "span" | "minSupport" | "minCount" | "equalOnce" | "aliases" | "hidden">;

const ENGLISH = sql`t.language_key IS NULL OR t.language_key IN (SELECT language_key FROM languages WHERE language = 'en' OR language LIKE 'en-%')`;

export async function datedTweets(
  { engine, tweets, count }: Selection,
  allWords: boolean,
): Promise<Tweets & { undated: number }> {
  const { keys, days, rest, tagged } = await engine.columns(
    sql`
      SELECT t.tweet_key, ${INSTANT_PARTS}, CASE WHEN ${allWords ? sql`FALSE` : ENGLISH} THEN 1 ELSE 0 END
      FROM ${tweets} t WHERE t.time_ms IS NOT NULL
      ORDER BY t.tweet_key`,
    { keys: "integer", days: "integer", rest: "integer", tagged: "integer" },
  );
  return { keys, times: instantsOf(days, rest), tagged, undated: count - keys.length };
}

/** Splits the frames into batches of at least `size` tweets, and returns each batch's first and last time. */
function rangesOf(times: Float64Array, span: number, size: number): [number, number][] {
  if (times.length <= size) return [[-Infinity, Infinity]];
  const sorted = times.some((time, at) => time < times[at - 1]!) ? times.toSorted() : times;
  const ranges: [number, number][] = [];
  let first = 0;
  for (const end of frameStarts(sorted, span).slice(1)) {
    if (end - first < size && end < sorted.length) continue;
    ranges.push([sorted[first]!, sorted[end - 1]!]);
    first = end;
  }
  return ranges;
}

function within({ keys, times, tagged }: Tweets, [first, last]: [number, number]): Tweets {
  const inside = keys.map((_, at) => Number(times[at]! >= first && times[at]! <= last));
  const rows = topIndicesWithTies(inside, Infinity, 1);
  return { keys: take(keys, rows), times: take(times, rows), tagged: take(tagged, rows) };
}

/** Frames are independent of one another, so the words of only about `size` tweets are held at a time. */
export async function basketsOf(
  { read, run }: ComputeContext,
  all: Tweets,
  settings: Settings,
  size = 2_000_000,
): Promise<Baskets> {
  const ranges = rangesOf(all.times, settings.span, size);
  const batches = async (minCount: number | undefined): Promise<Baskets> => {
    const parts: Baskets[] = [];
    for (const range of ranges) {
      const tweets = within(all, range);
      const terms = await read(({ engine }) => termsOf(engine, tweets.keys));
      parts.push(await run("makeBaskets", { ...settings, ...tweets, ...terms, minCount }));
    }
    return joinBaskets(parts);
  };
  if (settings.minCount !== undefined || ranges.length === 1) return batches(settings.minCount);
  // The default minimum count depends on the sizes of all frames. When duplicates count once, finding those needs the
  // words.
  if (settings.equalOnce) return batches(defaultMinCount((await batches(Infinity)).frames.map(({ tweets }) => tweets)));
  const starts = frameStarts(all.times.toSorted(), settings.span);
  return batches(defaultMinCount(starts.slice(1).map((end, frame) => end - starts[frame]!)));
}
