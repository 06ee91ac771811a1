// Takes the README's screenshot of the sample: npx tsx scripts/screenshot.ts, after a build.
import { openTab } from "../bench/chromium";

const { page, url, close } = await openTab("");
await page.setViewportSize({ width: 1440, height: 1130 });
await page.goto(url, { waitUntil: "networkidle" });
await page.getByRole("button", { name: "Open the sample" }).click();
await page.getByText("English leads").waitFor();
await page.waitForTimeout(1000);
await page.screenshot({ path: "docs/overview.png" });
await close();
