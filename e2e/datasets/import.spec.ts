import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "@playwright/test";
import { zipSync } from "fflate";
import { storedFiles } from "../browser-storage";
import {
  PAGE_NAMES,
  CONTAINERS,
  FLOOD,
  card,
  choose,
  downloaded,
  expectBars,
  expectTexts,
  longFile,
  openDashboard,
  openFiles,
  test,
  textFile,
  upload,
  visit,
} from "../dashboard";
import { importSample } from "../shared-datasets";

const status = (id: number, text: string) =>
  JSON.stringify({
    id_str: String(id),
    created_at: "Sat Mar 13 15:00:00 +0000 2021",
    text,
    user: { id_str: "1", screen_name: "ana" },
  });

test("the sample opens with one click, and every page draws without asking any other host", async ({
  page,
  context,
}) => {
  const requests: string[] = [];
  context.on("request", (request) => requests.push(request.url()));
  await importSample(page);
  await expect(page.getByLabel("Selected tweets")).toHaveText("30,000 tweets");
  await expect(page.getByText("Invented data")).toBeVisible();
  for (const name of PAGE_NAMES) {
    await visit(page, name);
    await expect(page.getByRole("main")).not.toContainText(/This dataset has no|No tweets match|NaN|undefined/);
    await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0);
  }

  // The reader keeps only what is in view, however far it is scrolled.
  await visit(page, "Tweets");
  await page.getByRole("heading", { level: 1 }).hover();
  await expect
    .poll(
      async () => (
        await page.mouse.wheel(0, 5000),
        Number(await page.locator("[data-index]").last().getAttribute("data-index"))
      ),
    )
    .toBeGreaterThan(200);
  expect(await page.locator("article").count()).toBeLessThan(40);

  // The engine's script is fetched by a worker, so seeing it shows that workers' requests are watched too.
  expect(requests.filter((url) => url.endsWith("/duckdb-browser-eh.worker.js"))).not.toEqual([]);
  expect(new Set(requests.filter((url) => !url.startsWith("data:")).map((url) => new URL(url).origin))).toEqual(
    new Set([new URL(page.url()).origin]),
  );
});

test("a dropped file with a broken line loads, and the receipt accounts for every row", async ({ page }) => {
  await Promise.all([page.waitForEvent("worker"), page.goto("/")]);
  // Two gzip members, as appending makes them, which the browser's own decoder refuses.
  const members = [
    `${status(1, "one")}\n{"limit":{"track":3}}\n`,
    `{"id_str": "=broken\n${status(2, "two")}\n${status(1, "one")}\n`,
  ];
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "stream.jsonl.gz"));
      return transfer;
    },
    members.flatMap((member) => [...gzipSync(member)]),
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  const receipt = card(page, "Receipt");
  await expectTexts(receipt.locator("dl > div"), [
    "Rows read 5",
    "Kept 2",
    "Duplicates 1",
    "Not tweets 1",
    "Rejected 1",
  ]);
  await expect(receipt).toContainText("1 rejected: not valid JSON (line 3)");

  await openDashboard(page);
  await page.reload();
  await page.getByRole("button", { name: "Import warnings" }).click();
  const { bytes } = await downloaded(page, page.getByRole("button", { name: "Download the rejected rows" }));
  expect(bytes.toString()).toContain('stream.jsonl.gz,3,not valid JSON,"{""id_str"": ""=broken"');
});

test("a file with no tweets says why and leaves nothing behind, and the next import works", async ({ page }) => {
  await upload(page, [textFile("stock.csv", "sku,price\nA1,3.50\n")]);
  await expect(page.getByRole("main").getByRole("alert")).toContainText(
    "No tweets in stock.csv. No column is named as the text of the tweets.",
  );
  await expect.poll(() => storedFiles(page)).toEqual([]);
  await choose(page, page.getByRole("button", { name: "Choose a folder" }), "e2e/fixtures/flood");
  await expect(card(page, "Receipt")).toContainText("7 of 8 tweets got a label.");
});

test("an import shows its progress and can be cancelled", async ({ page }) => {
  await upload(page, longFile());
  await expect(card(page, "Import")).toContainText(/\d+% · [\d,]+ tweets · about \d+ \w+ left/);
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("button", { name: "Choose files" })).toBeVisible();
  await expect.poll(() => storedFiles(page)).toEqual([]);
});

