import { reopen, timeToDraw } from "../actions";
import { heading, line, megabytes, seconds, time } from "../measures";
import type { Setup } from "../setup";

const ORDERS: [name: string, change: Record<string, string>][] = [
  ["Random order", { "tweets.sort": "random" }],
  ["Sorted by author", { "tweets.sort-by": "author" }],
  ["Sorted by text", { "tweets.sort-by": "text" }],
  ["Distinct texts, most repeated first", { "tweets.sort": "repeats" }],
];

/** The reader's orders, and a tweet's panel. */
export async function measureReader(setup: Setup): Promise<void> {
  const dataset = await setup.inTab();
  const { tab } = setup;
  const { page } = tab;
  heading("The reader", "Time", "Peak memory");
  const report = (name: string, taken: number): void => line(name, time(taken), megabytes(tab.peakMemory()));
  for (const [name, change] of ORDERS) {
    await reopen(tab, dataset, "/tweets");
    tab.peakMemory();
    report(name, await timeToDraw(page, { change }));
  }

  const drawn = async (selector: string): Promise<unknown> =>
    page.waitForFunction((wanted) => document.querySelector(wanted), selector, { polling: 10 });
  await page.getByRole("link", { name: "Details" }).first().focus();
  const opening = await seconds(async () => {
    await page.keyboard.press("Enter");
    await drawn("[role=dialog] article");
  });
  report("Opening a tweet's panel", opening);
  const rest = await seconds(() => drawn("[role=dialog]:not(:has([aria-busy=true]))"));
  report("Until it has the thread, retweets and near-copies", opening + rest);
}
