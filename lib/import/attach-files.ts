import { sequence, textColumn } from "../dataset/buffers/columns";
import { type Reader, type Writer, appendAll, writeMeta } from "../dataset/database";
import { Dictionary } from "../dataset/buffers/dictionary";
import type { FileField } from "../dataset/file-fields";
import type { Requirement } from "../dataset/meta";
import { type FileReceipt, type Receipt, totalOf } from "../dataset/receipt";
import { readSavedSearches, writeSavedSearches } from "../dataset/saved-searches";
import { sql } from "../dataset/sql";
import { type TableName, createTable } from "../dataset/tables";
import { type SearchChange, changedSearches } from "../query/search/search-list";
import { fingerprint } from "../tweet/ids";
import { InputError } from "../tweet/input-error";
import type { Edits } from "./adding/edits";
import type { AddedPlan } from "./adding/plan-addition";
import { SidecarFiles } from "./sidecar-files";
import { ImportStatistics } from "./import-statistics";
import type { OwnColumn } from "./own-columns/column-builder";
import { OwnColumnsWriter } from "./own-columns/column-writer";
import { readStoredColumn } from "./own-columns/stored-cells";
import type { FilePlan } from "./planning/plan";

const PAGE = 200_000;
const ADDABLE: FilePlan["holds"][] = ["labels", "columns", "groups", "videos", "searches"];

/** Some consecutive tweets of the dataset. `ids` holds their ids' fingerprints. */
interface Page {
  tweetKeys: Int32Array;
  ids: Int32Array;
  categoryKeys: Int32Array;
}

async function* readPages(dataset: Reader): AsyncGenerator<Page> {
  for (let start = 0; ; start += PAGE) {
    const tweets = await dataset.query<{ id: string | null; category_key: number | null }>(sql`
      SELECT id, category_key FROM tweets
      WHERE tweet_key >= ${start} AND tweet_key < ${start + PAGE}
      ORDER BY tweet_key`);
    const ids = new Int32Array(tweets.length * 2);
    tweets.forEach(({ id }, row) => id && fingerprint(id, ids, row * 2));
    const categoryKeys = Int32Array.from(tweets, (tweet) => tweet.category_key ?? -1);
    if (tweets.length > 0) yield { tweetKeys: sequence(tweets.length, start), ids, categoryKeys };
    if (tweets.length < PAGE) return;
  }
}

/** Writes every tweet's category again: the label that the files give it, else the one that it had. */
async function relabel(
  dataset: Reader,
  writer: Writer,
  sidecars: SidecarFiles,
  edits: readonly Edits[],
): Promise<number> {
  const categories = new Dictionary();
  const known = await dataset.query<{ category: string }>(sql`SELECT category FROM categories ORDER BY category_key`);
  const names = textColumn(known.map(({ category }) => category));
  known.forEach((_, key) => categories.intern(names, key));

  let tweets = 0;
  for await (const { tweetKeys, ids, categoryKeys } of readPages(dataset)) {
    for (const file of edits) file.fillCategories(tweetKeys, categoryKeys, categories);
    sidecars.fillCategories({ ids }, sequence(categoryKeys.length), categoryKeys, categories);
    await appendAll(writer, "tweet_categories", { category_key: categoryKeys });
    tweets += categoryKeys.length;
  }
  await appendAll(writer, "categories", { category_key: sequence(categories.size), category: categories.texts.view() });
  return tweets;
}

/**
 * Writes the files' own columns. A column that the dataset already has is written whole, with the earlier values of
 * the tweets that get no new one, so it replaces the earlier column and its kind is inferred from all its values.
 */
async function joinOwnColumns(
  dataset: Reader,
  own: OwnColumnsWriter,
  sidecars: SidecarFiles,
  edits: readonly Edits[],
): Promise<void> {
  const names = [...sidecars.joinedNames, ...edits.flatMap((file) => file.names)];
  if (names.length === 0) return;
  const fields = await dataset.query<FileField>(sql`SELECT field_key AS key, name, kind FROM file_fields`);
  const replaced = fields.filter(({ name }) => names.includes(name));
  for await (const { tweetKeys, ids } of readPages(dataset)) {
    const earlier: OwnColumn[] = [];
    for (const field of replaced) earlier.push(await readStoredColumn(dataset, field, tweetKeys));
    const edited = edits.reduce((columns, file) => file.overlay(columns, tweetKeys), earlier);
    await own.add(sidecars.joinColumns({ ids, own: edited }), tweetKeys, "");
  }
}

