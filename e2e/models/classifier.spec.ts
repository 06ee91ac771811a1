import { expect } from "@playwright/test";
import { storedFiles } from "../browser-storage";
import { card, choose, downloaded, expectBars, openFiles, test, textFile, visit } from "../dashboard";
import { openSample } from "../shared-datasets";

const WEATHER = ["rain,take an umbrella", "sun,wear your sandals"];
const weather = textFile(
  "weather.csv",
  `category,text\n${Array.from({ length: 40 }, (_, row) => `${WEATHER[row % 2]} on day ${row}`).join("\n")}\n,=my umbrella broke\n`,
);

test("three models are trained on the sample, and their run is kept", async ({ page }) => {
  await openSample(page);
  await visit(page, "Classifier");
  await page.getByRole("button", { name: "Train", exact: true }).click();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("progressbar")).toHaveCount(0);

  await page.getByRole("button", { name: "Advanced" }).click();
  await page.getByRole("button", { name: "Two categories" }).click();
  await page.getByRole("button", { name: "Train", exact: true }).click();
  const rows = card(page, "Scores").locator("tbody tr");
  await expect(rows.getByRole("rowheader")).toHaveText([
    "Logistic regression",
    "Naive Bayes",
    "Random forest",
    /^Always/,
  ]);
  const figures = async () => Promise.all((await rows.all()).map((row) => row.getByRole("cell").allInnerTexts()));
  const table = await figures();
  for (const [f1, , accuracy, , , , auc] of table.slice(0, 3))
    expect(Math.min(+f1!, +accuracy!, +auc!)).toBeGreaterThan(0.85);
  expect(Number(table[3]![2])).toBeLessThan(0.6);
  await expect(card(page, "Scores")).toContainText("4,000 features");
  await expect(card(page, "ROC curve").locator(".recharts-line")).toHaveCount(4);
  await expect(card(page, "With and without leakage").locator("tbody tr")).toHaveCount(3);
  await expect(page.locator("main")).not.toContainText(/NaN|undefined/);

  const cell = card(page, "Confusion matrix")
    .getByRole("button", { name: /predicted as/ })
    .first();
  const count = await cell.innerText();
  await cell.click();
  await expect(page.getByRole("dialog")).toContainText(`${count} test tweets`);
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(50);

  await page.reload();
  await expect.poll(figures).toEqual(table);
  await page.getByRole("button", { name: "Top 20 hashtags" }).click();
  const topics = await downloaded(page, page.getByRole("button", { name: "Download the whole table" }));
  expect(topics.bytes.toString()).toMatch(
    /^\ufeffid,text,topic,user_description,retweet_count,reply_count,quoted_status_id\r\n/,
  );
  expect(topics.bytes.toString().split("\r\n").length).toBeGreaterThan(5000);
  await page.getByRole("button", { name: "Delete this run" }).click();
  await expect.poll(async () => (await storedFiles(page)).filter((name) => name.endsWith(".run"))).toEqual([]);
});

test("a model is tried, applied, saved, and applied to another dataset", async ({ page }) => {
  await openFiles(page, weather);
  await visit(page, "Classifier");
  await page.getByLabel("Learn").selectOption("hashtag");
  await page.getByRole("button", { name: "Train", exact: true }).click();
  await expect(page.locator("main").getByRole("alert")).toContainText("none of the selected tweets has a hashtag");
  await page.getByLabel("Learn").selectOption("category");
  await page.getByRole("button", { name: "Train", exact: true }).click();
  await page.getByRole("combobox", { name: "Model", exact: true }).selectOption("forest");
  await page.getByLabel("Sentence").fill("Wear your SANDALS");
  await expect(card(page, "Use this model").getByRole("rowheader").first()).toHaveText("Sun");

  const tested = await downloaded(page, page.getByRole("button", { name: "Test predictions" }));
  expect(tested.bytes.toString().trim().split("\r\n")).toHaveLength(9);
  expect(tested.bytes.toString()).toMatch(/umbrella on day \d+,rain,rain,0\.\d+,rain,/);

  await page.getByRole("combobox", { name: "Model", exact: true }).selectOption("logistic");
  const saved = await downloaded(page, page.getByRole("button", { name: "Save the model" }));
  await page.getByRole("button", { name: "Apply to the dataset" }).click();
  const all = await downloaded(page, page.getByRole("button", { name: "Download each tweet’s labels" }));
  expect(all.bytes.toString()).toMatch(/,rain,rain=0\.\d+,'=my umbrella broke\r\n$/);
  await page.getByRole("button", { name: "Use them for the tweets with no category" }).click();
  await visit(page, "Categories");
  await expectBars(card(page, "Categories"), ["Rain 20 49%", "Sun 20 49%", "Rain (predicted) 1 2.4%"]);

  await openFiles(page, textFile("other.csv", "text\nnew sandals\nold sandals\nan umbrella\n"));
  await visit(page, "Classifier");
  const apply = page.getByRole("button", { name: "Apply a saved model" });
  await choose(page, apply, textFile("cut.json", saved.bytes.subarray(0, 300)));
  await expect(card(page, "Labelling").getByRole("alert")).toContainText("damaged or truncated");
  await choose(page, apply, textFile(saved.name, saved.bytes));
  await expectBars(card(page, "Predicted classes"), ["Rain 1 33%", "Sun 2 67%"]);
  await expect(card(page, "Models")).toContainText("Trained on 32 tweets of “weather”");
});
