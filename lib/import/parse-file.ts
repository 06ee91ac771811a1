import { concat } from "./containers/bytes";
import type { Chunk } from "./containers/chunks";
import { readLinkedFiles } from "./linked-files";
import type { ParserPool } from "./parser-pool";
import type { FilePlan } from "./planning/plan";
import { chunksOfFile, initialChunkStart } from "./reading/file-chunks";
import { CLEAN_START, type ChunkStart } from "./reading/layout";
import type { ChunkResult } from "./reading/read-tweets";

export interface Parsing {
  pool: ParserPool;
  chunkSize?: number;
  /** If the source is an input split: the bytes that follow it, as lookahead. */
  beyond?: Uint8Array;
}

function followedBy({ bytes, length }: Chunk, beyond: Uint8Array): Chunk {
  return { bytes: concat([bytes, beyond]), length, final: false };
}

/** A chunk that is being parsed, on the guess that it starts as `assumed`. */
interface Pending {
  chunk: Chunk;
  assumed: ChunkStart;
  result: Promise<ChunkResult>;
  /** The bytes of the stored file that it stands for. */
  weight: number;
}

/** Parses a file's chunks in parallel, and gives their results in order. */
export async function* parseFile(
  { source, layout: planned, linked }: Pick<FilePlan, "source" | "layout" | "linked">,
  { pool, chunkSize, beyond }: Parsing,
): AsyncGenerator<[ChunkResult, number]> {
  const layout = linked && planned?.kind === "json" ? { ...planned, linked: await readLinkedFiles(linked) } : planned;
  const queue: Pending[] = [];
  const spares: ArrayBuffer[] = [];
  let chunkStart = initialChunkStart(layout!);
  const settle = async (): Promise<[ChunkResult, number]> => {
    const { chunk, assumed, weight, result: guessed } = queue.shift()!;
    const wrong = assumed.skip !== chunkStart.skip || assumed.carry !== chunkStart.carry;
    const result = await (wrong ? pool.parse({ chunk, layout: layout!, chunkStart }) : guessed);
    chunkStart = result.chunkStart;
    if (result.spent) spares.push(result.spent);
    return [result, weight];
  };

  let assumed = chunkStart;
  let weight = 0;
  const chunks = chunksOfFile(source!, layout!, chunkSize, (amount) => (weight += amount), spares);
  let failure: { error: unknown } | undefined;
  try {
    for (;;) {
      const next = await chunks.next().catch((error: unknown) => void (failure = { error }));
      if (!next || next.done) break;
      const chunk = next.value.final && beyond ? followedBy(next.value, beyond) : next.value;
      const result = pool.parse({ chunk, layout: layout!, chunkStart: assumed });
      result.catch(() => {});
      queue.push({ chunk, assumed, result, weight });
      [assumed, weight] = [CLEAN_START, 0];
      // Reading waits for the slowest stage, so memory does not grow with the file.
      if (queue.length > pool.size + 1) yield await settle();
    }
    while (queue.length > 0) yield await settle();
  } finally {
    await chunks.return(undefined);
  }
  if (failure) throw failure.error;
}
