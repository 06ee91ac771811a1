import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Page, expect } from "@playwright/test";
import { tinyClassifier } from "../../lib/testing/tiny-classifier";
import { storedFiles } from "../browser-storage";
import { card, choose, downloadOf, expectBars, openFiles, test, textFile, visit } from "../dashboard";
import { openSample } from "../shared-datasets";

const MOODS = textFile(
  "moods.csv",
  `id,lang,text
1,en,"What a wonderful day, I love it so much!"
2,en,"A dreadful mess. I hate this, worst service ever."
3,,"What a wonderful day, I love it so much!"
4,ja,今日は晴れです
`,
);
const HUB = "https://huggingface.co/";

async function chooseClassifier(page: Page, task: string) {
  await page.getByRole("button", { name: "Change model" }).click();
  await page.getByRole("radio", { name: "Another ONNX classifier" }).check();
  await page.getByRole("dialog").getByLabel("Task", { exact: true }).fill(task);
}

function folderOf(path: string, files: Record<string, Uint8Array>) {
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), bytes);
  }
  return path;
}

test("the sample is labelled automatically, and a label filters every page", async ({ page }) => {
  await openSample(page);
  await visit(page, "Sentiment");
  const sentiment = card(page, "Sentiment");
  await expect(
    page.getByText(/Sentiment model: .* Trained on .*macro recall 0\.\d\d/).filter({ visible: true }),
  ).toHaveCount(1);
  await expect(sentiment).toContainText(/\d tweets not scored/);
  await expect(card(page, "Sentiment over time").locator(".recharts-line")).toHaveCount(3);
  await expect(card(page, "Most confident examples").getByRole("listitem")).toHaveCount(12);

  const negative = /[\d,]+/.exec(await sentiment.getByRole("listitem").first().innerText())![0];
  await sentiment.getByRole("button", { name: "Filter by Negative" }).click();
  await expect(page.getByLabel("Selected tweets")).toContainText(`${negative} of`);
  await page
    .getByRole("group", { name: "Task" })
    .getByRole("button", { name: /^Emotion/ })
    .click();
  await expect(card(page, "Emotion")).toContainText("The emotion model is weak");
  const commonest = card(page, "Emotion").getByRole("listitem").first();
  const both = /[\d,]+/.exec(await commonest.innerText())![0];
  await commonest.getByRole("button", { name: /^Filter by/ }).click();
  await expect(page.getByLabel("Selected tweets")).toContainText(`${both} of`);

  // The sample is not about US politics.
  await page
    .getByRole("group", { name: "Task" })
    .getByRole("button", { name: /^Leaning/ })
    .click();
  await expect(page.getByText("Too few of these tweets are about US politics")).toBeVisible();
  await expect(card(page, "Leaning")).toHaveCount(0);
  await page.getByLabel("Show the labels anyway").check();
  await expect(card(page, "Leaning")).toContainText("not a fact about anyone");

  await visit(page, "Tweets");
  await expect(page.getByRole("article").first().getByRole("button", { name: "Negative" })).toBeVisible();
  const [header, first] = (await downloadOf(card(page, "Reader"), "CSV")).bytes.toString().split("\r\n");
  expect(header).toContain("label_sentiment,label_emotion");
  expect(first).toContain(",negative,");

  const files = await storedFiles(page);
  await page.reload();
  await expect(page.getByLabel("Selected tweets")).toContainText(`${both} of`);
  await page.getByRole("button", { name: "Clear all" }).click();
  await visit(page, "Categories");
  await page.getByLabel("Categories from").selectOption("crisis");
  await expect(card(page, "Categories")).toContainText("Sympathy and support");
  await expect(page.getByText("Categories predicted by a model")).toBeVisible();
  await card(page, "Categories").getByLabel("Chart").selectOption("pie");
  await expect(card(page, "Categories").locator(".recharts-sector").first()).toBeVisible();
  expect(await storedFiles(page)).toEqual(files);

  await page.goto("/profile?author=HalvernRelief");
  await expect(card(page, "At a glance")).toContainText(/Main interests.*Sentiment.*No political leaning is given/);
  await page.getByRole("tab", { name: "Sentiment" }).click();
  await expect(card(page, "Tone toward the most mentioned")).toContainText("@");
});

