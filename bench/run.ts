// npm run bench [-- --quick | --rows N]. docs/performance.md describes the method.
import { mkdirSync, mkdtempSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Action, type Tab, openTab, timeToDraw } from "./chromium";
import { CATEGORIES, generateCsv, handleOf } from "./generate-csv";
import { median, seconds } from "./measures";
import { bareLoad, commandLineImport } from "./native";

const PAGES = ["activity", "places", "categories", "hashtags", "words", "links", "users", "tweets", "overview"];

const { values: flags } = parseArgs({ options: { quick: { type: "boolean" }, rows: { type: "string" } } });
const rows = Number(flags.rows ?? (flags.quick ? 120_000 : 1_200_000));
const whole = (value: number): string => Math.round(value).toLocaleString("en");
const time = (value: number): string => `${value.toFixed(2)} s`;
const line = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const heading = (...cells: string[]): void =>
  console.log(`\n| ${cells.join(" | ")} |\n|${" --- |".repeat(cells.length)}`);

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
async function reopen(tab: Tab): Promise<void> {
  await tab.page.goto(`${tab.url}/overview`);
  await settled(tab);
}

async function measurePages(tab: Tab): Promise<void> {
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

mkdirSync("bench/data", { recursive: true });
const csv = join("bench/data", `tweets-${rows}.csv`);
await generateCsv(csv, rows);
const scratch = mkdtempSync(join(tmpdir(), "tweetlens-bench-"));
const floor = await bareLoad(csv, scratch);
const cli = await commandLineImport(csv, scratch);
const tab = await openTab(join(scratch, "profile"));
try {
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, Chromium ${tab.version}`,
  );
  console.log(
    `${whole(statSync(csv).size / 1e6)} MB of CSV: ${Object.entries(cli.sizes)
      .map(([name, count]) => `${whole(count)} ${name}`)
      .join(", ")}`,
  );
  await tab.page.goto(tab.url, { waitUntil: "networkidle" });
  const imported = await seconds(async () => {
    await tab.page.locator("input[type=file]").first().setInputFiles(csv);
    await tab.page.waitForFunction(
      (done) => document.body.textContent.includes(done),
      `${whole(rows)} tweets imported`,
      { polling: 50 },
    );
  });
  const importMemory = tab.peakMemory();

  heading("Import", "Time", "Rows a second", "Against the floor");
  const times = {
    "Native DuckDB, bare load (the floor)": floor,
    "Tweetlens, command line": cli.time,
    "Tweetlens, Chromium": imported,
  };
  for (const [name, taken] of Object.entries(times))
    line(name, time(taken), whole(rows / taken), `${(taken / floor).toFixed(1)}×`);
  await measurePages(tab);
  heading("Peak memory of the tab", "Size");
  line("While importing", `${whole(importMemory / 1e6)} MB`);
  line("While browsing", `${whole(tab.peakMemory() / 1e6)} MB`);
} finally {
  await tab.close();
  rmSync(scratch, { recursive: true, force: true });
}
