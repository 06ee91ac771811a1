import { type Writer, writeLabelNames, writeMeta } from "./database";
import { inferredValuesOf, isInference } from "./inferences";
import { labelsOf } from "./labellings";
import { mount } from "./mount";
import type { Receipt } from "./receipt";
import { named, sql } from "./sql";
import { readReport, writeReport } from "./stored-report";
import { DATASET_TABLES, createTable } from "./tables";

/**
 * Merges a dataset and its attachments, attached to `writer` as `aliases`, into `writer`'s own database. `report` takes
 * the place of the one that they hold.
 */
export async function mergeParts(writer: Writer, aliases: readonly string[], report?: string | null): Promise<Receipt> {
  const [own] = await writer.query<{ name: string }>(sql`SELECT current_database() AS name`);
  await writer.query(sql`ATTACH ':memory:' AS views`);
  await writer.query(sql`USE views`);
  const { fields, receipt, ...mounted } = await mount(writer, aliases);
  const labellings = [...mounted.labellings, ...mounted.inferences];
  await writer.query(sql`USE ${named(own!.name)}`);

  for (const table of [...DATASET_TABLES, "labels", "tweet_labels"] as const) await writer.query(createTable(table));
  for (const table of DATASET_TABLES.filter((name) => name !== "meta"))
    await writer.query(sql`INSERT INTO ${named(table)} SELECT * FROM views.${named(table)}`);
  for (const [key, labelling] of labellings.entries()) {
    await writeLabelNames(writer, key, labelling);
    const rows = isInference(labelling) ? inferredValuesOf(labelling.task) : labelsOf(labelling.task);
    await writer.query(sql`INSERT INTO tweet_labels SELECT ${key}, * FROM views.${rows}`);
  }
  await writeReport(writer, report ?? (await readReport(writer, sql`views.report`)));
  await writeMeta(writer, { fields, receipt, labellings });
  await writer.query(sql`CHECKPOINT`);
  return receipt;
}
