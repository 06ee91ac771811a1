import { type TextColumn, textColumn, times } from "../dataset/buffers/columns";
import { type Reader, type Writer, appendAll } from "../dataset/database";
import type { Dictionary } from "../dataset/buffers/dictionary";
import { IdTable } from "../dataset/buffers/id-table";
import type { FileReceipt } from "../dataset/receipt";
import { readSavedSearches, writeSavedSearches } from "../dataset/saved-searches";
import { sql } from "../dataset/sql";
import { fingerprint, intactId } from "../tweet/ids";
import { videoIdOf } from "../tweet/links";
import { foldName } from "../tweet/words/scan-text";
import { readInstant } from "../tweet/times";
import { NameList } from "./batches/name-list";
import type { TweetBatch } from "./batches/tweet-batch";
import type { ImportStatistics } from "./import-statistics";
import { SearchRows } from "./rows/search-rows";
import { bareHandle, readCategory, readFlag } from "./rows/cells";
import type { OwnColumn } from "./own-columns/column-builder";
import type { OwnCell } from "./own-columns/column-reader";
import { JoinedFile } from "./own-columns/joined-columns";
import { type SidecarKind, joinsById } from "./planning/sidecar-kinds";
import type { FilePlan } from "./planning/plan";
import { type ColumnsVisitor, readColumns } from "./reading/file-chunks";

type Verdict = "kept" | "duplicate" | { outcome: "skipped" | "rejected"; reason: string };

const NO_VALUE: Verdict = { outcome: "skipped", reason: "no value" };
const CONFLICT: Verdict = { outcome: "rejected", reason: "an earlier line gives another value" };
const DAMAGED_ID: Verdict = { outcome: "rejected", reason: "the id lost digits in a spreadsheet" };
const STATUSES = new Map([
  ...["available", "processed", "uploaded", "public", "active", "ok"].map((word) => [word, "available"] as const),
  ...["unavailable", "not available", "deleted", "rejected", "failed", "removed", "private"].map(
    (word) => [word, "unavailable"] as const,
  ),
]);

function put(map: Map<string, string>, key: string, value: string): Verdict {
  const earlier = map.get(key);
  if (earlier !== undefined) return earlier === value ? "duplicate" : CONFLICT;
  map.set(key, value);
  return "kept";
}

type Keyed = Pick<TweetBatch, "ids" | "localIds">;

/** The fingerprints by which a file may know a batch's rows: those of their servers' numbers, if any, and of their ids. */
function keysOf({ ids, localIds }: Keyed): Int32Array[] {
  if (!localIds?.rows.length) return [ids];
  const local = new Int32Array(ids.length);
  localIds.rows.forEach((row, entry) => local.set(localIds.ids.subarray(entry * 2, entry * 2 + 2), row * 2));
  return [local, ids];
}

/** The contents of sidecar files: labels, times and own columns by tweet id, groups by account, statuses by video, and saved searches. */
export class SidecarFiles {
  private labelled = 0;
  readonly groups = new Map<string, string>();
  readonly videos = new Map<string, string>();
  /** When YouTube was asked about a video. A status from a file has no such time. */
  readonly videosChecked = new Map<string, number>();
  readonly searches = new SearchRows();
  private readonly labels = new IdTable();
  private readonly labelNames = new NameList();
  private labelColumn: TextColumn | undefined;
  private readonly timeIndexes = new IdTable();
  private readonly times = times();
  private readonly joinedFiles: JoinedFile[] = [];
  private readonly pair = new Int32Array(2);

  get hasLabels(): boolean {
    return this.labels.size > 0;
  }

  /** The names of the own columns of the files that are joined by id. */
  get joinedNames(): string[] {
    return [...new Set(this.joinedFiles.flatMap(({ names }) => names))];
  }

  async read(plan: FilePlan, statistics: ImportStatistics, onRead: (amount: number) => void): Promise<void> {
    const kind = plan.holds as SidecarKind;
    const joined = joinsById(kind) ? new JoinedFile(plan.name, plan.layout!) : undefined;
    const visit: ColumnsVisitor["visit"] = ([key = "", value = "", zone = ""], cells, log) => {
      if (kind === "searches") {
        const problem = this.searches.add(key, value, zone);
        return problem ? log.add("rejected", problem) : statistics.count(1, 0);
      }
      let verdict = key === "" || readCategory(value) === null ? NO_VALUE : this.add(kind, key, value);
      if (key !== "" && cells.length > 0 && (verdict === NO_VALUE || typeof verdict === "string")) {
        const ofCells = this.addCells(joined!, key, cells);
        if (verdict === NO_VALUE || ofCells === "kept") verdict = ofCells;
        else if (ofCells === CONFLICT) log.add("noted", "an earlier line gives other values in the own columns");
      }
      if (typeof verdict === "string") statistics.count(verdict === "kept" ? 1 : 0, verdict === "kept" ? 0 : 1);
      else log.add(verdict.outcome, verdict.reason);
    };
    const visitor = { names: Object.values(plan.sidecarColumns!), own: joined?.reader, visit, onRead };
    try {
      for await (const log of readColumns(plan.source!, plan.layout!, visitor)) await statistics.add(log);
    } catch (error) {
      statistics.stopped(error);
    }
    if (!joined) return;
    statistics.receipt.left_out_columns = joined.finish();
    this.joinedFiles.push(joined);
  }

