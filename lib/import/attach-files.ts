import { sequence, textColumn } from "../dataset/columns";
import { type Reader, type Writer, appendAll, writeMeta } from "../dataset/database";
import { Dictionary } from "../dataset/dictionary";
import type { Requirement } from "../dataset/meta";
import { type FileReceipt, type Receipt, totalOf } from "../dataset/receipt";
import { sql } from "../dataset/sql";
import { type TableName, createTable } from "../dataset/tables";
import { fingerprint } from "../tweet/ids";
import { InputError } from "../tweet/input-error";
import { SidecarFiles } from "./sidecar-files";
import { ImportStatistics } from "./import-statistics";
import type { FilePlan } from "./planning/plan";

const PAGE = 200_000;

/** Writes every tweet's category anew: the label that the files give it, else the one that it had. */
async function relabel(dataset: Reader, writer: Writer, sidecars: SidecarFiles): Promise<number> {
  const categories = new Dictionary();
  const known = await dataset.query<{ category: string }>(sql`SELECT category FROM categories ORDER BY category_key`);
  const names = textColumn(known.map(({ category }) => category));
  known.forEach((_, key) => categories.intern(names, key));

  for (let start = 0; ; start += PAGE) {
    const tweets = await dataset.query<{ id: string | null; category_key: number | null }>(sql`
      SELECT id, category_key FROM tweets
      WHERE tweet_key >= ${start} AND tweet_key < ${start + PAGE}
      ORDER BY tweet_key`);
    const ids = new Int32Array(tweets.length * 2);
    tweets.forEach(({ id }, row) => id && fingerprint(id, ids, row * 2));
    const category_key = Int32Array.from(tweets, (tweet) => tweet.category_key ?? -1);
    sidecars.fillCategories({ ids }, sequence(tweets.length), category_key, categories);
    await appendAll(writer, "tweet_categories", { category_key });
    if (tweets.length === PAGE) continue;
    await appendAll(writer, "categories", {
      category_key: sequence(categories.size),
      category: categories.texts.view(),
    });
    return start + tweets.length;
  }
}

/** Writes what labels, groups or video statuses add to a sealed dataset into a new database, to be attached beside it. */
export async function attachFiles(plans: readonly FilePlan[], dataset: Reader, writer: Writer): Promise<Receipt> {
  const stranger = plans.find(({ holds }) => holds !== "labels" && holds !== "groups" && holds !== "videos");
  if (stranger) {
    const why = stranger.holds === "tweets" ? "It has text of its own: import it as a new dataset." : stranger.error;
    throw new InputError(
      `${stranger.name} is not a file of labels (tweet id and category), groups (user and group) or video statuses (video_id and status). ${why ?? ""}`.trim(),
    );
  }
  const holds = (kind: FilePlan["holds"]): boolean => plans.some((plan) => plan.holds === kind);
  const tables: TableName[] = ["meta", "rejected_rows"];
  if (holds("labels")) tables.push("categories", "tweet_categories", "category_words");
  if (holds("groups")) tables.push("account_groups");
  if (holds("videos")) tables.push("video_statuses");
  for (const table of tables) await writer.query(createTable(table));

  const sidecars = new SidecarFiles();
  const accounts = plans.map((plan) => new ImportStatistics(plan, writer));
  for (const [index, plan] of plans.entries()) await sidecars.read(plan, accounts[index]!, () => {});
  const files = accounts.map(({ receipt }) => receipt);
  if (holds("labels")) sidecars.report(files, await relabel(dataset, writer, sidecars));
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
