// npm run bench [-- --quick | --rows N] [--real FOLDER] [--only PART]... docs/performance.md describes the method.
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { openTab } from "./chromium";
import { measureClassifier } from "./parts/classifier";
import { measureCluster } from "./parts/cluster";
import { measureEngagement } from "./parts/engagement";
import { measureCopies } from "./parts/copies";
import { measureFilters } from "./parts/filters";
import { measureLabelling } from "./parts/labelling";
import { measureLarge } from "./parts/large";
import { measureLoading } from "./parts/loading";
import { measureQueries } from "./parts/queries";
import { measureReader } from "./parts/reader";
import { measureResearch } from "./parts/research";
import { measureSearch } from "./parts/search";
import { measureServer } from "./parts/server";
import { measureLda, measureRecurring } from "./parts/topics";
import { measureWords } from "./parts/words";
import { Setup } from "./setup";

const PARTS: Record<string, (setup: Setup) => Promise<void>> = {
  json: (setup) => measureLoading(setup, "jsonl"),
  csv: (setup) => measureLoading(setup, "csv"),
  queries: measureQueries,
  filters: measureFilters,
  search: measureSearch,
  classifier: measureClassifier,
  lda: measureLda,
  recurring: measureRecurring,
  research: measureResearch,
  words: measureWords,
  reader: measureReader,
  engagement: measureEngagement,
  copies: measureCopies,
  labelling: measureLabelling,
  large: measureLarge,
  server: measureServer,
  cluster: measureCluster,
};
/** These parts are for docs/scale.md. They take half an hour, so they run only when named with --only. */
const OPT_IN_PARTS = ["server", "cluster"];

const { values: flags } = parseArgs({
  options: {
    quick: { type: "boolean" },
    rows: { type: "string" },
    rounds: { type: "string", default: "3" },
    real: { type: "string" },
    only: {
      type: "string",
      multiple: true,
      default: Object.keys(PARTS).filter((name) => !OPT_IN_PARTS.includes(name)),
    },
  },
});
const rows = Number(flags.rows ?? (flags.quick ? 120_000 : 1_200_000));
const rounds = Number(flags.rounds);
if (!(rows > 0 && rows % 10 === 0)) throw new Error("--rows takes a multiple of 10.");
if (!/^[1-9]$/.test(flags.rounds)) throw new Error("--rounds takes a number from 1 to 9.");
const unknownPart = flags.only.find((name) => !(name in PARTS));
if (unknownPart) throw new Error(`"${unknownPart}" is not a part. The parts are ${Object.keys(PARTS).join(", ")}.`);

const scratch = mkdtempSync(join(tmpdir(), "tweetlens-bench-"));
const tab = await openTab(join(scratch, "profile"));
const setup = new Setup(tab, scratch, rows, rounds, flags.real);
try {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}, Node ${process.versions.node}, Chromium ${tab.version}`);
  for (const [name, measure] of Object.entries(PARTS)) {
    if (!flags.only.includes(name)) continue;
    // Continue with the other parts, but exit with a failure.
    await measure(setup).catch((error: unknown) => {
      console.error(`The part "${name}" failed.`, error);
      process.exitCode = 1;
    });
  }
} finally {
  await setup.stopSpark();
  await tab.close();
  rmSync(scratch, { recursive: true, force: true });
}
