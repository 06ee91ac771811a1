import type { Tweet } from "../../tweet/tweet";
import { BatchBuilder } from "../batches/batch-builder";
import type { TweetBatch } from "../batches/tweet-batch";
import type { Chunk } from "../containers/chunks";
import { TableTweets } from "../rows/table-tweet";
import { type OwnCell, OwnColumnsReader } from "../own-columns/column-reader";
import { createRepeatCheck } from "../own-columns/repeat-check";
import { ContentLog } from "./chunk-content";
import { ChunkLog, type ChunkStatistics } from "./chunk-log";
import { readJsonTweets } from "./json-tweets";
import { CLEAN_START, type ChunkStart, type Layout } from "./layout";
import { readTableChunk, tableColumns } from "./table-records";

export interface ChunkJob {
  chunk: Chunk;
  layout: Layout;
  chunkStart: ChunkStart;
}

export interface ChunkResult {
  batch: TweetBatch;
  statistics: ChunkStatistics;
  /** The batch's rows that had to be repaired. */
  repairedRows: number[];
  chunkStart: ChunkStart;
  /** The chunk's buffer, if it was lent. */
  spent?: ArrayBuffer;
}

/** The whole of a parse worker's job: one chunk of a file in, one batch of columns out. */
export function readTweets({ chunk, layout, chunkStart: given }: ChunkJob): ChunkResult {
  const isTable = layout.kind === "table" || !layout.search.known;
  const builder = new BatchBuilder(isTable);
  const content = new ContentLog(isTable);
  const own = new OwnColumnsReader(layout);
  const log = new ChunkLog();
  const repairedRows: number[] = [];
  const add = (tweet: Tweet, cells: readonly OwnCell[]): void => {
    own.add(builder.size, cells);
    builder.add(tweet);
    content.add(tweet);
  };
  let chunkStart = CLEAN_START;
  if (layout.kind === "json") readJsonTweets(chunk, layout, own, log, add);
  else {
    const columns = tableColumns(layout);
    const tweets = new TableTweets(layout.reading, columns, (reason) => log.add("noted", reason));
    const repeatsHold = createRepeatCheck(layout.own, columns);
    chunkStart = readTableChunk(chunk, layout, given, log, ({ cells, repair, cut }) => {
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
      if (!repeatsHold(cells)) log.repeatDiffers = true;
      add(tweet, own.readRow(cells));
    });
  }
  const spent = chunk.lent ? (chunk.bytes.buffer as ArrayBuffer) : undefined;
  const batch = builder.finish(own.finish());
  return {
    batch,
    statistics: { ...log.statistics(), content: content.finish(batch) },
    repairedRows,
    chunkStart,
    spent,
  };
}
