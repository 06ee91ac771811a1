import { reopen, timeToDraw } from "../actions";
import { heading, line, median, megabytes, repeated, time } from "../measures";
import { tweetlens } from "../native";
import type { Setup } from "../setup";

const SEARCHES = 5;

/** Each kind of search is made of other words, so that none finds a set of tweets that an earlier one left. */
export async function measureSearch(setup: Setup): Promise<void> {
  const { tab } = setup;
  const dataset = await setup.inTab();
  const path = await setup.onDisk();
  const { result } = await tweetlens<{ rows: { word: string }[] }>("query", "top-words", path, "--top", "200");
  const words = result.rows.map(({ word }) => word).filter((word) => /^[a-z]{4,}$/.test(word));
  const next = (): string => words.shift()!;
  const redraw = (name: string, write: () => string): Promise<number[]> =>
    repeated(SEARCHES, async () => {
      const taken = await timeToDraw(tab.page, { change: { [name]: write() } });
      await timeToDraw(tab.page, { change: { [name]: "" } });
      return taken;
    });
  const report = (name: string, times: number[]): void =>
    line(name, time(median(times)), time(Math.max(...times)), megabytes(tab.peakMemory()));

  heading("A search for common words, until the Overview is drawn", "Median", "Slowest", "Peak memory");
  await reopen(tab, dataset);
  tab.peakMemory();
  await timeToDraw(tab.page, { change: { word: next() } });
  await timeToDraw(tab.page, { change: { word: "" } });
  report("For comparison: a filter by word", await redraw("word", next));
  report("For comparison: a literal substring", await redraw("search", next));

  // A search from the URL starts the index. A user who types one starts it earlier, by entering the box.
  const first = await timeToDraw(tab.page, { change: { q: `${next()} ${next()}` } });
  report("The first search, while the texts are indexed", [first]);
  await tab.page.waitForTimeout(5000);
  report("Two words", await redraw("q", () => `${next()} ${next()}`));
  report("Either of two words", await redraw("q", () => `${next()} OR ${next()}`));
  report("A phrase", await redraw("q", () => `"${next()} ${next()}"`));
  report("A prefix", await redraw("q", () => `${next().slice(0, 4)}*`));
  report("A word and a stop word", await redraw("q", () => `${next()} the`));
}
