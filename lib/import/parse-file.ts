import { concat } from "./containers/bytes";
import type { Chunk } from "./containers/chunks";
import type { ParserPool } from "./parser-pool";
import type { FilePlan } from "./planning/plan";
import { chunksOfFile, firstHandover } from "./reading/file-chunks";
import { CLEAN, type Handover } from "./reading/layout";
import type { ChunkResult } from "./reading/read-tweets";

export interface Parsing {
  pool: ParserPool;
  chunkSize?: number;
  /** Where the source is only a stretch of its file: the bytes that come next, to be looked ahead into. */
  beyond?: Uint8Array;
}

function followedBy({ bytes, length }: Chunk, beyond: Uint8Array): Chunk {
  return { bytes: concat([bytes, beyond]), length, final: false };
}

/** A chunk that is being parsed, on the guess that it starts as `assumed`. */
interface Pending {
  chunk: Chunk;
  assumed: Handover;
  result: Promise<ChunkResult>;
  /** The bytes of the stored file that it stands for. */
  weight: number;
}

/** Parses a file's chunks side by side, and gives their results in order. */
export async function* parseFile(
  { source, layout }: Pick<FilePlan, "source" | "layout">,
  { pool, chunkSize, beyond }: Parsing,
): AsyncGenerator<[ChunkResult, number]> {
  const queue: Pending[] = [];
  const spares: ArrayBuffer[] = [];
  let handover = firstHandover(layout!);
  const settle = async (): Promise<[ChunkResult, number]> => {
    const { chunk, assumed, weight, result: guessed } = queue.shift()!;
    const wrong = assumed.skip !== handover.skip || assumed.carry !== handover.carry;
    const result = await (wrong ? pool.parse({ chunk, layout: layout!, handover }) : guessed);
    handover = result.handover;
    if (result.spent) spares.push(result.spent);
    return [result, weight];
  };

  let assumed = handover;
  let weight = 0;
  const chunks = chunksOfFile(source!, layout!, chunkSize, (amount) => (weight += amount), spares);
  let fault: { error: unknown } | undefined;
  try {
    for (;;) {
      const next = await chunks.next().catch((error: unknown) => void (fault = { error }));
      if (!next || next.done) break;
      const chunk = next.value.final && beyond ? followedBy(next.value, beyond) : next.value;
      const result = pool.parse({ chunk, layout: layout!, handover: assumed });
      result.catch(() => {});
      queue.push({ chunk, assumed, result, weight });
      [assumed, weight] = [CLEAN, 0];
      // Reading waits for the slowest stage, so memory does not grow with the file.
      if (queue.length > pool.size + 1) yield await settle();
    }
    while (queue.length > 0) yield await settle();
  } finally {
    await chunks.return(undefined);
  }
  if (fault) throw fault.error;
}
