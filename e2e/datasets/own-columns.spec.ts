import { expect } from "@playwright/test";
import { card, downloaded, openDashboard, test, textFile, upload, visit } from "../dashboard";

const HOSTILE = "<img src=x onerror=alert(1)>";
const TWEETS = `id,screen_name,text,views,tweet_url,stance,score,blank,${HOSTILE}
101,ana,Rain on the quay,90,https://twitter.com/ana/status/101,for,0.25,,x
102,ben,Wind at the dam,,,against,None,,
`;

test("own columns are listed in the receipt, shown in the reader, added to later and exported", async ({ page }) => {
  await upload(page, [textFile("coded.csv", TWEETS)]);
  const receipt = card(page, "Receipt");
  await expect(receipt).toContainText(`Own columns kept (3)stance categoryscore number${HOSTILE} category`);
  await receipt.getByText("Columns left out (1)").click();
  await expect(receipt.getByText("Empty: blank")).toBeVisible();

  await page.getByRole("button", { name: "Change columns or time zone" }).click();
  await page.getByRole("checkbox", { name: HOSTILE }).uncheck();
  await page.getByRole("button", { name: "Import", exact: true }).click();
  await expect(receipt).toContainText(`Not selected: ${HOSTILE}`);
  await openDashboard(page);
  await visit(page, "Tweets");
  const tweets = page.locator("article");
  await expect(tweets.locator("dl")).toHaveText(["StanceforScore0.25", "Stanceagainst"]);
  await expect(tweets.first().getByTitle("Views")).toHaveText("90");
  await expect(tweets.getByRole("link", { name: "Open the post" })).toHaveAttribute("href", /status\/101$/);

  await page.locator("input[type=file]").first().setInputFiles(textFile("more.csv", "id,stance\n102,unsure\n"));
  await expect(page.getByRole("dialog")).toContainText("Columns by tweet id");
  await page.getByRole("button", { name: "Done" }).click();
  await expect(tweets.locator("dl")).toHaveText(["StanceforScore0.25", "Stanceunsure"]);

  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("radio", { name: "JSON Lines" }).check();
  await page.getByLabel("Pseudonymise").check();
  await page.getByRole("checkbox", { name: "Stance" }).check();
  const { bytes } = await downloaded(page, page.getByRole("button", { name: "Download", exact: true }));
  const first = JSON.parse(bytes.toString().split("\n")[0]!);
  expect(first).toMatchObject({ stance: "for", view_count: 90, tweet_url: null });
  expect(first).not.toHaveProperty("score");
});

test("the import starts again in the browser if a column stops repeating another", async ({ page }) => {
  const rows = Array.from({ length: 200_000 }, (_, row) => `Rain ${row},c${row % 3},c${row % 3}\n`);
  await upload(page, [textFile("late.csv", `text,label,coder\n${rows.join("")}Wind,c0,c1\n`)]);
  await expect(card(page, "Receipt")).toContainText(/200,001 tweets imported.*Own columns kept \(1\)coder category/);
});
