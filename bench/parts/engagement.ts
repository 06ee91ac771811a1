import { reopen, timeToDraw } from "../actions";
import { heading, line, median, megabytes, repeated, time } from "../measures";
import { tweetlens } from "../native";
import type { Setup } from "../setup";

/** The Engagement page, and profiles' signals of automation: the first computes the typical values that the others reuse. */
export async function measureEngagement(setup: Setup): Promise<void> {
  const { tab } = setup;
  const { page } = tab;
  const dataset = await setup.inTab();
  const { result } = await tweetlens<{ rows: { author: string }[] }>("query", "top-authors", await setup.onDisk());
  const authors = result.rows.map(({ author }) => author);
  heading("Engagement and profiles, until every card is drawn", "Time", "Peak memory");
  const report = (name: string, taken: number): void => line(name, time(taken), megabytes(tab.peakMemory()));

  await reopen(tab, dataset);
  tab.peakMemory();
  report("The Engagement page", await timeToDraw(page, { click: "/engagement" }));
  report("Another count", await timeToDraw(page, { change: { "engagement.count": "retweets" } }));
  report("A month", await timeToDraw(page, { change: { from: "2023-10", to: "2023-10" } }));

  await reopen(tab, dataset, "/profile");
  tab.peakMemory();
  const open = (place: number): Promise<number> =>
    timeToDraw(page, { change: { account: authors[place]!, "profile.view": "automation" } });
  report("The first profile", await open(0));
  report("Each further profile", median(await repeated(5, (round) => open(round + 1))));
}
