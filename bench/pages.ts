import { type Action, type Tab, timeToDraw } from "./chromium";
import { CATEGORIES, handleOf } from "./generate-csv";
import { heading, line, median, seconds, time } from "./measures";

const PAGES = ["activity", "places", "categories", "hashtags", "words", "links", "users", "tweets", "overview"];

async function medianOf({ page }: Tab, actions: Action[]): Promise<number> {
  const times: number[] = [];
  for (const action of actions) times.push(await timeToDraw(page, action));
  return median(times);
}

async function settled({ page }: Tab): Promise<void> {
  await page.getByRole("region", { name: "Summary" }).waitFor();
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
}

/** Loads the page afresh, so that neither DuckDB nor the app has anything cached. */
export async function reopen(tab: Tab): Promise<void> {
  await tab.page.goto(`${tab.url}/overview`);
  await settled(tab);
}

export async function measurePages(tab: Tab): Promise<void> {
  const first = new Map(PAGES.map((name) => [name, [] as number[]]));
  const reopenings: number[] = [];
  for (let round = 0; round < 3; round++) {
    reopenings.push(await seconds(() => reopen(tab)));
    // The pages are timed after another fresh start, on the lightest of them and with other controls than theirs.
    await tab.page.goto(`${tab.url}/words?top-words.top=1`);
    await tab.page.getByText("leads with").waitFor();
    await tab.page.evaluate(() => history.replaceState(null, "", location.search.replace("top-words.top=1&", "")));
    for (const name of ["overview", ...PAGES.filter((other) => other !== "overview")]) {
      first.get(name)!.push(await timeToDraw(tab.page, { click: `/${name}` }));
    }
  }
  heading("Page", "First drawing", "After a change of category");
  for (const name of PAGES) {
    await timeToDraw(tab.page, { click: `/${name}` });
    // Each page gets a time zone of its own, so that no result is ever served from the cache.
    await timeToDraw(tab.page, { change: ["tz", `Etc/GMT+${PAGES.indexOf(name) + 1}`] });
    const filtered = await medianOf(
      tab,
      CATEGORIES.slice(0, 3).map((category) => ({ change: ["category", category] })),
    );
    await timeToDraw(tab.page, { change: ["category", ""] });
    line(name, time(median(first.get(name)!)), time(filtered));
  }

  heading("Other work", "Time");
  line("Reopening the dataset, until the Overview is drawn", time(median(reopenings)));
  line(
    "A search, on the Overview",
    time(
      await medianOf(
        tab,
        ["bab", "cede", "wol"].map((text) => ({ change: ["search", text] })),
      ),
    ),
  );
  await timeToDraw(tab.page, { change: ["search", ""] });
  await timeToDraw(tab.page, { click: "/profile" });
  line(
    "A profile, all its cards",
    time(
      await medianOf(
        tab,
        [0, 3, 10, 40, 200].map((account) => ({ change: ["author", handleOf(account)] })),
      ),
    ),
  );
  line(
    "A profile, the cards in view",
    time(
      await medianOf(
        tab,
        [1, 4, 11, 41, 201].map((account) => ({ change: ["author", handleOf(account)], inView: true })),
      ),
    ),
  );
  await tab.page.getByRole("combobox", { name: "Find an account" }).click();
  line(
    "Suggestions, for each letter typed",
    time(
      await medianOf(
        tab,
        [...handleOf(70_000)].map((letter) => ({ type: letter })),
      ),
    ),
  );
}
