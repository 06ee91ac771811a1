import type { TextColumn } from "../../dataset/buffers/columns";
import { textsAt } from "../../query/reading/texts";
import type { ComputeContext } from "../computation";

/** Four DuckDB row groups. Each page's thread starts with cold code and empty tables, so a few large pages are quickest. */
const PAGE = 491_520;
const PAGES_AT_ONCE = 2;

/**
 * Hands the texts of the tweets with these keys to `work`, a page at a time, so that they are never all in memory.
 * The next page is read while earlier ones are worked on. `start` is the place of a page's first tweet in `keys`.
 */
export async function mapTextPages<T>(
  { read }: ComputeContext,
  keys: Int32Array,
  work: (texts: TextColumn, start: number, end: number) => Promise<T>,
): Promise<T[]> {
  const results: Promise<T>[] = [];
  for (let start = 0; start < keys.length; start += PAGE) {
    const end = Math.min(start + PAGE, keys.length);
    const texts = await read(({ engine }) => textsAt(engine, keys.subarray(start, end)));
    await results.at(-PAGES_AT_ONCE);
    const result = work(texts, start, end);
    // A failure is reported when its turn comes, and must not count as unhandled until then.
    result.catch(() => {});
    results.push(result);
  }
  return Promise.all(results);
}
