import { statSync } from "node:fs";
import { join } from "node:path";
import type { Row } from "../../lib/dataset/sql";
import { importFile } from "../actions";
import { requireSame } from "../answers";
import type { Format } from "../input/files";
import { heading, line, megabytes, ratio, repeated, summarise, time, whole } from "../measures";
import { bareLoad, tweetlens } from "../native";
import type { Setup } from "../setup";

/** Times a raw file to the first chart. The four contenders alternate, so that machine noise affects them equally. */
export async function measureLoading(setup: Setup, format: Format): Promise<void> {
  const { tab, rows, scratch } = setup;
  const path = await setup.file(format);
  const out = join(scratch, `${format}.duckdb`);
  await setup.loadInSpark(await setup.file(format, rows / 10));

  const runs = await repeated(setup.rounds, async () => {
    const floor = await bareLoad(path, scratch);
    const imported = await tweetlens("import", path, "--out", out);
    const chart = await tweetlens<{ rows: Row[] }>("query", "timeline", out, "--unit", "day");
    const browser = await importFile(tab, path, rows);
    const spark = await setup.loadInSpark(path);
    requireSame("timeline", chart.result.rows, spark.result.timeline!);
    const summary = await tweetlens<{ rows: Row[] }>("query", "summary", out);
    requireSame("summary", summary.result.rows, spark.result.summary!);
    if (format === "csv") setup.imported = { inTab: browser.dataset, onDisk: out };
    return { floor, imported, cli: { ...imported, seconds: imported.seconds + chart.seconds }, browser, spark };
  });

  const of = (side: keyof (typeof runs)[0]): ReturnType<typeof summarise> => summarise(runs.map((run) => run[side]));
  const title = `${whole(rows)} tweets, ${megabytes(statSync(path).size)} of ${format === "csv" ? "CSV" : "JSON"}`;
  heading(title, "Time", "Faster than Spark", "Against the floor", "Peak memory");
  for (const [name, { seconds, memory }] of Object.entries({
    "Spark, to the first chart's rows": of("spark"),
    "Chromium, to the first chart": of("browser"),
    "Command line, to the first chart's rows": of("cli"),
    "Command line, the import alone": of("imported"),
    "Native DuckDB, bare load (the floor)": of("floor"),
  }))
    line(
      name,
      time(seconds),
      ratio(of("spark").seconds, seconds),
      ratio(seconds, of("floor").seconds),
      megabytes(memory),
    );
}
