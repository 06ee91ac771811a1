import type { Requirement } from "../../dataset/meta";
import { SidecarFiles } from "../../import/sidecar-files";
import { ImportStatistics } from "../../import/import-statistics";
import { parseFile } from "../../import/parse-file";
import { ParserPool } from "../../import/parser-pool";
import type { ChunkStatistics } from "../../import/reading/chunk-log";
import { readTweets } from "../../import/reading/read-tweets";
import { InputError } from "../../tweet/input-error";
import type { TaskPipes } from "../task-pipes";
import { recordsOf } from "./records";
import { type Orders, readingOf, sourceOf } from "./splits";

export const ORDERS = "orders.json";

/** What a task says of each chunk, and then of its whole share. */
export type SplitStatistics =
  | { chunk: ChunkStatistics; fields: Requirement[] }
  | {
      tweets: number;
      /** A record ended just where the share did. */
      clean: boolean;
      /** A fault of the file that ended the reading. */
      error?: string;
    };

/** Takes the numbers of shares, reads each with the importer, and gives a line of JSON for each tweet and account. */
export async function importTask({ lines, file, write }: TaskPipes): Promise<void> {
  const orders: Orders = JSON.parse(new TextDecoder().decode(await file(ORDERS)));
  const sidecars = new SidecarFiles();
  const pool = new ParserPool(0, () => readTweets);
  for (const sent of orders.sidecars) {
    const plan = { ...sent, source: await sourceOf(sent) };
    await sidecars.read(plan, new ImportStatistics(plan, { append: async () => {} }), () => {});
  }

  for await (const line of lines()) {
    const share = Number(line);
    const own = orders.shares[Number(line)]!;
    const { beyond, ...reading } = await readingOf(orders.files[own.file]!, own);
    let row = 0;
    let tweets = 0;
    let clean = true;
    const lineOf = (json: string): string => `{"share":${share},"file":${own.file},"row":${row++},${json.slice(1)}\n`;
    const tell = (account: SplitStatistics): Promise<void> =>
      write(lineOf(JSON.stringify({ account: JSON.stringify(account) })));
    try {
      for await (const [result] of parseFile(reading, { pool, beyond })) {
        const { batch, handover, statistics } = result;
        await write(Array.from(recordsOf(result, sidecars), (record) => lineOf(JSON.stringify(record))).join(""));
        await tell({ chunk: statistics, fields: batch.fields });
        tweets += batch.size;
        clean = handover.carry === "" && handover.skip === 0;
      }
      await tell({ tweets, clean: clean || !beyond });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      await tell({ tweets, clean: !own.stretch, error: error.message });
    }
  }
}
