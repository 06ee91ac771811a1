import { reopen, timeToDraw } from "../actions";
import type { Tab } from "../chromium";
import { heading, line, median, megabytes, seconds, time, whole } from "../measures";
import type { Setup } from "../setup";

/** The seconds between frames while the graph is dragged. */
async function frameTime({ page }: Tab): Promise<number> {
  const box = (await page.getByRole("img", { name: "The graph" }).boundingBox())!;
  await page.mouse.move(box.x + 20, box.y + 20);
  await page.mouse.down();
  const times: number[] = [];
  for (let step = 1; step <= 20; step++) {
    const move = async (): Promise<void> => {
      await page.mouse.move(box.x + 20 + step * 5, box.y + 20);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    };
    times.push(await seconds(move));
  }
  await page.mouse.up();
  return median(times);
}

/** Features that have no Spark counterpart in the benchmark. */
export async function measureResearch(setup: Setup): Promise<void> {
  const { tab } = setup;
  const { page } = setup.tab;
  const dataset = await setup.inTab();
  heading("Topics, networks, comparison and export", "Time", "Peak memory");
  const report = (name: string, taken: number): void => line(name, time(taken), megabytes(tab.peakMemory()));
  const opened = async (name: string, route: string, change: Record<string, string> = {}): Promise<void> => {
    await reopen(tab, dataset, "/activity");
    await timeToDraw(page, { change });
    tab.peakMemory();
    report(name, await timeToDraw(page, { click: route }));
  };
  await opened("Recurring topics, with tagging", "/topics", { "topics.view": "recurring" });
  await opened("Bursts", "/topics", { "topics.view": "bursts" });
  for (const by of ["retweet", "link", "text"])
    await opened(`Coordination by ${by}`, "/networks", { "networks.view": "coordination", "coordination.by": by });
  for (const nodes of [1000, 10_000])
    await opened(`The retweet graph, up to ${whole(nodes)} nodes`, "/networks", { "network.nodes": String(nodes) });
  line(
    `A step of dragging it (${(await page.locator("main h2 + p").first().innerText()).split(" in ")[0]})`,
    time(await frameTime(tab)),
    "",
  );
  await opened("Compare, two categories", "/compare");

  await page.getByRole("button", { name: "Export" }).click();
  report(
    "Export of every tweet as CSV",
    await seconds(() =>
      Promise.all([page.waitForEvent("download"), page.getByRole("button", { name: "Download", exact: true }).click()]),
    ),
  );
}
