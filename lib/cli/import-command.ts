import type { Command } from "commander";
import { warningsOf } from "../dataset/receipt";
import { filesAt } from "../node/node-files";
import { type ReadingFlags, addReadingFlags, planWithFlags } from "./reading-flags";
import { warn } from "../node/terminal";
import { receiptText } from "./receipt-text";
import { checkOut, writeDataset } from "../node/write-dataset";
import { onSpark, sparkFlag } from "./parameter-flags";

async function importFiles(
  paths: string[],
  flags: ReadingFlags & { out: string; json?: boolean; spark?: string },
): Promise<void> {
  const { out, spark } = flags;
  if (spark === undefined) await checkOut(out);
  const receipt = await (spark === undefined
    ? writeDataset(await planWithFlags(await filesAt(paths), flags), out)
    : (await onSpark()).writeOnSpark(spark, paths, flags, out));
  if (flags.json) warningsOf(receipt).forEach(warn);
  console.log(flags.json ? JSON.stringify(receipt, null, 2) : receiptText(receipt));
}

export function addImportCommand(program: Command): void {
  const command = program
    .command("import")
    .description("read files or folders of tweets into one dataset file")
    .argument("<file...>")
    .requiredOption("--out <name.duckdb>", "the dataset to write; with --spark, a new folder")
    .addOption(sparkFlag())
    .option("--json", "print the receipt as JSON");
  addReadingFlags(command).action(importFiles);
}
