import type { Reason } from "../../dataset/receipt";
import type { Tweet } from "../../tweet/tweet";
import { BatchBuilder } from "../batches/batch-builder";
import type { TweetBatch } from "../batches/tweet-batch";
import type { Chunk } from "../containers/chunks";
import { hasText, readStatus } from "../formats/api-v1";
import { readCategory } from "../formats/cells";
import { TableTweets } from "../formats/table-tweet";
import { ChunkLog, type RejectedRow } from "./chunk-log";
import { type Leaf, jsonColumns, readJsonChunk } from "./json-records";
import { CLEAN, type Handover, type JsonLayout, type Layout, type TableLayout } from "./layout";
import { readTableChunk, tableColumns } from "./table-records";

export interface ChunkJob {
  chunk: Chunk;
  layout: Layout;
  handover: Handover;
}

export interface ChunkAccount {
  reasons: Reason[];
  rejectedRows: RejectedRow[];
  lines: number;
  legacyBytes: boolean;
}

export interface ChunkResult extends ChunkAccount {
  batch: TweetBatch;
  /** The batch's rows that had to be mended. */
  repairedRows: number[];
  handover: Handover;
}

function readTable(
  { chunk, handover }: ChunkJob,
  layout: TableLayout,
  builder: BatchBuilder,
  log: ChunkLog,
  repairedRows: number[],
): Handover {
  const tweets = new TableTweets(layout.reading, tableColumns(layout), (reason) => log.add("noted", reason));
  return readTableChunk(chunk, layout, handover, log, ({ cells, repair, cut }) => {
    const tweet = tweets.read(cells);
    if (typeof tweet === "string") return log.add("rejected", tweet);
    if (cut) {
      tweet.truncated = true;
      log.add("noted", "the file ends inside this row's text");
    }
    if (repair) {
      repairedRows.push(builder.size);
      log.add("repaired", repair);
    }
    builder.add(tweet);
  });
}

type Outcome = { tweets: Tweet[]; notes: string[] } | { outcome: "skipped" | "rejected"; reason: string };

function readJson({ chunk }: ChunkJob, layout: JsonLayout, builder: BatchBuilder, log: ChunkLog): Handover {
  const { reading, known, owner } = layout;
  const columns = jsonColumns(layout.columns);
  let notes: string[] = [];
  const rows = new TableTweets(reading, columns, (reason) => notes.push(reason));
  const texts = (reading.mapping.text ?? []).map((name) => name.split(".")[0]!);
  const category = reading.mapping.category?.map(columns.getter)[0];

  const read = ({ record, format }: Leaf): Outcome => {
    notes = [];
    if (
      !format &&
      !(known
        ? hasText(record)
        : texts.some((key) => key in record) || reading.mapping.text?.some((name) => name in record))
    ) {
      return { outcome: "rejected", reason: "a record with no text" };
    }
    const found = format ? format.read(record) : known ? readStatus(record) : rows.read(record);
    if (typeof found === "string") return { outcome: format ? "skipped" : "rejected", reason: found };
    if (category && !Array.isArray(found)) found.category = readCategory(category(record).trim());
    return { tweets: Array.isArray(found) ? found : [found], notes };
  };

  readJsonChunk(chunk, layout.newline, log, read, (result) => {
    if ("outcome" in result) return log.add(result.outcome, result.reason);
    for (const note of result.notes) log.add("noted", note);
    for (const tweet of result.tweets) {
      if (owner && tweet.author.id === null) tweet.author = owner;
      builder.add(tweet);
    }
  });
  return CLEAN;
}

/** The whole of a parse worker's job: one chunk of a file in, one batch of columns out. */
export function readTweets(job: ChunkJob): ChunkResult {
  const { layout } = job;
  const builder = new BatchBuilder(layout.kind === "table" || !layout.known);
  const log = new ChunkLog();
  const repairedRows: number[] = [];
  const handover =
    layout.kind === "table" ? readTable(job, layout, builder, log, repairedRows) : readJson(job, layout, builder, log);
  const { reasons, rejectedRows, lines, legacyBytes } = log;
  return { batch: builder.finish(), repairedRows, handover, reasons, rejectedRows, lines, legacyBytes };
}
