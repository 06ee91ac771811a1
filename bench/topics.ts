import { type Tab, importCsv, timeToDraw } from "./chromium";
import { generateCsv } from "./generate-csv";
import { type Input, heading, line, time, whole } from "./measures";
import { reopen } from "./pages";

/** Opens the Topics page afresh with these parameters, and times it until it is drawn. */
async function timed(tab: Tab, { floor }: Input, name: string, ...changes: [string, string][]): Promise<void> {
  await reopen(tab);
  for (const change of changes) await timeToDraw(tab.page, { change });
  tab.peakMemory();
  const taken = await timeToDraw(tab.page, { click: "/topics" });
  const finding = await tab.page.locator("main h2 + p").first().innerText();
  line(name, time(taken), `${(taken / floor).toFixed(1)}×`, `${whole(tab.peakMemory() / 1e6)} MB`, finding);
}

export async function measureTopics(tab: Tab, input: Input): Promise<void> {
  const [few, many] = [Math.round(300_000 * input.scale), Math.round(1_600_000 * input.scale)];
  heading("Topics", "Click to drawing", "Against the floor", "Peak memory", "Finding");
  await importCsv(tab, await generateCsv(few), few);
  await timed(tab, input, `LDA, 10 topics, ${whole(few)} tweets`, ["lda-topics.topics", "10"]);

  await importCsv(tab, await generateCsv(many), many);
  const recurring: [string, string] = ["topics.view", "recurring"];
  await timed(tab, input, `Recurring topics, ${whole(many)} tweets, with tagging`, recurring);
  await timed(tab, input, "The same, with the tags kept", recurring);
  // The invented English words are drawn independently, so it takes a lower support for many to need tagging.
  const low: [string, string][] = [
    recurring,
    ["language", "en"],
    ["recurring-topics.min-support", "0.003"],
    ["recurring-topics.min-count", "10"],
  ];
  await timed(tab, input, "Its English tweets at a support of 0.3%, with tagging", ...low);
  await timed(tab, input, "The same, with the tags kept", ...low);
  await timed(tab, input, `Bursts, ${whole(many)} tweets`, ["topics.view", "bursts"]);
}
