import { MODELS, MODEL_NAMES } from "../lib/ml/classifier/model-names";
import { type Tab, importCsv, timeToDraw } from "./chromium";
import { generateCsv } from "./generate-csv";
import { type Input, heading, line, seconds, time, whole } from "./measures";
import { reopen } from "./pages";

export async function measureClassifier(tab: Tab, { scale, floor }: Input): Promise<void> {
  const { page } = tab;
  const rows = Math.round(680_000 * scale);
  await importCsv(tab, await generateCsv(rows, 2), rows);
  heading(
    `Classifier, two classes of ${whole(rows)} tweets`,
    "Click to scores",
    "Against the floor",
    "Training alone",
    "F1",
    "Peak memory",
  );
  for (const model of MODELS) {
    await reopen(tab);
    await timeToDraw(page, { click: "/classifier" });
    await timeToDraw(page, { change: ["classify.model", model] });
    await timeToDraw(page, { change: ["classify.compare-leaks", "false"] });
    tab.peakMemory();
    const taken = await seconds(async () => {
      await page.getByRole("button", { name: "Train", exact: true }).click();
      await page.waitForFunction(
        (name) =>
          document.querySelector("main [role=alert]") ?? document.querySelector("tbody th")?.textContent === name,
        MODEL_NAMES[model],
        { polling: 50 },
      );
    });
    const cells = await page.locator("tbody tr").first().getByRole("cell").allInnerTexts();
    line(
      MODEL_NAMES[model],
      time(taken),
      `${(taken / floor).toFixed(1)}×`,
      cells.at(-1)!,
      cells[0]!,
      `${whole(tab.peakMemory() / 1e6)} MB`,
    );
  }
}
