import { sequence, textColumn } from "../../dataset/buffers/columns";
import { type Writer, writeMeta } from "../../dataset/database";
import { findFilledFields } from "../../dataset/filled-fields";
import { type Receipt, totalOf } from "../../dataset/receipt";
import { named } from "../../dataset/sql";
import { createTable, emptyRelation } from "../../dataset/tables";
import { SidecarFiles } from "../../import/sidecar-files";
import { ImportStatistics, noTweetsError } from "../../import/import-statistics";
import { writeFileFields } from "../../import/own-columns/column-registry";
import { keepRepeats } from "../../import/own-columns/repeat-check";
import type { FilePlan } from "../../import/planning/plan";
import { joinsById } from "../../import/planning/sidecar-kinds";
import type { Report } from "../../ml/work";
import { InputError } from "../../tweet/input-error";
import { TWEET_TYPES } from "../../tweet/tweet";
import type { SparkAddress } from "../address";
import { drafted, sendTables } from "../drafts";
import { SparkError } from "../errors";
import { identifyAuthors, writeAuthors } from "./authors";
import { type SplitCounts, removeDuplicates } from "./duplicates";
import { writeOwnColumns } from "./own-columns";
import { type ReadSplit, readSplits } from "./read-splits";
import * as terms from "./terms";
import { StagingArea } from "./staging-area";

interface Options {
  report: Report;
  splitSize?: number;
}

async function addStatistics(
  statistics: readonly ImportStatistics[],
  splits: readonly ReadSplit[],
  counts: readonly SplitCounts[],
): Promise<void> {
  const countsOf = new Map(counts.map((one) => [one.split, one]));
  for (const [at, { file, statistics: chunks, end }] of splits.entries()) {
    const stats = statistics[file]!;
    const own = countsOf.get(at);
    if ((own ? own.kept + own.duplicates : 0) !== end.tweets)
      throw new SparkError(`Spark lost some of the rows that were read from ${stats.receipt.name}. Try again.`);
    if (own) stats.countTweets(own);
    for (const one of chunks) if ("chunk" in one) await stats.add(one.chunk);
    if (end.error) stats.stopped(new InputError(end.error));
  }
  for (const stats of statistics) stats.finish();
}

/** The lists of a round run concurrently, so that one list's jobs keep the cluster busy while another's finish. */
async function buildTables(staging: StagingArea, report: Report): Promise<void> {
  const rounds = [
    [
      [identifyAuthors, writeAuthors, terms.writeMentions],
      [terms.writeWords],
      [terms.writeDimensions, terms.writeDetails],
      [terms.writeHashtags, terms.writeLinks],
    ],
    [[terms.writeTweets, terms.writeCategoryWords]],
  ];
  let done = 0;
  const run = async (steps: ((staging: StagingArea) => Promise<void>)[]): Promise<void> => {
    for (const step of steps) {
      report("Building the tables", done / rounds.flat(2).length);
      await step(staging);
      done++;
    }
  };
  for (const lists of rounds) await Promise.all(lists.map(run));
}

/** What `meta` lists as the dataset's fields. The small tables are still in `writer`. */
async function findFields({ spark }: StagingArea, splits: readonly ReadSplit[], hasGroups: boolean): Promise<string[]> {
  const ofBatches = splits.flatMap(({ statistics }) =>
    statistics.flatMap((one) => ("fields" in one ? one.fields : [])),
  );
  const filled = await findFilledFields(spark, (table) =>
    table === "account_groups" ? emptyRelation(table) : named(table),
  );
  return [...new Set([...ofBatches, ...filled, ...(hasGroups ? ["group"] : [])])].sort();
}

/** The tables that are small enough to be written here, and the receipt, go into `writer`. */
async function runImport(
  staging: StagingArea,
  firstPlans: readonly FilePlan[],
  writer: Writer,
  { report, splitSize }: Options,
): Promise<Receipt> {
  const read = (plans: readonly FilePlan[]): Promise<ReadSplit[]> =>
    readSplits(
      staging,
      plans.filter(({ holds }) => holds === "tweets"),
      plans.filter(({ holds }) => joinsById(holds)),
      { splitSize, onProgress: (done) => report("Reading the files", done) },
    );
  let plans = firstPlans;
  let splits = await read(plans);
  if (splits.some(({ statistics }) => statistics.some((one) => "chunk" in one && one.chunk.repeatDiffers))) {
    plans = keepRepeats(plans);
    splits = await read(plans);
  }

  const sidecarTables = ["account_groups", "video_statuses", "saved_searches"] as const;
  for (const table of ["types", "file_fields", ...sidecarTables, "rejected_rows", "meta"] as const)
    await writer.query(createTable(table));
  const files = plans.map((plan) => ({ plan, stats: new ImportStatistics(plan, writer) }));
  const sidecars = new SidecarFiles();
  const receipts = files.map(({ stats }) => stats.receipt);
  for (const { plan, stats } of files)
    if (plan.sidecarColumns && plan.holds !== "nothing") await sidecars.read(plan, stats, () => {});

  const ofTweets = files.filter(({ plan }) => plan.holds === "tweets");
  report("Removing duplicates", 0);
  await staging.spark.expectTweets(splits.reduce((sum, { end }) => sum + end.tweets, 0));
  const counts = await removeDuplicates(staging);
  await addStatistics(
    ofTweets.map(({ stats }) => stats),
    splits,
    counts,
  );
  const total = (name: "kept" | "labelled"): number => counts.reduce((sum, one) => sum + one[name], 0);
  if (total("kept") === 0) throw noTweetsError(receipts);

  const [ownFields] = await Promise.all([writeOwnColumns(staging, plans, receipts), buildTables(staging, report)]);
  for (const { stats } of files) stats.addWarnings();
  await writeFileFields(writer, ownFields);
  await writer.append("types", { type_key: sequence(TWEET_TYPES.length), type: textColumn(TWEET_TYPES) });
  await sidecars.write(writer);
  sidecars.report(receipts, total("kept"), total("labelled"));
  const fields = await findFields(staging, splits, sidecars.groups.size > 0);
  const receipt = { ...totalOf(receipts), files: receipts };
  await writeMeta(writer, { fields, receipt });
  return receipt;
}

/** Imports planned files into a new folder of Parquet tables. The executors read them, and Spark builds the tables. */
export function importOnSpark(
  address: SparkAddress,
  plans: readonly FilePlan[],
  location: string,
  options: Options,
): Promise<Receipt> {
  if (!plans.some(({ holds }) => holds === "tweets")) throw noTweetsError(plans);
  return drafted(address, location, async (spark) => {
    await spark.expectTweets(0);
    return sendTables(spark, location, (writer) => runImport(new StagingArea(spark, location), plans, writer, options));
  });
}
