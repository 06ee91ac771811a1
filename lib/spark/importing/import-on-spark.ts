import { sequence, textColumn } from "../../dataset/columns";
import { type Writer, writeMeta } from "../../dataset/database";
import { findFilledFields } from "../../dataset/filled-fields";
import { type Receipt, totalOf } from "../../dataset/receipt";
import { named } from "../../dataset/sql";
import { createTable, emptyRelation } from "../../dataset/tables";
import { SidecarFiles } from "../../import/sidecar-files";
import { ImportStatistics } from "../../import/import-statistics";
import { noTweetsError } from "../../import/no-tweets";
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
import { type ShareCounts, removeDuplicates } from "./duplicates";
import { writeOwnColumns } from "./own-columns";
import { type ReadShare, readShares } from "./read-splits";
import * as terms from "./terms";
import { StagingArea } from "./staging-area";

interface Options {
  report: Report;
  shareSize?: number;
}

async function accountFor(
  accounts: readonly ImportStatistics[],
  shares: readonly ReadShare[],
  counts: readonly ShareCounts[],
): Promise<void> {
  const countsOf = new Map(counts.map((one) => [one.share, one]));
  for (const [at, { file, accounts: chunks, end }] of shares.entries()) {
    const account = accounts[file]!;
    const own = countsOf.get(at);
    if ((own ? own.kept + own.duplicates : 0) !== end.tweets)
      throw new SparkError(`Spark has not all the rows that were read of ${account.receipt.name}. Try again.`);
    if (own) account.countTweets(own);
    for (const one of chunks) if ("chunk" in one) await account.add(one.chunk);
    if (end.error) account.stopped(new InputError(end.error));
  }
  for (const account of accounts) account.finish();
}

/** Each list of steps runs beside the others, so that the small jobs of one fill the cluster while another's end. */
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
async function findFields({ spark }: StagingArea, shares: readonly ReadShare[], hasGroups: boolean): Promise<string[]> {
  const ofBatches = shares.flatMap(({ accounts }) => accounts.flatMap((one) => ("fields" in one ? one.fields : [])));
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
  { report, shareSize }: Options,
): Promise<Receipt> {
  const read = (plans: readonly FilePlan[]): Promise<ReadShare[]> =>
    readShares(
      staging,
      plans.filter(({ holds }) => holds === "tweets"),
      plans.filter(({ holds }) => joinsById(holds)),
      { shareSize, onProgress: (done) => report("Reading the files", done) },
    );
  let plans = firstPlans;
  let shares = await read(plans);
  if (shares.some(({ accounts }) => accounts.some((one) => "chunk" in one && one.chunk.repeatDiffers))) {
    plans = keepRepeats(plans);
    shares = await read(plans);
  }

  for (const table of ["types", "file_fields", "account_groups", "video_statuses", "rejected_rows", "meta"] as const)
    await writer.query(createTable(table));
  const files = plans.map((plan) => ({ plan, account: new ImportStatistics(plan, writer) }));
  const sidecars = new SidecarFiles();
  const receipts = files.map(({ account }) => account.receipt);
  for (const { plan, account } of files)
    if (plan.sidecarColumns && plan.holds !== "nothing") await sidecars.read(plan, account, () => {});

  const ofTweets = files.filter(({ plan }) => plan.holds === "tweets");
  report("Removing duplicates", 0);
  await staging.spark.expectTweets(shares.reduce((sum, { end }) => sum + end.tweets, 0));
  const counts = await removeDuplicates(staging);
  await accountFor(
    ofTweets.map(({ account }) => account),
    shares,
    counts,
  );
  const total = (name: "kept" | "labelled"): number => counts.reduce((sum, one) => sum + one[name], 0);
  if (total("kept") === 0) throw noTweetsError(receipts);

  const [ownFields] = await Promise.all([writeOwnColumns(staging, plans, receipts), buildTables(staging, report)]);
  await writeFileFields(writer, ownFields);
  await writer.append("types", { type_key: sequence(TWEET_TYPES.length), type: textColumn(TWEET_TYPES) });
  await sidecars.write(writer);
  sidecars.report(receipts, total("kept"), total("labelled"));
  const fields = await findFields(staging, shares, sidecars.groups.size > 0);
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
