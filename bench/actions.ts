// User actions in the browser, each timed until its result is drawn.
import type { Page } from "@playwright/test";
import type { Tab } from "./chromium";
import { type Timed, seconds, whole } from "./measures";

/** A click in the navigation, a change of URL parameters (an empty value removes one), or typing. */
export type Action = { click: string } | { change: Record<string, string | string[]> } | { type: string };

async function failOnAlert(page: Page): Promise<void> {
  const [message] = await page.locator("main [role=alert]").allTextContents();
  if (message) throw new Error(`The page shows an error: ${message}`);
}

/** Seconds from an action until nothing on the page is waiting for a result and the next frame has been painted. */
export async function timeToDraw(page: Page, action: Action): Promise<number> {
  const time = await page.evaluate(async (given) => {
    const start = performance.now();
    if ("click" in given) document.querySelector<HTMLElement>(`nav a[href^="${given.click}?"]`)!.click();
    else if ("type" in given) document.execCommand("insertText", false, given.type);
    else {
      const params = new URLSearchParams(location.search);
      for (const [name, value] of Object.entries(given.change)) {
        params.delete(name);
        for (const one of [value].flat()) if (one) params.append(name, one);
      }
      history.pushState(null, "", `?${params}`);
    }
    // The navigation's links follow the URL, so they show when React has rendered the change.
    for (let drawn = false; !drawn;) {
      if (performance.now() - start > 1_200_000)
        throw new Error(`Nothing was drawn in twenty minutes after ${JSON.stringify(given)}.`);
      await new Promise((resolve) => setTimeout(resolve, 4));
      const current = document.querySelector("nav a[aria-current]")?.getAttribute("href");
      const arrived = current === ("click" in given ? given.click : location.pathname) + location.search;
      drawn = arrived && !document.querySelector("[aria-busy=true]");
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return (performance.now() - start) / 1000;
  }, action);
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
  await failOnAlert(page);
  return time;
}

/** Loads a page afresh, so that neither DuckDB nor the app has anything cached, and waits until it is drawn. */
export async function reopen({ page, url }: Tab, dataset: string, route = "/overview"): Promise<void> {
  await page.goto(`${url}${route}?dataset=${dataset}`);
  await page.waitForFunction(
    () => document.querySelector("output")?.textContent && !document.querySelector("[aria-busy=true]"),
    null,
    { polling: 20 },
  );
  await failOnAlert(page);
}

/** Imports a file, timed from choosing it until the Overview has its figures and its first chart. */
export async function importFile(tab: Tab, path: string, rows: number): Promise<Timed & { dataset: string }> {
  const { page, url } = tab;
  await page.goto(url, { waitUntil: "networkidle" });
  tab.peakMemory();
  const taken = await seconds(async () => {
    await page.locator("input[type=file]").first().setInputFiles(path);
    await page.waitForFunction(() => document.querySelector("a.button-primary, main [role=alert]"), null, {
      polling: 50,
    });
    await failOnAlert(page);
    await page.evaluate(() => document.querySelector<HTMLElement>("a.button-primary")!.click());
    await page.waitForFunction(() => document.querySelector("main .recharts-surface"), null, { polling: 20 });
  });
  const count = await page.getByLabel("Selected tweets").innerText();
  if (count !== `${whole(rows)} tweets`) throw new Error(`The tab imported ${count}, and not ${whole(rows)}.`);
  return { seconds: taken, memory: tab.peakMemory(), dataset: new URL(page.url()).searchParams.get("dataset")! };
}

/** Presses Train on the Classifier, and gives the time until the scores are drawn, with the first model's F1. */
export async function train(page: Page): Promise<{ seconds: number; f1: number }> {
  const taken = await seconds(async () => {
    await page.getByRole("button", { name: "Train", exact: true }).click();
    await page.waitForFunction(() => document.querySelector("main [role=alert], tbody th"), null, { polling: 50 });
  });
  await failOnAlert(page);
  const f1 = parseFloat(await page.locator("tbody td").first().innerText());
  // Delete the saved run. Otherwise the next round would find its scores and appear to finish at once.
  await page.getByRole("button", { name: "Delete this run" }).click();
  await page.getByText("Train to see how well").waitFor();
  return { seconds: taken, f1 };
}

/** Opens the Sentiment page of a dataset with no labels, and gives the time until it has them. */
export async function label(page: Page): Promise<number> {
  const taken = await seconds(async () => {
    await page.getByRole("link", { name: "Sentiment" }).click();
    await page.waitForFunction(() => document.querySelector("[aria-label=Task], main [role=alert]"), null, {
      polling: 100,
    });
  });
  await failOnAlert(page);
  return taken;
}
