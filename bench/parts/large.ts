import { type Action, importFile, label, reopen, timeToDraw, train } from "../actions";
import { handleOf } from "../input/invented";
import { heading, line, megabytes, ratio, seconds, time, whole } from "../measures";
import type { Setup } from "../setup";

const PAGES = "activity places categories hashtags words links users tweets compare networks topics".split(" ");

/** Imports ten times the usual rows, compares that with an import of the usual size, then opens every page once. */
export async function measureLarge(setup: Setup): Promise<void> {
  const { tab, rows } = setup;
  const usual = await setup.file("csv");
  const large = await setup.file("csv", rows * 10);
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
  for (const view of ["recurring", "bursts"])
    report(`topics: ${view}`, await draw({ change: { "topics.view": view } }));
  await draw({ click: "/networks" });
  report("networks: coordination", await draw({ change: { "networks.view": "coordination" } }));
  await draw({ click: "/profile" });
  report("profile", await draw({ change: { account: handleOf(3) } }));
  await draw({ change: { "classify.model": "bayes" } });
  await draw({ click: "/classifier" });
  report("classifier: naive Bayes", (await train(tab.page)).seconds);
  report("sentiment, with labelling", await label(tab.page));
}
