import { DuckDBInstance } from "@duckdb/node-api";
import { type Tab, timeToDraw } from "./chromium";
import { type Input, heading, line, seconds, time, whole } from "./measures";
import { reopen } from "./pages";

async function distinctTexts(csv: string): Promise<number> {
  const connection = await (await DuckDBInstance.create()).connect();
  const query = "SELECT count(DISTINCT regexp_replace(text, '^RT @\\w+: ', '')) FROM read_csv(?, all_varchar = true)";
  return Number((await connection.runAndReadAll(query, [csv])).getRows()[0]![0]);
}

export async function measureLabelling(tab: Tab, { rows, csv, floor }: Input): Promise<void> {
  const { page } = tab;
  const texts = await distinctTexts(csv);
  await reopen(tab);
  tab.peakMemory();
  const taken = await seconds(async () => {
    await page.getByRole("link", { name: "Sentiment" }).click();
    await page.waitForFunction(() => document.querySelector("[aria-label=Task], main [role=alert]"), null, {
      polling: 100,
    });
  });
  heading(`Labelling, ${whole(texts)} distinct texts`, "Time", "Tweets a second", "Against the floor");
  line(
    "All seven tasks, built-in models, Chromium",
    time(taken),
    whole(rows / taken),
    `${(taken / floor).toFixed(1)}×`,
  );

  await reopen(tab);
  heading("Sentiment page", "Time");
  line("First drawing", time(await timeToDraw(page, { click: "/sentiment" })));
  line("After a change of task", time(await timeToDraw(page, { change: ["tone.task", "emotion"] })));
  line("After a filter by label", time(await timeToDraw(page, { change: ["label", "sentiment=negative"] })));
}
