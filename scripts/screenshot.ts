// Takes the README's screenshots of the sample: npx tsx scripts/screenshot.ts, after a build.
import { openTab } from "../bench/chromium";

const { page, url, close } = await openTab("");

async function take(name: string, awaited: string): Promise<void> {
  await page.getByRole("navigation").getByRole("link", { name }).click();
  await page.getByText(awaited).first().waitFor();
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true], [role=progressbar]"));
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/${name.toLowerCase()}.png` });
}

page.setDefaultTimeout(120_000);
await page.setViewportSize({ width: 1440, height: 1130 });
await page.goto(url, { waitUntil: "networkidle" });
await page.getByRole("button", { name: "Open the sample" }).click();
// Sentiment labels the tweets, after which the Overview can find the shift in them.
await take("Sentiment", "Most confident examples");
await take("Overview", "Shift in sentiment.");
await page.emulateMedia({ colorScheme: "dark" });
await take("Networks", "Most central");
await close();
