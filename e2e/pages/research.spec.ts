import { expect } from "@playwright/test";
import {
  card,
  downloadOf,
  downloaded,
  expectBars,
  expectTexts,
  openFiles,
  pick,
  test,
  textFile,
  visit,
} from "../dashboard";
import { coloursOf } from "../pixels";
import { openFlood, openSample } from "../shared-datasets";

test("the sample's network and its coordinated ring", async ({ page }) => {
  await openSample(page);
  await visit(page, "Networks");
  const network = card(page, "Network");
  await expect(network).toContainText(/the best connected part: [\d,]+ of [\d,]+ accounts/);
  await expect(network.locator("canvas").first()).toBeVisible();
  await expect(card(page, "Communities").getByRole("listitem").first()).toContainText("#");
  expect((await downloadOf(network, "SVG")).bytes.toString().match(/<circle/g)!.length).toBeGreaterThan(500);
  const [, nodes, edges] = /of ([\d,]+) accounts and [\d,]+ of ([\d,]+) lines/.exec(await network.innerText())!;
  const gexf = (await downloaded(page, page.getByRole("button", { name: "for Gephi" }))).bytes.toString();
  const counted = await page.evaluate((text) => {
    const graph = new DOMParser().parseFromString(text, "text/xml");
    return ["node", "edge", "parsererror"].map((tag) => graph.querySelectorAll(tag).length.toLocaleString("en"));
  }, gexf);
  expect(counted).toEqual([nodes, edges, "0"]);

  const largest = card(page, "Communities").getByRole("listitem").first();
  await largest.getByRole("button", { name: /^@\w+, @\w+/ }).click();
  await expect(largest.getByRole("link")).toHaveCount(5);

  await page.getByLabel("Find in the graph").fill("halvernrelief");
  // The camera centres on the node, which has its community's colour. The rest of the graph stays in view, in grey.
  const swatch = network.getByRole("status").locator("[style]").first();
  const community = await swatch.evaluate((element) => getComputedStyle(element).backgroundColor);
  const grey = await network.evaluate((element) => getComputedStyle(element).borderColor);
  await expect(async () => {
    const { centre, pixels } = await coloursOf(page.getByRole("img", { name: "The graph" }));
    expect(centre).toBe(community);
    expect(pixels[community]).toBeGreaterThan(300);
    expect(pixels[grey]).toBeGreaterThan(5000);
  }).toPass({ timeout: 45_000 });
  await network.getByRole("status").getByRole("link", { name: "@HalvernRelief" }).click();
  await expect(page.getByRole("heading", { name: "Halvern Relief Fund" })).toBeVisible();
  await page.goBack();

  await page.getByRole("tab", { name: "Coordination" }).click();
  await page.getByRole("button", { name: "Advanced" }).click();
  await page.getByLabel("At least").selectOption("5");
  await expect(card(page, "Groups that act together")).toContainText(/6 accounts.*@StormCash4U/);
  await expect(card(page, "Same retweets within 60 seconds")).toContainText("a lead, not proof");
  await page
    .getByRole("button", { name: /^Evidence/ })
    .first()
    .click();
  const sides = page.getByRole("dialog").locator("li > p:first-child");
  await expect(sides).toHaveCount(10);
  expect(await sides.nth(0).innerText()).toBe(await sides.nth(1).innerText());
});

test("two sides are compared", async ({ flood: page }) => {
  await visit(page, "Compare");
  const volume = card(page, "Side by side");
  await expect(volume.getByRole("columnheader")).toHaveText(["Figure", "Road damage", "Donations"]);
  const words = card(page, "Words that set them apart");
  await expect(words.getByRole("listitem").first()).toHaveText("river 4 of 4 vs 0 of 3");
  await page
    .getByRole("group", { name: "Second side" })
    .getByRole("button", { name: /^Remove/ })
    .click();
  await page.getByRole("group", { name: "First side" }).getByRole("button", { name: "Add a condition" }).click();
  await pick(page.getByRole("dialog"), /^Author$/, "@ana");
  await expectTexts(volume.locator("tbody tr").first(), ["Tweets 2 6"]);
  await expect(card(page, "Sentiment on each side").getByRole("rowheader")).toHaveText([
    "Negative",
    "Neutral",
    "Positive",
  ]);
  await page.getByRole("button", { name: "Retweets and the rest" }).click();
  await expect(volume.getByRole("columnheader")).toHaveText(["Figure", "Retweets", "Everything else"]);
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
  expect((await downloadOf(words, "CSV")).bytes.toString()).toContain("term,Tweets: Retweets,Tweets: Everything else,");
});