test("datasets survive a reload, and can be labelled later, switched, renamed and deleted", async ({ page }) => {
  await openFiles(page, [textFile("other.csv", "text\njust one tweet\n")]);
  await visit(page, "Activity");
  await expect(card(page, "Tweets over time")).toContainText("This dataset has no times.");
  await visit(page, "Compare");
  await expect(page.getByText("Give a side a condition")).toBeVisible();
  const links = page.getByRole("navigation").getByRole("link", { name: "Links" });
  await expect(links).toHaveAccessibleDescription("This dataset has no links.");
  await visit(page, "Links");
  await expect(page.getByText("The files have no link for these tweets.")).toBeVisible();
  await openFiles(page, [FLOOD[0]]);
  await visit(page, "Categories");
  await choose(page, page.getByRole("button", { name: "Add a labels file" }), [
    textFile("wrong.csv", "id,label\n999,x\n"),
  ]);
  await expect(page.getByRole("dialog")).toContainText("None of its ids is the id of a tweet in this dataset.");
  await page.getByRole("button", { name: "Done" }).click();
  await choose(page, page.getByRole("button", { name: "Add a labels file" }), [FLOOD[1]]);
  await expect(page.getByRole("dialog")).toContainText("7 of 8 tweets got a label.");
  await page.reload();
  await expectBars(card(page, "Categories"), ["Road damage 4 50%", "Donations 3 38%", "Unknown 1 13%"]);

  await page.getByRole("button", { name: "Dataset: #Flood" }).click();
  await page.getByRole("menuitem", { name: "other" }).click();
  await expect(page.getByLabel("Selected tweets")).toHaveText("1 tweet");

  await page.getByRole("link", { name: "Tweetlens: all datasets" }).click();
  await page.getByRole("button", { name: "Rename other" }).click();
  await page.getByRole("textbox", { name: "Name" }).fill("Renamed");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Delete #Flood" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await page.reload();
  await expectTexts(card(page, "Saved in this browser").locator("bdi"), ["Renamed"]);
  expect(await storedFiles(page)).toHaveLength(2);
});

test("the mapping screen guesses from values, asks for the date order, and can be returned to", async ({ page }) => {
  const table =
    "wann;wer;was;art\n03/04/2020 09:00;ana;the river is rising fast #flood;a\n05/04/2020 10:00;ben;stay away from the bridge;b\n";
  await upload(page, [textFile("odd.csv", table)]);
  const field = (name: string) => page.getByRole("combobox", { name, exact: true });
  await expect(field("Text")).toHaveValue("was");
  await expect(field("Time")).toHaveValue("wann");
  await field("Category").selectOption("art");
  await expect(page.getByText("could have the day or the month first")).toBeVisible();
  await expect(page.getByRole("button", { name: "Import", exact: true })).toBeDisabled();
  await field("Date order").selectOption("day-first");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(card(page, "Receipt")).toContainText("time has no time zone, and was read as UTC");

  await page.getByRole("button", { name: "Change columns or time zone" }).click();
  await field("Default time zone").selectOption("Europe/Berlin");
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await openDashboard(page);
  await expectBars(card(page, "Top categories"), ["A 1 50%", "B 1 50%"]);
  await visit(page, "Tweets");
  await expectTexts(page.locator("article time"), ["5 Apr 2020, 08:00", "3 Apr 2020, 07:00"]);
  expect(await storedFiles(page)).toHaveLength(2);
});

test("an archive's zip, a workbook and Parquet are read together, whatever they are called", async ({ page }) => {
  const part = (name: string, value: unknown) => Buffer.from(`window.YTD.${name}.part0 = ${JSON.stringify([value])}`);
  const archive = zipSync({
    "data/account.js": part("account", {
      account: { email: "private@example.org", username: "owner", accountId: "77" },
    }),
    "data/tweets.js": part("tweets", {
      tweet: {
        id_str: "1300000000000000001",
        created_at: "Sun Aug 30 09:18:23 +0000 2020",
        full_text: "from the #archive",
      },
    }),
    "data/direct-messages.js": part("direct_messages", { id_str: "5", text: "a private message" }),
  });
  const others = ["workbook.xlsx", "table.parquet"].map((name, index) =>
    textFile(`other-${index}.dat`, readFileSync(`e2e/fixtures/${name}`)),
  );
  await upload(page, [textFile("archive.dat", Buffer.from(archive)), ...others]);
  await expect(card(page, "Receipt")).toContainText("3 tweets imported");
  await openDashboard(page);
  await expectBars(card(page, "Most active authors"), ["@columns 1", "@owner 1", "@sheet 1"]);
  await expectBars(
    card(page, "Top hashtags"),
    ["archive", "parquet", "workbook"].map((tag) => `#${tag} 1 1 author`),
  );
});

test("Japanese and Thai are split into words, and many chunks of JSON are all read", async ({ page }) => {
  const status = (id: number) =>
    JSON.stringify({
      id_str: `${id}`,
      text: ["天気予報と台風", "พายุ ฝนตกหนัก", "台風"][id % 3],
      lang: "ja",
      user: { screen_name: "a", unread: "x".repeat(2000) },
    });
  await openFiles(page, [textFile("t.jsonl", Array.from({ length: 9000 }, (_, id) => status(id + 1)).join("\n"))]);
  await expect(page.getByLabel("Selected tweets")).toHaveText("9,000 tweets");
  const others = ["ตกหนัก", "ฝน", "พายุ", "予報", "天気"].map((word) => `${word} 3,000`);
  await expectBars(card(page, "Top words"), ["台風 6,000", ...others]);
});

test("Zstandard, xz, tar and SQLite are read in the tab", async ({ page }) => {
  await openFiles(page, CONTAINERS);
  await expectBars(card(page, "Top hashtags"), ["#sqlite 1", "#tar 1", "#xz 1", "#zstd 1"]);
});
