import { createHash } from "node:crypto";
import { duckdbParts } from "../dataset/catalog";
import { mount } from "../dataset/mount";
import type { Receipt } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { attachReport, readReport } from "../dataset/stored-report";
import type { DatasetFacts } from "../engine/engine";
import { openNative } from "../engine/native";
import type { DatasetStore } from "../node/dataset-store";
import { InputError } from "../tweet/input-error";
import type { SparkAddress } from "./address";
import { copyTables } from "./copy-tables";
import { drafted, sendTables } from "./drafts";
import { SparkError } from "./errors";
import { filesUnder, parquetAt, randomName, removeFolder, displayPath } from "./folders";
import { labelOnSpark } from "./label-on-spark";
import { Spark } from "./spark";
import { type ParquetPart, sparkEngine } from "./spark-engine";

const ADDITIONS = "additions";

/** Attachments apply in the order of their names. */
const newAddition = (location: string): string => `${location}/${ADDITIONS}/${Date.now()}-${randomName()}`;

async function partAt(spark: Spark, location: string): Promise<ParquetPart> {
  const files = await filesUnder(spark, location, "/*/*.parquet");
  return { location, tables: [...new Set(files?.map(([, table]) => table!))] };
}

const hasReport = ({ tables }: ParquetPart): boolean => tables.includes("report");
const isReportAttachment = (part: ParquetPart): boolean => hasReport(part) && !part.tables.includes("tweets");

function readReportAt(address: SparkAddress, { location }: ParquetPart): Promise<string | null> {
  return Spark.use(address, async (spark) => {
    await spark.view(sql`report`, parquetAt(`${location}/report`, "report"));
    return readReport(spark);
  });
}

/** Writes a dataset file and its attachments as Parquet. */
export async function copyDataset(address: SparkAddress, paths: readonly string[], location: string): Promise<Receipt> {
  const database = await openNative();
  const aliases = await database.attach(paths);
  const { receipt } = await mount(database, aliases);
  const [dataset, ...additions] = await duckdbParts(database, aliases);
  await drafted(address, location, async (spark) => {
    for (const part of additions) await copyTables(spark, database, part, newAddition(location));
    await copyTables(spark, database, dataset!, location);
  }).finally(database.close);
  return receipt;
}

interface Options {
  name?: string;
  /** Returns a folder for attachments that should not be stored with the dataset. */
  addTo?(): Promise<string>;
}

export async function openSparkStore(
  address: SparkAddress,
  location: string,
  { name, addTo }: Options = {},
): Promise<DatasetStore> {
  const { id, stored } = await Spark.use(address, async (spark) => {
    const meta = await filesUnder(spark, location, "/meta/*.parquet");
    if (!meta)
      throw new InputError(
        `Spark finds no dataset in ${displayPath(location)}. Write one with tweetlens import --spark.`,
      );
    const added = await filesUnder(spark, location, `/${ADDITIONS}/*/meta/*.parquet`);
    const locations = [location, ...new Set(added?.map(([folder]) => `${location}/${ADDITIONS}/${folder}`))];
    // Spark gives every file that it writes a random name.
    const id = createHash("sha256").update(meta[0]![2]!).digest("hex").slice(0, 12);
    return { id, stored: await Promise.all(locations.map((one) => partAt(spark, one))) };
  });
  const parts = stored.filter((part) => !isReportAttachment(part));
  let reportPart = stored.findLast(hasReport);
  let reportContent: string | null = null;
  let known: { key: string; facts: DatasetFacts } | undefined;

  async function add<T>(fill: (spark: Spark, to: string) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const to = newAddition((await addTo?.()) ?? location);
    const [result, part] = await drafted(
      address,
      to,
      async (spark) => [await fill(spark, to), await partAt(spark, to)] as const,
      signal,
    );
    parts.push(part);
    return result;
  }

  return {
    place: "spark",
    name: name ?? location.split("/").at(-1)!,
    id,
    attachmentCount: () => parts.length - 1,

    async open(categoryFrom, limits) {
      const now = [...parts];
      const key = JSON.stringify([parts.length, categoryFrom]);
      const spark = await Spark.open(address, limits);
      const engine = await sparkEngine(spark, now, categoryFrom, known?.key === key ? known.facts : undefined).catch(
        async (error: unknown) => {
          await spark.close();
          throw error;
        },
      );
      known = { key, facts: engine.facts };
      return engine;
    },

    isSessionExpired: (error) => error instanceof SparkError && /^INVALID_HANDLE\.SESSION/.test(error.code ?? ""),
    add: (fill) => add((spark, to) => sendTables(spark, to, fill)),
    report: {
      read: async () => (reportContent ??= reportPart ? await readReportAt(address, reportPart) : null),
      async write(content) {
        const to = newAddition((await addTo?.()) ?? location);
        await drafted(address, to, (spark) => sendTables(spark, to, (writer) => attachReport(writer, content)));
        const replaced = reportPart;
        reportPart = { location: to, tables: ["report"] };
        reportContent = content;
        // An earlier report that cannot be removed does no harm, because the latest one is read.
        if (replaced && isReportAttachment(replaced)) await removeFolder(address, replaced.location).catch(() => {});
      },
    },
    labelInPlace: (run, report, signal) => add((spark, to) => labelOnSpark(spark, location, to, run, report), signal),
  };
}
