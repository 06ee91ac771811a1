import { rmSync } from "node:fs";
import { join } from "node:path";
import { type Action, importFile, reopen, timeToDraw, train } from "../actions";
import { handleOf } from "../input/invented";
import { heading, line, megabytes, ratio, seconds, time, whole } from "../measures";
import { tweetlens } from "../native";
import type { Setup } from "../setup";

const PAGES = "activity places categories hashtags words links users tweets compare networks topics".split(" ");

/** Ten times the rows: the import against that of the usual size just before it, and then every page, each once. */
export async function measureLarge(setup: Setup): Promise<void> {
  const { tab, rows, scratch } = setup;
  const [usual, large, out] = [await setup.file("csv"), await setup.file("csv", rows * 10), join(scratch, "large.duckdb")];
  await setup.stopSpark();
  heading(`${whole(rows * 10)} tweets`, "Time", `Against ${whole(rows)}`, "Peak memory");
  const [few, many] = [await tweetlens("import", usual, "--out", out), await tweetlens("import", large, "--out", out)];
  rmSync(out);
  line("Import, command line", time(many.seconds), ratio(many.seconds, few.seconds), megabytes(many.memory));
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
  for (const view of ["recurring", "bursts"]) report(`topics: ${view}`, await draw({ change: { "topics.view": view } }));
  await draw({ click: "/profile" });
  report("profile", await draw({ change: { author: handleOf(3) } }));
  await draw({ change: { author: "", "classify.model": "logistic", "classify.compare-leaks": "false" } });
  await draw({ click: "/classifier" });
  report("classifier: logistic regression", (await train(tab.page)).seconds);
  report("sentiment, with labelling", await draw({ click: "/sentiment" }));
}