test("other models come from a folder or a download, and a failure leaves the labels alone", async ({
  page,
  errors,
}, info) => {
  await openFiles(page, MOODS);
  await visit(page, "Sentiment");
  const builtIn = ["Negative 1 33%", "Neutral 0 0%", "Positive 2 67%"];
  await expectBars(card(page, "Sentiment"), builtIn);
  await expect(card(page, "Sentiment")).toContainText("1 tweet not scored");
  await page.getByLabel("Sentence", { exact: true }).fill("I love this, thank you so much!");
  await expect(card(page, "Try a sentence").getByRole("definition").first()).toHaveText(/Positive\(assigned\)/);

  // The hub is mocked, so no request leaves this machine.
  const files = tinyClassifier(["stormy", "calm", "sunny"]);
  let cutOff = true;
  await page.context().route(`${HUB}**`, (route) => {
    const bytes = files[route.request().url().split("/resolve/main/")[1]!];
    const headers = { "access-control-allow-origin": "*", "content-length": String(bytes?.length ?? 0) };
    if (bytes && cutOff && route.request().method() === "GET") return route.abort();
    return route.fulfill({ status: bytes ? 200 : 404, headers, body: Buffer.from(bytes ?? []) });
  });
  await chooseClassifier(page, "Weather");
  await page.getByLabel("Name on Hugging Face").fill("example/weather");
  await page.getByRole("button", { name: "Continue" }).click();
  await expect(page.getByRole("dialog")).toContainText(/This is a download of [\d.]+ MB/);
  await page.getByRole("button", { name: "Download and label" }).click();
  await expect(card(page, "Labelling").getByRole("alert")).toContainText("example/weather");
  await expectBars(card(page, "Sentiment"), builtIn);

  cutOff = false;
  await page.getByRole("button", { name: "Try again" }).click();
  await page
    .getByRole("group", { name: "Task" })
    .getByRole("button", { name: /^Weather/ })
    .click();
  await expectBars(card(page, "Weather"), ["Stormy 1 33%", "Calm 0 0%", "Sunny 2 67%"]);
  await expect(card(page, "Models")).toContainText("Weather model: example/weather");
  expect(errors.splice(0).filter((url) => !url.startsWith(`${HUB}example/weather/`))).toEqual([]);

  // This model's labels are reversed, which shows that they have replaced the built-in ones.
  const folder = folderOf(info.outputPath("contrary"), tinyClassifier(["positive", "neutral", "negative"]));
  await chooseClassifier(page, "sentiment");
  await choose(page, page.getByRole("button", { name: "Read from a folder" }), folder);
  await page
    .getByRole("group", { name: "Task" })
    .getByRole("button", { name: /^Sentiment/ })
    .click();
  await expect(card(page, "Models")).toContainText("Sentiment model: contrary");
  await expect(card(page, "Sentiment").getByRole("listitem").filter({ hasText: "Negative" })).toContainText("67%");
});

test("a run that is cancelled, or whose tab is closed, resumes and gives the same labels", async ({ page }, info) => {
  const rows = Array.from({ length: 30_000 }, (_, row) => `${row % 3 ? "wonderful" : "dreadful"} day ${row}`);
  await openFiles(page, textFile("days.csv", `text\n${rows.join("\n")}`));
  await visit(page, "Sentiment");
  const folder = folderOf(info.outputPath("tiny"), tinyClassifier());
  await chooseClassifier(page, "mood");
  await choose(page, page.getByRole("button", { name: "Read from a folder" }), folder);
  // The click is made in the page, the moment that there is progress, so that the run cannot finish first.
  await page.waitForFunction(() => {
    const panel = document.querySelector("[aria-label=Labelling]");
    return panel?.textContent.includes("of 30,000 tweets") && (panel.querySelector("button")!.click(), true);
  });
  await expect(card(page, "Labelling")).toContainText("was stopped");
  await page.reload();
  expect((await storedFiles(page)).filter((name) => name.endsWith(".journal"))).toHaveLength(1);
  await page.getByRole("button", { name: "Resume" }).click();
  await choose(page, page.getByRole("button", { name: "Read from a folder" }), folder);
  await page.getByRole("group", { name: "Task" }).getByRole("button", { name: /^Mood/ }).click();
  await expectBars(card(page, "Mood"), ["Negative 10,000 33%", "Neutral 0 0%", "Positive 20,000 67%"]);
  await expect(card(page, "Labelling")).toHaveCount(0);
  expect((await storedFiles(page)).filter((name) => name.endsWith(".journal"))).toEqual([]);
});
