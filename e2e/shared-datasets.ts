// Datasets that several tests start from. The first test of a run imports one, and the others get a copy of its files.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { type Page, expect, test } from "@playwright/test";
import { readStorage, writeStorage } from "./browser-storage";
import { FLOOD, openFiles } from "./dashboard";

/** Playwright empties the output folder before each run, so a copy never outlives the build that wrote it. */
const copyPath = (name: string) => join(test.info().project.outputDir, `${name}.storage`);

async function saveCopy(page: Page, name: string) {
  // Another worker may read the copy at any moment, so it must appear complete.
  const draft = `${copyPath(name)}.${process.pid}`;
  mkdirSync(test.info().project.outputDir, { recursive: true });
  writeFileSync(draft, serialize(await readStorage(page)));
  renameSync(draft, copyPath(name));
}

async function openCopy(page: Page, name: string) {
  await writeStorage(page, deserialize(readFileSync(copyPath(name))));
  await page.goto("/overview");
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible();
  await expect(page).toHaveURL(/dataset=/);
}

/** Imports the sample as a user does. */
export async function importSample(page: Page) {
  await Promise.all([page.waitForEvent("worker"), page.goto("/")]);
  await page.getByRole("button", { name: "Open the sample" }).click();
  await expect(page.getByRole("heading", { name: "Overview" })).toBeVisible({ timeout: 120_000 });
  await saveCopy(page, "sample");
}

/** Opens the Overview of the sample, in storage that the test is free to change. */
export async function openSample(page: Page) {
  await (existsSync(copyPath("sample")) ? openCopy(page, "sample") : importSample(page));
}

/** The same for fixtures/flood. A test that only reads it should use the `flood` fixture, which shares one tab. */
export async function openFlood(page: Page) {
  if (existsSync(copyPath("flood"))) return openCopy(page, "flood");
  await openFiles(page, FLOOD);
  await saveCopy(page, "flood");
}
