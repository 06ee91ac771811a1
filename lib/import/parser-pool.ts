import { transfer } from "comlink";
import { buffersOf } from "./batches/tweet-batch";
import { type ChunkJob, type ChunkResult, readTweets } from "./reading/read-tweets";

/** Reads one chunk, in a web worker, a Node thread, or right here. */
export type Parser = (job: ChunkJob) => ChunkResult | Promise<ChunkResult>;

/** What a parse worker exposes. */
export function parseAndHandOver(job: ChunkJob): ChunkResult {
  const result = readTweets(job);
  return transfer(result, [...buffersOf(result.batch, new Set(result.spent ? [result.spent] : []))]);
}

/** A parser in another thread. `crash` rejects if that thread dies, so that no job waits for ever. */
export function remoteParser(parse: (job: ChunkJob) => Promise<ChunkResult>, crash: Promise<never>): Parser {
  const waiting = new Set<(error: unknown) => void>();
  let fault: { error: unknown } | undefined;
  crash.catch((error: unknown) => {
    fault = { error };
    for (const reject of waiting) reject(error);
  });
  return (job) =>
    new Promise((resolve, reject) => {
      if (fault) return reject(fault.error);
      waiting.add(reject);
      // A table's chunk may have to be parsed again, so only JSON gives its bytes away.
      const given = job.layout.kind === "json" ? [job.chunk.bytes.buffer] : [];
      parse(transfer(job, given))
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
}

/** Shares jobs among parsers. Each is started only when there is work that the others are too busy for. */
export class ParserPool {
  private readonly parsers: { parse: Parser; jobs: number }[] = [];

  constructor(
    readonly size: number,
    private readonly start: () => Parser,
  ) {}

  async parse(job: ChunkJob): Promise<ChunkResult> {
    let idlest = this.parsers.toSorted((a, b) => a.jobs - b.jobs)[0];
    if (!idlest || (idlest.jobs > 0 && this.parsers.length < this.size))
      this.parsers.push((idlest = { parse: this.start(), jobs: 0 }));
    idlest.jobs++;
    try {
      return await idlest.parse(job);
    } finally {
      idlest.jobs--;
    }
  }
}

/** One thread joins and inserts all batches, and cannot keep up with more parsers than this. */
export function parsersFor(cores: number): number {
  return Math.max(2, Math.min(cores - 1, 8));
}
