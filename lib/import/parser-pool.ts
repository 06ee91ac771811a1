import { transfer } from "comlink";
import { buffersOf } from "./batches/tweet-batch";
import { type ChunkJob, type ChunkResult, readTweets } from "./reading/read-tweets";

/** Reads one chunk, in a web worker, a Node thread, or right here. */
export type Parser = (job: ChunkJob) => ChunkResult | Promise<ChunkResult>;

/** What a parse worker exposes. */
export function parseAndTransfer(job: ChunkJob): ChunkResult {
  const result = readTweets(job);
  return transfer(result, [...buffersOf(result.batch, new Set(result.spent ? [result.spent] : []))]);
}

/** A parser in another thread. `crash` rejects if that thread dies, so that no job waits for ever. */
export function remoteParser(parse: (job: ChunkJob) => Promise<ChunkResult>, crash: Promise<never>): Parser {
  const waiting = new Set<(error: unknown) => void>();
  let failure: { error: unknown } | undefined;
  crash.catch((error: unknown) => {
    failure = { error };
    for (const reject of waiting) reject(error);
  });
  return (job) =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure.error);
      waiting.add(reject);
      // A table's chunk may have to be parsed again, so only JSON chunks are transferred without a copy.
      const given = job.layout.kind === "json" ? [job.chunk.bytes.buffer] : [];
      parse(transfer(job, given))
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
}

/** Distributes jobs among parsers. A new parser is started only when all the others are busy. */
export class ParserPool {
  private readonly parsers: { parse: Parser; jobs: number }[] = [];

  constructor(
    readonly size: number,
    private readonly start: () => Parser,
  ) {}

  async parse(job: ChunkJob): Promise<ChunkResult> {
    let leastBusy = this.parsers.toSorted((a, b) => a.jobs - b.jobs)[0];
    if (!leastBusy || (leastBusy.jobs > 0 && this.parsers.length < this.size))
      this.parsers.push((leastBusy = { parse: this.start(), jobs: 0 }));
    leastBusy.jobs++;
    try {
      return await leastBusy.parse(job);
    } finally {
      leastBusy.jobs--;
    }
  }
}

/** One thread joins and inserts all batches, and cannot keep up with more parsers than this. */
export function parsersFor(cores: number): number {
  return Math.max(2, Math.min(cores - 1, 8));
}
