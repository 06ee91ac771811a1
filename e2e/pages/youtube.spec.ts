import { expect } from "@playwright/test";
import { GOOD_KEY, youtubeServer } from "../../lib/testing/youtube-server";
import { card, choose, downloadOf, test, textFile, visit } from "../dashboard";
import { openFlood } from "../shared-datasets";

const GOOGLE = "https://www.googleapis.com";

test("videos are checked on request, and the answers are kept without the key", async ({ page, errors }) => {
  const server = await youtubeServer({ aaaaaaaaaaa: "processed", bbbbbbbbbbb: "rejected" });
  // The page's calls are answered by the local server, and never leave this machine.
  await page.route(`${GOOGLE}/**`, async (route) =>
    route.fulfill({ response: await route.fetch({ url: route.request().url().replace(GOOGLE, server.origin) }) }),
  );
  await openFlood(page);
  await visit(page, "Links");
  const videos = card(page, "YouTube videos");
  const dialog = page.getByRole("dialog");
  await videos.getByRole("button", { name: "Check availability" }).click();
  await expect(dialog).toContainText("This sends the ids of 3 videos to Google");
  expect(server.calls).toEqual([]);

  for (const [key, outcome] of [
    ["wrong", "does not accept this key"],
    [GOOD_KEY, "Checked and saved: 3 videos."],
  ]) {
    await dialog.getByLabel("API key").fill(key);
    await dialog.getByRole("button", { name: "Check", exact: true }).click();
    await expect(dialog).toContainText(outcome);
  }
  await server.close();
  await page.reload();
  await expect(videos).toContainText(/No longer available: 2 of 3 videos \(67%\)\. Last checked \d+ \w+ \d{4}\./);
  const stored = await page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle("tweetlens");
    const texts = await Array.fromAsync(folder.values(), async (handle) =>
      (await (handle as FileSystemFileHandle).getFile()).text(),
    );
    return [location.href, JSON.stringify(localStorage), ...texts].join().replaceAll("\0", "");
  });
  expect([stored.includes("unavailable"), stored.includes(GOOD_KEY)]).toEqual([true, false]);

  // A file of statuses takes the place of a key, and adds to what is known.
  await videos.getByRole("button", { name: "Check availability" }).click();
  await choose(page, dialog.getByRole("button", { name: "Use a CSV of statuses" }), [
    textFile("statuses.csv", "video_id,status\nccccccccccc,available\n"),
  ]);
  await expect(dialog).toContainText("Added to the dataset");
  await dialog.getByRole("button", { name: "Done" }).click();
  await expect(videos).toContainText("No longer available: 1 of 3 videos (33%).");
  expect((await downloadOf(videos, "CSV")).bytes.toString()).toMatch(
    /aaaaaaaaaaa,1,available,20.*\r\nbbbbbbbbbbb,1,unavailable,20.*\r\nccccccccccc,1,available,\r\n/,
  );

  expect(errors.splice(0).map((url) => url.split("?")[0])).toEqual(Array(2).fill(`${GOOGLE}/youtube/v3/videos`));
});