  /** A batch's own columns with those of the joined files. A later file's values win, tweet by tweet. */
  joinColumns(batch: Keyed & Pick<TweetBatch, "own">): OwnColumn[] {
    let columns = batch.own;
    for (const file of this.joinedFiles) for (const ids of keysOf(batch)) columns = file.overlay(columns, ids);
    return columns;
  }

  /** Gives the time from a file of times to each of the batch's `rows` that has none. */
  fillTimes({ ids, tweets }: TweetBatch, rows: Int32Array): void {
    if (this.timeIndexes.size === 0) return;
    for (const row of rows) {
      const index = Number.isNaN(tweets.time_ms[row]) ? this.timeIndexes.get(ids, row * 2) : -1;
      if (index >= 0) tweets.time_ms[row] = this.times.get(index);
    }
  }

  /** Sets `keys[i]` to the label of `rows[i]`, where it has one. A labels file outranks a column. */
  fillCategories(batch: Keyed, rows: Int32Array, keys: Int32Array, categories: Dictionary): void {
    if (!this.hasLabels) return;
    const translate = categories.translator((this.labelColumn ??= this.labelNames.column()));
    const [first, second] = keysOf(batch);
    rows.forEach((row, index) => {
      let label = this.labels.get(first!, row * 2);
      if (label < 0 && second) label = this.labels.get(second, row * 2);
      if (label < 0) return;
      keys[index] = translate(label);
      this.labelled++;
    });
  }

  /** Says, on the receipt of each labels file, how many of the dataset's tweets found a label. */
  report(files: readonly FileReceipt[], tweets: number, labelled = this.labelled): void {
    for (const file of files.filter(({ holds }) => holds === "labels")) {
      if (labelled === 0) file.error ??= "None of its ids is the id of a tweet in this dataset.";
      else file.notes.push(`${labelled.toLocaleString("en")} of ${tweets.toLocaleString("en")} tweets got a label.`);
    }
  }

  /** Takes over the groups, statuses or searches that a dataset has already, where nothing newer is known. Unless `all`, only a kind that the files add to. */
  async inherit(dataset: Reader, all = false): Promise<void> {
    if (all || this.groups.size > 0) {
      const rows = await dataset.query<{ folded: string; account_group: string }>(sql`SELECT * FROM account_groups`);
      for (const row of rows) put(this.groups, row.folded, row.account_group);
    }
    if (all || this.searches.size > 0) this.searches.earlier = await readSavedSearches(dataset);
    if (all || this.videos.size > 0) {
      const rows = await dataset.query<{ video_id: string; status: string; checked_ms: number | null }>(
        sql`SELECT * FROM video_statuses`,
      );
      for (const row of rows) {
        if (put(this.videos, row.video_id, row.status) === "kept")
          this.videosChecked.set(row.video_id, row.checked_ms ?? NaN);
      }
    }
  }

  async write(writer: Writer): Promise<void> {
    await appendAll(writer, "account_groups", {
      folded: textColumn([...this.groups.keys()]),
      account_group: textColumn([...this.groups.values()]),
    });
    await writeSavedSearches(writer, this.searches.all());
    await appendAll(writer, "video_statuses", {
      video_id: textColumn([...this.videos.keys()]),
      status: textColumn([...this.videos.values()]),
      checked_ms: Float64Array.from(this.videos.keys(), (id) => this.videosChecked.get(id) ?? NaN),
    });
  }

  private addCells(file: JoinedFile, key: string, cells: readonly OwnCell[]): Verdict {
    const id = intactId(key);
    if (id === null) return DAMAGED_ID;
    fingerprint(id, this.pair, 0);
    const verdict = file.add(this.pair, cells);
    return verdict === "conflict" ? CONFLICT : verdict;
  }

  private add(kind: SidecarKind, key: string, value: string): Verdict {
    if (kind === "groups") return put(this.groups, foldName(bareHandle(key)), value);
    if (kind === "videos") {
      const flag = readFlag(value);
      const status = flag === null ? STATUSES.get(value.toLowerCase()) : flag ? "available" : "unavailable";
      if (value.toLowerCase() === "unknown") return NO_VALUE;
      return status
        ? put(this.videos, videoIdOf(key) ?? key, status)
        : { outcome: "rejected", reason: "the status is neither available nor unavailable" };
    }
    const id = intactId(key);
    if (id === null) return DAMAGED_ID;
    fingerprint(id, this.pair, 0);
    if (kind === "labels") {
      const earlier = this.labels.get(this.pair, 0);
      const label = this.labelNames.keyOf(value);
      if (earlier >= 0) return earlier === label ? "duplicate" : CONFLICT;
      this.labels.set(this.pair, 0, label);
      return "kept";
    }
    const time = readInstant(value);
    if (time === null) return { outcome: "rejected", reason: "time could not be read" };
    this.times.push(time);
    return this.timeIndexes.set(this.pair, 0, this.times.length - 1) ? "duplicate" : "kept";
  }
}
