import { type Page, type Worker, expect } from "@playwright/test";
import { storedFiles } from "../browser-storage";
import { FLOOD, card, choose, expectBars, longFile, openDashboard, test, textFile, upload, visit } from "../dashboard";
import { openFlood } from "../shared-datasets";
import { DATASET, ID, NAME, STORED, expectAllTweets, store } from "../stored";

const alert = (page: Page) => page.getByRole("main").getByRole("alert").first();
const expectUntouched = (page: Page) =>
  expect.poll(async () => (await storedFiles(page)).sort()).toEqual(Object.keys(STORED).sort());

const crash = (worker: Worker) =>
  worker.evaluate(
    () =>
      void setTimeout(() => {
        throw new Error("made to crash");
      }),
  );

/** Delays the requests for a URL until the returned function is called. */
async function delayRequests(page: Page, address: string | RegExp) {
  let release!: () => void;
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.context().route(address, async (route) => (await released, route.continue().catch(() => {})));
  return release;
}

test("the first screen works before the engine has loaded, and says so if it cannot be", async ({ page, context }) => {
  await context.route("**/*.wasm", (route) => route.abort());
  await upload(page, FLOOD);
  await expect(alert(page)).toContainText("The query engine could not be loaded");
  await context.unrouteAll();

  const release = await delayRequests(page, "**/*.wasm");
  await upload(page, textFile("odd.csv", "time;text\n03/04/2020 09:00;the river is rising\n"));
  await page.getByRole("combobox", { name: "Date order" }).selectOption("day-first");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(card(page, "Import")).toContainText("Starting the engine");
  release();
  await expect(card(page, "Receipt")).toContainText("1 tweet imported");
});

test("an import whose tab is reloaded or closed is reported, and its files are removed", async ({ page, context }) => {
  const startImport = async (tab: Page) => {
    await upload(tab, longFile());
    await expect(card(tab, "Import")).toContainText(/[\d,]+ tweets/);
    expect((await storedFiles(tab)).length).toBeGreaterThan(Object.keys(STORED).length);
  };
  const note = page.getByText("The import of “long” was interrupted");
  await store(page);
  await startImport(page);
  await page.reload();
  await expect(note).toBeVisible();
  await expectUntouched(page);

  // An import that is still running in another tab is left alone.
  const other = await context.newPage();
  await startImport(other);
  await page.reload();
  await expect(page.getByText(/Datasets and models take [\d.]+ MB of the/)).toBeVisible();
  await expect(note).toHaveCount(0);
  await expect(card(other, "Import")).toBeVisible();

  // The clean-up waits for other writes, such as those of a third tab.
  const finishWriting = await page.evaluateHandle(
    () =>
      new Promise<() => void>(
        (held) =>
          void navigator.locks.request(
            "tweetlens-writing",
            { mode: "shared" },
            () => new Promise<void>((end) => held(end)),
          ),
      ),
  );
  await other.close();
  await expect(note).toBeVisible();
  await finishWriting.evaluate((end) => end());
  await expectUntouched(page);
});

test("an export is removed only once it has had time to download", async ({ page }) => {
  const exported = "export_0123456789.duckdb";
  await store(page, { ...STORED, [exported]: DATASET, "0123456789.duckdb": DATASET });
  await page.goto("/");
  await expect.poll(() => storedFiles(page)).not.toContain("0123456789.duckdb");
  expect(await storedFiles(page)).toContain(exported);

  await page.clock.setSystemTime(Date.now() + 3_600_000);
  await page.reload();
  await expectUntouched(page);
});

test("labelling and training that a reload interrupts are reported, and can be run again", async ({
  page,
  context,
}) => {
  const release = await delayRequests(page, "**/built-in.bin");
  // The page shows "Loading the model" just before the job starts, so wait for the job's first request.
  const begun = context.waitForEvent("request", {
    predicate: (sent) => sent.url().endsWith("built-in.bin"),
    timeout: 0,
  });
  await openFlood(page);
  await page.getByRole("navigation").getByRole("link", { name: "Sentiment" }).click();
  await expect(card(page, "Labelling")).toContainText("Loading the model");
  await begun;
  await page.reload();
  await expect(page.getByText(/^Labelling “.*” was interrupted/)).toBeVisible();
  release();
  await expect(card(page, "Sentiment").getByRole("listitem").first()).toBeVisible();
  await context.unrouteAll();

  await store(page);
  await page.goto(`/classifier?dataset=${ID}`);
  await expect(card(page, "Scores")).toContainText("Trained on 64 tweets");
  // A worker that never responds keeps the training running.
  for (const worker of page.workers())
    await worker.evaluate(
      () =>
        void (self.Worker = class extends self.Worker {
          override postMessage() {}
        }),
    );
  await page.getByRole("button", { name: "Train", exact: true }).click();
  await page.waitForFunction(() => Object.values(localStorage).some((note) => note.startsWith("Training")));
  await page.reload();
  await expect(page.getByText(`Training on “${NAME}” was interrupted`)).toBeVisible();
  await expect(card(page, "Scores")).toContainText("Trained on 64 tweets");
  await page.getByRole("button", { name: "Train", exact: true }).click();
  await expect.poll(async () => (await storedFiles(page)).filter((name) => name.endsWith(".run"))).toHaveLength(2);
});