/** Writes what sidecar files add to a sealed dataset into a new database, to be attached beside it. */
export async function attachFiles(plans: readonly AddedPlan[], dataset: Reader, writer: Writer): Promise<Receipt> {
  const unusable = plans.find(({ holds }) => !ADDABLE.includes(holds));
  if (unusable)
    throw new InputError(
      `${unusable.name} cannot be added. ${unusable.error ?? `It holds ${unusable.holds === "account" ? "an archive's account" : unusable.holds}, which only an import of tweets reads.`}`,
    );
  const holds = (kind: FilePlan["holds"]): boolean => plans.some((plan) => plan.holds === kind);
  const tables: TableName[] = ["meta", "rejected_rows", "file_fields", "tweet_fields"];
  if (holds("labels")) tables.push("categories", "tweet_categories", "category_words");
  if (holds("groups")) tables.push("account_groups");
  if (holds("videos")) tables.push("video_statuses");
  if (holds("searches")) tables.push("saved_searches");
  for (const table of tables) await writer.query(createTable(table));

  const sidecars = new SidecarFiles();
  const statistics = plans.map((plan) => new ImportStatistics(plan, writer));
  for (const [index, plan] of plans.entries())
    await (plan.edits ? plan.edits.report(statistics[index]!) : sidecars.read(plan, statistics[index]!, () => {}));
  const edits = plans.flatMap((plan) => plan.edits ?? []);
  const files = statistics.map(({ receipt }) => receipt);
  const own = new OwnColumnsWriter(writer, plans);
  await joinOwnColumns(dataset, own, sidecars, edits);
  await own.finish(files);
  const joinedById = files.filter((_, index) => !plans[index]!.edits);
  if (holds("labels")) sidecars.report(joinedById, await relabel(dataset, writer, sidecars, edits));
  const useless = files.find(({ kept, error }) => kept === 0 || error);
  if (useless) throw new InputError(`${useless.name}: ${useless.error ?? "None of its rows could be used."}`);
  const fields: Requirement[] = [
    ...(holds("labels") ? (["category"] as const) : []),
    ...(holds("groups") ? (["group"] as const) : []),
  ];
  return finish(dataset, writer, sidecars, fields, files);
}

/** Writes what YouTube said about videos at the instant `checked` into a new database, to be attached likewise. */
export async function attachStatuses(
  statuses: ReadonlyMap<string, string>,
  checked: number,
  dataset: Reader,
  writer: Writer,
): Promise<Receipt> {
  for (const table of ["meta", "rejected_rows", "video_statuses"] as const) await writer.query(createTable(table));
  const sidecars = new SidecarFiles();
  for (const [id, status] of statuses) {
    sidecars.videos.set(id, status);
    sidecars.videosChecked.set(id, checked);
  }
  return finish(dataset, writer, sidecars, [], []);
}

/** Writes a dataset's saved searches, with one change, into a new database, to be attached likewise. */
export async function attachSearches(change: SearchChange, dataset: Reader, writer: Writer): Promise<Receipt> {
  for (const table of ["meta", "rejected_rows", "saved_searches"] as const) await writer.query(createTable(table));
  await writeSavedSearches(writer, changedSearches(await readSavedSearches(dataset), change));
  return finish(dataset, writer, new SidecarFiles(), [], []);
}

async function finish(
  dataset: Reader,
  writer: Writer,
  sidecars: SidecarFiles,
  fields: Requirement[],
  files: FileReceipt[],
): Promise<Receipt> {
  await sidecars.inherit(dataset);
  await sidecars.write(writer);
  const receipt = { ...totalOf([]), files };
  await writeMeta(writer, { fields, receipt });
  await writer.query(sql`CHECKPOINT`);
  return receipt;
}
