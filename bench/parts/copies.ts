import { reopen, timeToDraw } from "../actions";
import { heading, line, median, megabytes, time } from "../measures";
import type { Setup } from "../setup";

const TRACED_TWEETS = 5;

/** The targets at 1.2 million tweets: the groups in 20 s and 1.5 GB, and one text's copies in about a second. */
export async function measureCopies(setup: Setup): Promise<void> {
  const { tab } = setup;
  const { page } = tab;
  const dataset = await setup.inTab();
  heading("Copies", "Time", "Peak memory");
  const report = (name: string, taken: number): void => line(name, time(taken), megabytes(tab.peakMemory()));

  await reopen(tab, dataset, "/words");
  tab.peakMemory();
  report("Grouping every tweet", await timeToDraw(page, { click: "/copies" }));
  const texts = await page.locator("main ol > li > div > button").allInnerTexts();
  const times: number[] = [];
  for (const text of texts.slice(0, TRACED_TWEETS))
    times.push(await timeToDraw(page, { change: { "copies.text": text } }));
  if (times.length > 0) report(`The copies of one text, median of the ${times.length} most copied`, median(times));

  await reopen(tab, dataset, "/words");
  await timeToDraw(page, { change: { "networks.view": "coordination", "coordination.by": "similar-text" } });
  tab.peakMemory();
  report("Coordination by similar text", await timeToDraw(page, { click: "/networks" }));
}
