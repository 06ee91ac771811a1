import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { generateSample } from "../../lib/sample/generate";
import { serve } from "../../scripts/start-server";
import { FLOOD, card, choose, openDashboard, searchFor, visit } from "../dashboard";
import { browseFlood, tweetlens } from "../served";

const TOKEN = "a-token-for-these-tests";

test("a server's dataset has every page, and what is added to it stays", async ({ page }, { outputDir }) => {
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  mkdirSync(outputDir, { recursive: true });
  const dataset = join(outputDir, "flood.duckdb");
  await tweetlens("import", ...FLOOD, "--out", dataset);
  let server = await serve("--dataset", dataset);
  try {
    await browseFlood(page, server.url, "On the server");
    const { out } = await tweetlens("query", "count", dataset, "--category", "donations", "--json");
    expect(JSON.parse(out).rows).toMatchObject([{ tweets: 4 }]);

    await test.step("a stopped server is reported, and the page recovers when it is back", async () => {
      await visit(page, "Words");
      await server.stop();
      await searchFor(page, "river");
      await expect(card(page, "Top words")).toContainText("The server cannot be reached");
      server = await serve("--dataset", dataset, "--port", new URL(server.url).port);
      await page.getByRole("button", { name: "Try again" }).click();
      await expect(card(page, "Top words").getByRole("listitem").first()).toHaveText(/^river\s*4/);
    });

    await test.step("files that are dropped there still stay in the browser", async () => {
      const sent: string[] = [];
      await Promise.all([page.waitForEvent("worker"), page.goto(server.url)]);
      page.on("request", (request) => request.method() !== "GET" && sent.push(request.url()));
      await choose(page, page.getByRole("button", { name: "Choose files" }), FLOOD);
      await openDashboard(page);
      await expect(page.locator("header").getByText("In this browser")).toBeVisible();
      await expect(page.getByLabel("Selected tweets")).toHaveText("8 tweets");
      expect(sent).toEqual([]);
    });
    expect(errors).toEqual([]);
  } finally {
    await server.stop();
  }
});

test("behind a token, models are trained and applied on the server", async ({ page, request }, { outputDir }) => {
  const folder = join(outputDir, "sample");
  mkdirSync(folder, { recursive: true });
  for (const { name, text } of generateSample({ tweets: 3000 })) writeFileSync(join(folder, name), text);
  const server = await serve("--dataset", folder, "--token", TOKEN);
  try {
    expect((await request.get(`${server.url}/api/analyses`)).status()).toBe(401);
    const described = await request.get(`${server.url}/api/analyses`, {
      headers: { authorization: `Bearer ${TOKEN}` },
    });
    expect((await described.json()).analyses).toContainEqual(expect.objectContaining({ name: "top-hashtags" }));

    await page.goto(`${server.url}/classifier?classify.model=bayes`);
    await page.getByLabel("Token").fill(TOKEN);
    await page.keyboard.press("Enter");
    await page.getByRole("button", { name: "Train", exact: true }).click();
    await expect(card(page, "Scores").getByRole("rowheader")).toHaveText(["Naive Bayes", /^Always/]);
    await page.reload();
    await card(page, "Confusion matrix")
      .getByRole("button", { name: /predicted as/ })
      .first()
      .click();
    await expect(page.getByRole("dialog").getByRole("listitem").first()).toBeVisible();
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Apply to the dataset" }).click();
    await expect(card(page, "Predicted classes").getByRole("listitem").first()).toBeVisible();

    await visit(page, "Topics");
    await page.getByRole("button", { name: "Use these topics as the categories" }).click();
    await expect(page.getByText("Categories predicted by a model")).toBeVisible();
  } finally {
    await server.stop();
  }
});

test("a dataset is not served beyond this machine without a token", async () => {
  const refused = await tweetlens("serve", "--dataset", "any.duckdb", "--host", "0.0.0.0");
  expect(refused).toMatchObject({ failed: true, err: expect.stringContaining("Set a token") });
  expect((await tweetlens("serve", "--token", "short")).err).toContain("16 or more");
});