test("full storage is reported, harms no saved dataset, and the import works once there is room", async ({
  page,
  context,
  baseURL,
}) => {
  await page.addInitScript(
    () => (navigator.storage.persist = async () => ((document.title = "asked to persist"), true)),
  );
  await store(page);
  const devtools = await context.newCDPSession(page);
  await devtools.send("Storage.overrideQuotaForOrigin", { origin: baseURL!, quotaSize: 9_000_000 });
  await upload(page, FLOOD);
  await expect(alert(page)).toContainText("The browser's storage is full");
  await expect(page).toHaveTitle("asked to persist");
  await expectUntouched(page);

  await devtools.send("Storage.overrideQuotaForOrigin", { origin: baseURL! });
  await choose(page, page.getByRole("button", { name: "Choose files" }), FLOOD);
  await expect(card(page, "Receipt")).toContainText("8 tweets imported");
});

test("without storage it says so, and works in memory", async ({ page }) => {
  await page.addInitScript(() => (navigator.storage.getDirectory = () => Promise.reject(new Error("denied"))));
  await upload(page, FLOOD);
  await expect(page.getByText("datasets are held in memory")).toBeVisible();
  await openDashboard(page);
  await expectBars(card(page, "Top hashtags"), ["#Flood 5 3 authors", "#Help 2 2 authors"]);
  await visit(page, "Sentiment");
  await expect(card(page, "Sentiment").getByRole("listitem").first()).toBeVisible();
});

test("an engine that crashes or runs out of memory is restarted", async ({ page }) => {
  await store(page);
  await page.goto(`/hashtags?dataset=${ID}`);
  await expect(card(page, "Top hashtags")).toContainText("#Orvella leads with 81 uses");
  const engine = () => page.workers().findLast((worker) => worker.url().endsWith("/duckdb-worker.js"))!;

  // With no query running, nothing is lost, and the next query starts a new engine.
  const first = engine();
  await Promise.all([first.waitForEvent("close"), crash(first)]);
  await visit(page, "Words");
  await expect(card(page, "Top words")).toContainText("“orvella” leads with 68 uses");

  for (const [name, error, message] of [
    ["Categories", null, "The query engine crashed. It has been restarted"],
    ["Links", "Out of Memory Error: failed to allocate data", "The tab ran out of memory"],
  ] as const) {
    const failing = engine();
    await failing.evaluate((error) => {
      onmessage = ({ data }) => {
        if (!error) throw new Error("made to crash");
        postMessage({ requestId: data.messageId, type: "ERROR", data: { name: "Error", message: error } });
      };
    }, error);
    await visit(page, name);
    await expect(alert(page)).toContainText(message);
    await page.getByRole("button", { name: "Try again" }).click();
    await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
    await expect(page.getByRole("main").locator("ol > li").first()).toBeVisible();
    await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
    expect(page.workers()).not.toContain(failing);
  }
  await expectAllTweets(page);
  await expectUntouched(page);
});

test("a worker that crashes ends its import with a message, and the next import works", async ({ page }) => {
  await store(page);
  await upload(page, longFile());
  await expect(card(page, "Import")).toContainText(/[\d,]+ tweets/);
  await crash(page.workers()[0]!);
  await expect(alert(page)).toContainText(/The import stopped: .*made to crash/);
  await expectUntouched(page);
  await choose(page, page.getByRole("button", { name: "Choose files" }), FLOOD);
  await expect(card(page, "Receipt")).toContainText("8 tweets imported");
});

test("two tabs read one dataset, and one is told when the other renames or deletes it", async ({ page, context }) => {
  await store(page);
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto(`/overview?dataset=${ID}`);
  for (const tab of [page, other]) await expectAllTweets(tab);

  await other.getByRole("link", { name: "Tweetlens: all datasets" }).click();
  await other.getByRole("button", { name: `Rename ${NAME}` }).click();
  await other.getByRole("textbox", { name: "Name" }).fill("Storm");
  await other.keyboard.press("Enter");
  await expect(page.getByRole("button", { name: "Dataset: Storm", exact: true })).toBeVisible();
  await other.getByRole("button", { name: "Delete Storm", exact: true }).click();
  await other.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByRole("heading", { name: "“Storm” was deleted in another tab" })).toBeVisible();
  await expect.poll(() => storedFiles(page)).toEqual([]);
});

test("an invalid part of the URL is reported, and the rest still applies", async ({ page }) => {
  await store(page);
  await page.goto("/no/such/page");
  await expect(page.getByRole("link", { name: "Go to your datasets" })).toBeVisible();
  await page.goto("/overview?dataset=../../%00<b>");
  await expect(page.getByRole("heading", { name: "This dataset is not in this browser" })).toBeVisible();

  await page.goto("/hashtags?from=yesterday&tz=Mars&top-hashtags.top=-1&language=es&%ZZ=%E0%A4%A");
  const ignored = page.getByText("Part of the URL was ignored");
  await expect(ignored).toContainText('Invalid start date: "yesterday"');
  await expect(page.getByLabel("Selected tweets")).toHaveText("20 of 300 tweets");
  await expect(card(page, "Top hashtags").getByRole("listitem").first()).toBeVisible();
  await expectUntouched(page);
});