test("exports import again, and a dataset file keeps its labels", async ({ page }) => {
  await openFlood(page);
  await visit(page, "Sentiment");
  const tone = await card(page, "Sentiment").getByRole("listitem").allInnerTexts();
  await pick(page.getByRole("group", { name: "Filter", exact: true }), "Category", "Donations");
  await page.getByRole("button", { name: "Export" }).click();
  const save = async (format: string) => {
    await page.getByRole("radio", { name: format }).check();
    return downloaded(page, page.getByRole("button", { name: "Download", exact: true }));
  };
  expect((await save("A list of ids")).bytes.toString()).toBe("104\n105\n108\n");
  const dataset = await save("The whole dataset");
  const parquet = await save("Parquet");
  await page.getByLabel("Pseudonymise").check();
  await expect(page.getByRole("dialog")).toContainText("can still be searched for");
  expect((await save("JSON Lines")).bytes.toString()).toMatch(
    /^(?!.*(ana|ben|council)\b).*@u[\da-f]{14} donate blankets/is,
  );

  await openFiles(page, textFile(parquet.name, parquet.bytes));
  await expectBars(card(page, "Top hashtags"), ["#Help 2 2 authors"]);
  await openFiles(page, textFile(dataset.name, dataset.bytes));
  await page.getByRole("button", { name: "Other fields" }).click();
  await expect(page.getByRole("dialog").getByRole("button", { name: /^Group\b/ })).toBeVisible();
  await page.keyboard.press("Escape");
  await visit(page, "Sentiment");
  expect(await card(page, "Sentiment").getByRole("listitem").allInnerTexts()).toEqual(tone);
});

test("SQL reads the dataset and nothing else, can be stopped, and never runs from a link", async ({
  flood: page,
  baseURL,
}) => {
  await visit(page, "Hashtags");
  await card(page, "Top hashtags")
    .getByRole("button", { name: /^More:/ })
    .click();
  await page.getByRole("menuitem", { name: "Open its SQL" }).click();
  const box = page.getByRole("textbox", { name: "SQL" });
  await expect(box).toHaveValue(/FROM hashtags/);
  await page.reload();
  await expect(card(page, "Tables")).toContainText("tweet_hashtags");
  await expect(card(page, "Query")).toHaveAttribute("aria-busy", "false");
  await expect(card(page, "Result")).toHaveCount(0);

  const run = async (text?: string) => {
    if (text) await box.fill(text);
    await page.getByRole("button", { name: "Run" }).click();
  };
  await run();
  await expectTexts(card(page, "Result").locator("tbody tr"), ["Flood 5 4 0", "Help 2 2 1"]);
  await run("SELECT count(*) FROM range(1000000000000) t (n) WHERE n % 7 = 9");
  await page.getByRole("button", { name: "Cancel" }).click();

  const asked: string[] = [];
  page.context().on("request", (request) => asked.push(request.url()));
  await run(`FROM read_text('${baseURL}/icon.svg?from-sql')`);
  await expect(card(page, "Query").getByRole("alert")).toContainText("only the dataset");
  expect(asked.filter((url) => url.endsWith("?from-sql"))).toEqual([]);

  await run("SELECT '=' || text AS text FROM tweets, range(200)");
  await expect(card(page, "Result")).toContainText("Only the first 1,000 rows");
  expect((await downloaded(page, page.getByRole("button", { name: "Download CSV" }))).bytes.toString()).toMatch(
    /^\ufefftext\r\n"?'=/,
  );
});
