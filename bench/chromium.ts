import { type Page, chromium } from "@playwright/test";
import { QUIET_FLAGS, findChromium } from "../scripts/find-chromium.js";
import { serve } from "../scripts/start-server";
import { watchMemory } from "./memory";

export interface Tab {
  page: Page;
  url: string;
  version: string;
  /** The most resident memory, in bytes, that the tab's process has had since the last call. Workers run in it too. */
  peakMemory(): number;
  close(): Promise<void>;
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
  page.setDefaultTimeout(15 * 60_000);
  const session = await context.browser()!.newBrowserCDPSession();

  const memory = watchMemory(async () => {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    return processInfo.flatMap(({ type, id }) => (type === "renderer" ? [id] : []));
  });
  return {
    page,
    url,
    version: context.browser()!.version(),
    peakMemory: memory.peak,
    async close() {
      memory.stop();
      await context.close();
      await stop();
    },
  };
}
