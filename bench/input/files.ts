import { createWriteStream, existsSync, mkdirSync, renameSync } from "node:fs";
import { resolve } from "node:path";
import { pipeline } from "node:stream/promises";
import { csvLines } from "./csv";
import { inventedVoice } from "./invented";
import { inventedStatuses } from "./invented-statuses";
import { jsonLines } from "./json";
import { realStatuses, realVoice } from "./real";

export type Format = "csv" | "jsonl";

function* blocksOf(lines: Iterable<string>): Generator<string> {
  let block = "";
  for (const line of lines) {
    if ((block += line).length < 1 << 20) continue;
    yield block;
    block = "";
  }
  yield block;
}

/** Writes seeded tweets, derived from those in `folder` or else invented. An existing file is reused. */
export async function inputFile(format: Format, rows: number, folder: string | undefined): Promise<string> {
  const path = resolve(`bench/data/${folder ? "grown" : "invented"}-${rows}.${format}`);
  if (existsSync(path)) return path;
  const lines =
    format === "csv"
      ? csvLines(rows, folder ? await realVoice(folder) : inventedVoice)
      : jsonLines(rows, folder ? realStatuses(folder) : inventedStatuses());
  mkdirSync("bench/data", { recursive: true });
  await pipeline(blocksOf(lines), createWriteStream(`${path}.part`));
  renameSync(`${path}.part`, path);
  return path;
}
