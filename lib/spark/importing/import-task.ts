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
import { type TaskInput, createSourceOpener, linkedFilesOf, readingOf } from "./splits";

export const TASK_INPUT = "import-task.json";

/** What a task reports for each chunk, and then for its whole input split. */
export type SplitStatistics =
  | { chunk: ChunkStatistics; fields: Requirement[] }
  | {
      tweets: number;
      /** A record ended exactly at the end of the split. */
      clean: boolean;
      /** An error in the file that stopped the reading. */
      error?: string;
    };

/** Reads the input splits whose numbers it is given, and writes a line of JSON for each tweet and each set of statistics. */
export async function importTask({ lines, file, write }: TaskPipes): Promise<void> {
  const input: TaskInput = JSON.parse(new TextDecoder().decode(await file(TASK_INPUT)));
  const sidecars = new SidecarFiles();
  const pool = new ParserPool(0, () => readTweets);
  const sourceOf = createSourceOpener();
  for (const sent of input.sidecars) {
    const plan = { ...sent, source: await sourceOf(sent), linked: undefined };
    await sidecars.read(plan, new ImportStatistics(plan, { append: async () => {} }), () => {});
  }

  for await (const line of lines()) {
    const split = Number(line);
    const own = input.splits[Number(line)]!;
    const plan = input.files[own.file]!;
    const { beyond, ...reading } = await readingOf(plan, await sourceOf(plan), own);
    const linked = await linkedFilesOf(plan, sourceOf);
    let row = 0;
    let tweets = 0;
    let clean = true;
    const lineOf = (json: string): string => `{"split":${split},"file":${own.file},"row":${row++},${json.slice(1)}\n`;
    const report = (stats: SplitStatistics): Promise<void> =>
      write(lineOf(JSON.stringify({ stats: JSON.stringify(stats) })));
    try {
      for await (const [result] of parseFile({ ...reading, linked }, { pool, beyond })) {
        const { batch, chunkStart, statistics } = result;
        await write(Array.from(recordsOf(result, sidecars), (record) => lineOf(JSON.stringify(record))).join(""));
        await report({ chunk: statistics, fields: batch.fields });
        tweets += batch.size;
        clean = chunkStart.carry === "" && chunkStart.skip === 0;
      }
      await report({ tweets, clean: clean || !beyond });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      await report({ tweets, clean: !own.range, error: error.message });
    }
  }
}
