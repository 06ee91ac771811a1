import { label, reopen, timeToDraw } from "../actions";
import { heading, line, megabytes, time, whole } from "../measures";
import type { Setup } from "../setup";

export async function measureLabelling(setup: Setup): Promise<void> {
  const { tab, rows } = setup;
  const { page } = setup.tab;
  const dataset = await setup.inTab();
  await reopen(tab, dataset);
  tab.peakMemory();
  const taken = await label(page);
  heading("Labels", "Time", "Peak memory");
  const report = (name: string, duration: number): void => line(name, time(duration), megabytes(tab.peakMemory()));
  report(`Labelling for all seven tasks (${whole(rows / taken)} tweets a second)`, taken);
  await reopen(tab, dataset);
  report("The Sentiment page", await timeToDraw(page, { click: "/sentiment" }));
  report("After a change of task", await timeToDraw(page, { change: { "tone.task": "emotion" } }));
  report("After a filter by label", await timeToDraw(page, { change: { label: "sentiment=negative" } }));
}
