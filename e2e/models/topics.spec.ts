import { type Page, expect } from "@playwright/test";
import { storedFiles } from "../browser-storage";
import { card, choose, test, textFile, visit } from "../dashboard";
import { openSample } from "../shared-datasets";

const settled = (page: Page) => expect(page.locator("[aria-busy=true]")).toHaveCount(0);

test("the sample's themes, recurring topics and bursts", async ({ page }) => {
  await openSample(page);

  await test.step("LDA can be cancelled, named and used as the categories", async () => {
    await visit(page, "Topics");
    const topics = card(page, "Topics");
    await expect(topics.getByRole("textbox")).toHaveCount(8);
    await expect(topics).toContainText(/in other languages than English.*Left out: “orvella”/);
    await expect(card(page, "Topics over time")).toContainText(/rises to \d+% of/);
    await expect(card(page, "Typical tweets").getByRole("list")).toHaveCount(8);
    await page.getByRole("button", { name: "Advanced" }).click();
    await page.getByLabel("Iterations").selectOption("1000");
    await page.getByRole("button", { name: "Cancel" }).click();
    await expect(page.getByRole("button", { name: "Start again" })).toBeVisible();
    await page.getByLabel("Iterations").selectOption("30");

    await page.getByRole("button", { name: "Suggest a number of topics" }).click();
    await expect(page.getByRole("button", { name: /^Use \d+ \(suggested\)$/ })).toHaveCount(1);
    await page.getByRole("button", { name: /^Use 4\b/ }).click();
    await expect(topics.getByRole("textbox")).toHaveCount(4);
    await page.getByLabel("Name of topic 1").fill("<b>Mine</b>");
    await page.keyboard.press("Enter");
    await topics
      .getByRole("button", { name: /% of tweets$/ })
      .first()
      .click();
    const size = /[\d,]+/.exec(
      await page
        .getByRole("dialog")
        .getByText(/with this as their main topic/)
        .innerText(),
    )![0];
    await page.keyboard.press("Escape");
    await page.getByRole("button", { name: "Use these topics as the categories" }).click();
    await expect(page.getByText("Categories predicted by a model")).toBeVisible();
    await visit(page, "Categories");
    await expect(card(page, "Categories").getByRole("listitem").first()).toContainText(`<b>Mine</b>${size}`, {
      ignoreCase: true,
    });
  });

  await test.step("recurring topics take aliases, lead to their tweets and print", async () => {
    await visit(page, "Topics");
    await page.getByRole("tab", { name: "Recurring" }).click();
    const recurring = card(page, "Recurring topics");
    await expect(recurring.getByRole("heading", { name: "In 3 frames" })).toBeVisible();
    expect((await storedFiles(page)).filter((name) => name.endsWith(".cache"))).toHaveLength(1);

    await expect(recurring).toContainText("Left out: “orvella”");
    await expect(recurring.getByRole("button", { name: /\borvella\b/ })).toHaveCount(0);
    await recurring.getByRole("button", { name: /^More/ }).click();
    await page.getByRole("menuitem", { name: "How it is computed" }).click();
    await expect(page.getByRole("dialog")).toContainText(/recurring-topics FILE… --top \d+ --skip-collection-terms/);
    await page.keyboard.press("Escape");
    await page.getByLabel("Leave out collection terms").uncheck();
    await expect(page).toHaveURL(/recurring-topics\.skip-collection-terms=false/);
    await expect(recurring.getByRole("button", { name: /\borvella\b/ }).first()).toBeVisible();

    await page.getByRole("button", { name: "Advanced" }).click();
    await page.getByRole("button", { name: /^Aliases/ }).click();
    await choose(
      page,
      page.getByRole("button", { name: "Load a CSV" }),
      textFile("a.csv", "from;to\r\nStormOrvella;tempest\r\n"),
    );
    await expect(page.getByRole("textbox", { name: "Aliases" })).toHaveValue(
      "coronavirus → covid19\ncovid → covid19\nsars-cov-2 → covid19\nstormorvella → tempest",
    );
    await page.getByRole("button", { name: "Apply" }).click();
    await recurring.getByRole("button", { name: "tempest" }).first().click();
    await expect(page.getByRole("dialog").getByRole("listitem").first()).toContainText(/#StormOrvella/i);
    await page.keyboard.press("Escape");

    await page.emulateMedia({ media: "print" });
    await expect(page.getByRole("navigation")).toBeHidden();
    await expect(page.getByText(/^Frames of 1 day; minimum support 1%.*stormorvella → tempest/)).toBeVisible();
    await expect(card(page, "Topics by frame")).toBeVisible();
    await page.emulateMedia({ media: null });

    await page.getByLabel("Minimum count").fill("100000");
    await page.keyboard.press("Enter");
    await expect(recurring).toContainText("Lower the minimum support or the minimum count");
  });

  await test.step("a burst leads to its tweets", async () => {
    await page.getByRole("tab", { name: "Bursts" }).click();
    await settled(page);
    const burst = card(page, "Bursts").getByRole("link", { name: /^#/ }).first();
    const [tag] = (await burst.innerText()).split(/\s/);
    await burst.click();
    await expect(page.getByRole("article").first()).toContainText(tag!, { ignoreCase: true });
    await expect(page.getByRole("group", { name: "Active filters" })).toContainText("Dates");
  });
});
