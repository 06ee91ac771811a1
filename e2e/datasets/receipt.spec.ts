import { expect } from "@playwright/test";
import { openDashboard, test, textFile, upload, visit } from "../dashboard";

test("the receipt shows how an unknown layout was read, and a warning's fix imports it again", async ({ page }) => {
  const post = (by: string, words: string, seen: string) => ({ author: { displayName: by }, body: words, seen });
  const posts = [
    post("Harbour", "The pier is open", "2025-03-04T09:00Z"),
    post("Harbour", "Reeds are cut", "2025-03-05T09:00Z"),
  ];
  await upload(page, textFile("export.json", JSON.stringify({ result: { edges: posts } })));
  const receipt = page.getByRole("region", { name: "Receipt" });
  await expect(receipt).toContainText("The posts were found under result.edges.");
  await expect(receipt).toContainText("Author's name ← author.displayName");
  await expect(receipt).toContainText('No tweet has a time, though "seen" looks like dates.');

  await receipt.getByRole("button", { name: 'Read time from "seen"' }).click();
  await expect(receipt).toContainText("Harbour4 Mar 2025, 09:00 UTCThe pier is open");
  await expect(receipt).not.toContainText("No tweet has a time");

  await openDashboard(page);
  await visit(page, "Users");
  await expect(page.getByRole("main")).toContainText("Harbour is the only author");
  await expect(page.getByRole("main")).not.toContainText("@Harbour");
});
