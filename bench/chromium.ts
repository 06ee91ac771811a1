import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createInterface } from "node:readline";
import { promisify } from "node:util";
import { type Page, chromium } from "@playwright/test";
import { QUIET_FLAGS, findChromium } from "../scripts/find-chromium.js";
import { seconds, whole } from "./measures";

export interface Tab {
  page: Page;
  url: string;
  version: string;
  /** The most resident memory, in bytes, that the tab's process has had since the last call. Workers run in it too. */
  peakMemory(): number;
  close(): Promise<void>;
}

async function serve(): Promise<{ url: string; stop(): void }> {
  const server = spawn(process.execPath, ["bin/tweetlens.js", "serve", "--port", "0"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  process.once("exit", () => server.kill());
  for await (const line of createInterface(server.stdout)) {
    const url = /http:\S+/.exec(line)?.[0];
    if (url) return { url, stop: () => server.kill() };
  }
  throw new Error(`The server stopped with code ${server.exitCode ?? (await once(server, "exit"))[0]}.`);
}

/** Starting `ps` takes enough time to slow what is being measured, so it is used only where there is no /proc. */
async function residentBytes(id: number): Promise<number> {
  const kilobytes = await readFile(`/proc/${id}/status`, "utf8").then(
    (status) => /VmRSS:\s*(\d+)/.exec(status)![1],
    async () => (await promisify(execFile)("ps", ["-o", "rss=", "-p", String(id)])).stdout,
  );
  return Number(kilobytes) * 1024;
}

/** Serves the built app and opens it. The profile is on disk, because a private window keeps its storage in memory. */
export async function openTab(profile: string): Promise<Tab> {
  const { url, stop } = await serve();
  const context = await chromium.launchPersistentContext(profile, {
    executablePath: findChromium(),
    args: QUIET_FLAGS,
    viewport: { width: 1440, height: 900 },
  });
  const page = context.pages()[0]!;
  page.setDefaultTimeout(30 * 60_000);
  const session = await context.browser()!.newBrowserCDPSession();

  let peak = 0;
  const sample = async (): Promise<void> => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    for (const { type, id } of processInfo) if (type === "renderer") peak = Math.max(peak, await residentBytes(id));
  };
  const sampling = setInterval(() => sample().catch(() => {}), 500);

  return {
    page,
    url,
    version: context.browser()!.version(),
    peakMemory() {
      const reached = peak || NaN;
      peak = 0;
      return reached;
    },
    async close() {
      clearInterval(sampling);
      await context.close();
      stop();
    },
  };
}

export type Action = ({ click: string } | { change: [name: string, value: string] } | { type: string }) & {
  /** Stop the clock once the cards in the window are drawn, rather than all on the page. */
  inView?: boolean;
};

/** Seconds from an action until nothing on the page is waiting for a result and the next frame has been painted. */
export async function timeToDraw(page: Page, action: Action): Promise<number> {
  const time = await page.evaluate(async (given) => {
    const start = performance.now();
    if ("click" in given) document.querySelector<HTMLElement>(`nav a[href^="${given.click}?"]`)!.click();
    else if ("type" in given) document.execCommand("insertText", false, given.type);
    else {
      const params = new URLSearchParams(location.search);
      if (given.change[1]) params.set(...given.change);
      else params.delete(given.change[0]);
      history.pushState(null, "", `?${params}`);
    }
    // The navigation's links follow the URL, so they show when React has taken the change in.
    for (let drawn = false; !drawn;) {
      if (performance.now() - start > 600_000)
        throw new Error(`Nothing was drawn in ten minutes after ${JSON.stringify(given)}.`);
      await new Promise((resolve) => setTimeout(resolve, 4));
      const current = document.querySelector("nav a[aria-current]")?.getAttribute("href");
      const arrived = current === ("click" in given ? given.click : location.pathname) + location.search;
      const waiting = document.querySelector("[aria-busy=true]");
      drawn = arrived && (!waiting || (given.inView === true && waiting.getBoundingClientRect().top > innerHeight));
    }
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return (performance.now() - start) / 1000;
  }, action);
  await page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
  const [fault] = await page.locator("main [role=alert]").allTextContents();
  if (fault) throw new Error(`The page shows an error: ${fault}`);
  return time;
}

/** Imports a file, which becomes the newest dataset, and gives the seconds from choosing it to the receipt. */
export async function importCsv({ page, url }: Tab, csv: string, rows: number): Promise<number> {
  await page.goto(url, { waitUntil: "networkidle" });
  return seconds(async () => {
    await page.locator("input[type=file]").first().setInputFiles(csv);
    await page.waitForFunction((done) => document.body.textContent.includes(done), `${whole(rows)} tweets imported`, {
      polling: 50,
    });
  });
}
