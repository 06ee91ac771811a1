import { reopen, timeToDraw } from "../actions";
import { handleOf } from "../input/invented";
import { heading, line, median, repeated, seconds, time } from "../measures";
import { tweetlens } from "../native";
import type { Setup } from "../setup";

const PAGES = ["overview", "activity", "places", "categories", "hashtags", "words", "links", "users", "tweets"];

/** Three changes of each kind: the largest categories, a week, a month, the commonest languages, hashtags and words. */
async function changesOn(dataset: string): Promise<Record<string, Record<string, string>[]>> {
  const leaders = async (analysis: string, column: string, name = column): Promise<Record<string, string>[]> => {
    const { result } = await tweetlens<{ rows: Record<string, string>[] }>("query", analysis, dataset, "--top", "30");
    const values = result.rows.map((row) => row[column]!).filter((value) => name !== "search" || value.length > 3);
    return values.slice(0, 3).map((value) => ({ [name]: value }));
  };
  const months = ["2023-09", "2023-10", "2023-11"];
  return {
    Category: await leaders("categories", "category"),
    Week: months.map((month) => ({ from: `${month}-08`, to: `${month}-14` })),
    Month: months.map((month) => ({ from: month, to: month })),
    Language: await leaders("languages", "language"),
    Hashtag: await leaders("top-hashtags", "hashtag"),
    Search: await leaders("top-words", "word", "search"),
  };
}

export async function measureFilters(setup: Setup): Promise<void> {
  const { tab } = setup;
  const dataset = await setup.inTab();
  const changes = await changesOn(await setup.onDisk());
  heading("A change of filter, until every card is drawn", ...Object.keys(changes), "Slowest");
  for (const name of PAGES) {
    // Reload, so that nothing another page computed for these filters is still cached.
    await reopen(tab, dataset, `/${name}`);
    const times: number[][] = [];
    for (const variants of Object.values(changes)) {
      times.push(await repeated(variants.length, (at) => timeToDraw(tab.page, { change: variants[at]! })));
      await timeToDraw(tab.page, { change: Object.fromEntries(Object.keys(variants[0]!).map((key) => [key, ""])) });
    }
    line(name, ...times.map(median).map(time), time(Math.max(...times.flat())));
  }

  heading("Other work", "Time");
  const reopenings = await repeated(5, () => seconds(() => reopen(tab, dataset)));
  line("Reopening the dataset, until the Overview is drawn", time(median(reopenings)));
  await timeToDraw(tab.page, { click: "/profile" });
  await tab.page.getByRole("combobox", { name: "Find an account" }).click();
  const handle = handleOf(70_000);
  const letters = await repeated(handle.length, (at) => timeToDraw(tab.page, { type: handle[at]! }));
  line("Suggestions, for each letter typed", time(median(letters)));
}
