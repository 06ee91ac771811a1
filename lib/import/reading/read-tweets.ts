import type { Reason } from "../../dataset/receipt";
import { BatchBuilder } from "../batches/batch-builder";
import type { TweetBatch } from "../batches/tweet-batch";
import type { Chunk } from "../containers/chunks";
import { TableTweets } from "../formats/table-tweet";
import { ChunkLog, type RejectedRow } from "./chunk-log";
import { readJsonTweets } from "./json-tweets";
import { CLEAN, type Handover, type Layout } from "./layout";
import { readTableChunk, tableColumns } from "./table-records";

export interface ChunkJob {
  chunk: Chunk;
  layout: Layout;
  handover: Handover;
}

export interface ChunkStatistics {
  reasons: Reason[];
  rejectedRows: RejectedRow[];
  lines: number;
  legacyBytes: boolean;
}

export interface ChunkResult extends ChunkStatistics {
  batch: TweetBatch;
  /** The batch's rows that had to be mended. */
  repairedRows: number[];
  handover: Handover;
  /** The chunk's buffer, if it was lent. */
  spent?: ArrayBuffer;
}

/** The whole of a parse worker's job: one chunk of a file in, one batch of columns out. */
export function readTweets({ chunk, layout, handover: given }: ChunkJob): ChunkResult {
  const builder = new BatchBuilder(layout.kind === "table" || !layout.known);
  const log = new ChunkLog();
  const repairedRows: number[] = [];
  let handover = CLEAN;
  if (layout.kind === "json") readJsonTweets(chunk, layout, log, (tweet) => builder.add(tweet));
  else {
    const tweets = new TableTweets(layout.reading, tableColumns(layout), (reason) => log.add("noted", reason));
    handover = readTableChunk(chunk, layout, given, log, ({ cells, repair, cut }) => {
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
  const { reasons, rejectedRows, lines, legacyBytes } = log;
  const spent = chunk.lent ? (chunk.bytes.buffer as ArrayBuffer) : undefined;
  return { batch: builder.finish(), repairedRows, handover, spent, reasons, rejectedRows, lines, legacyBytes };
}
