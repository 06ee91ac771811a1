// npm run bench [-- --quick | --rows N] [--only PART]. docs/performance.md describes the method.
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { importCsv, openTab } from "./chromium";
import { measureClassifier } from "./classifier";
import { generateCsv } from "./generate-csv";
import { measureLabelling } from "./labelling";
import { heading, line, time, whole } from "./measures";
import { bareLoad, commandLineImport } from "./native";
import { measurePages } from "./pages";
import { measureResearch } from "./research";
import { measureTopics } from "./topics";

const PARTS = {
  pages: measurePages,
  research: measureResearch,
  labelling: measureLabelling,
  classifier: measureClassifier,
  topics: measureTopics,
};

const { values: flags } = parseArgs({
  options: { quick: { type: "boolean" }, rows: { type: "string" }, only: { type: "string", multiple: true } },
});
const rows = Number(flags.rows ?? (flags.quick ? 120_000 : 1_200_000));
const csv = await generateCsv(rows);
const scratch = mkdtempSync(join(tmpdir(), "tweetlens-bench-"));
const floor = await bareLoad(csv, scratch);
const cli = await commandLineImport(csv, scratch);
const tab = await openTab(join(scratch, "profile"));
try {
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}, Chromium ${tab.version}`,
  );
  console.log(
    `${whole(statSync(csv).size / 1e6)} MB of CSV: ${Object.entries(cli.sizes)
      .map(([name, count]) => `${whole(count)} ${name}`)
      .join(", ")}`,
  );
  const imported = await importCsv(tab, csv, rows);
  const importMemory = tab.peakMemory();

  heading("Import", "Time", "Rows a second", "Against the floor");
  const times = {
    "Native DuckDB, bare load (the floor)": floor,
    "Tweetlens, command line": cli.time,
    "Tweetlens, Chromium": imported,
  };
  for (const [name, taken] of Object.entries(times))
    line(name, time(taken), whole(rows / taken), `${(taken / floor).toFixed(1)}×`);
  const memory = new Map([["import", importMemory]]);
  for (const [name, measure] of Object.entries(PARTS)) {
    if (flags.only && !flags.only.includes(name)) continue;
    await measure(tab, { rows, scale: rows / 1_200_000, csv, floor });
    if (name === "pages" || name === "labelling") memory.set(name, tab.peakMemory());
  }
  heading("Part", "Peak memory of the tab");
  for (const [name, bytes] of memory) line(name, `${whole(bytes / 1e6)} MB`);
} finally {
  await tab.close();
  rmSync(scratch, { recursive: true, force: true });
}
