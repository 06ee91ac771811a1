import { type Action, importFile, label, reopen, timeToDraw, train } from "../actions";
import { handleOf } from "../input/invented";
import { heading, line, megabytes, ratio, seconds, time, whole } from "../measures";
import type { Setup } from "../setup";

const PAGES = "activity places categories hashtags words links users tweets compare networks".split(" ");

/** Ten times the rows: the import against that of the usual size just before it, and then every page, each once. */
export async function measureLarge(setup: Setup): Promise<void> {
  const { tab, rows } = setup;
  const [usual, large] = [await setup.file("csv"), await setup.file("csv", rows * 10)];
  await setup.stopSpark();
  heading(`${whole(rows * 10)} tweets`, "Time", `Against ${whole(rows)}`, "Peak memory");
  const before = await importFile(tab, usual, rows);
  const { dataset, ...imported } = await importFile(tab, large, rows * 10);
  const growth = ratio(imported.seconds, before.seconds);
  line("Chromium, to the first chart", time(imported.seconds), growth, megabytes(imported.memory));

  const report = (name: string, taken: number): void => line(name, time(taken), "", megabytes(tab.peakMemory()));
  const draw = (action: Action): Promise<number> => timeToDraw(tab.page, action);
  report("Reopening, until the Overview is drawn", await seconds(() => reopen(tab, dataset)));
  report("The Overview of a week", await draw({ change: { from: "2023-10-08", to: "2023-10-14" } }));
  await draw({ change: { from: "", to: "" } });
  for (const name of PAGES) report(name, await draw({ click: `/${name}` }));
  await draw({ click: "/profile" });
  report("profile", await draw({ change: { author: handleOf(3) } }));

  // Long work starts in a fresh tab, since WebAssembly keeps whatever memory the work before it took.
  const afresh = async (name: string, route: string, work?: () => Promise<number>): Promise<void> => {
    await tab.page.goto("about:blank");
    tab.peakMemory();
    const opening = await seconds(() => reopen(tab, dataset, route));
    report(name, work ? await work() : opening);
  };
  await afresh("LDA, from loading the page", "/topics");
  await afresh("Recurring topics, likewise", "/topics?topics.view=recurring");
  await afresh("Bursts, likewise", "/topics?topics.view=bursts");
  await afresh("Coordination, likewise", "/networks?networks.view=coordination");
  await afresh("Naive Bayes", "/classifier?classify.model=bayes", async () => (await train(tab.page)).seconds);
  await afresh("Labelling", "/words", () => label(tab.page));
  report("sentiment", await seconds(() => tab.page.waitForFunction(() => !document.querySelector("[aria-busy=true]"))));
}
