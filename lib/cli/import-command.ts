import type { Command } from "commander";
import { warningsOf } from "../dataset/receipt";
import { filesAt } from "./node-files";
import { type ReadingFlags, addReadingFlags, planWithFlags } from "./reading-flags";
import { receiptText, warn } from "./terminal";
import { checkOut, writeDataset } from "./write-dataset";

async function importFiles(paths: string[], flags: ReadingFlags & { out: string; json?: boolean }): Promise<void> {
  await checkOut(flags.out);
  const receipt = await writeDataset(await planWithFlags(await filesAt(paths), flags), flags.out);
  if (flags.json) warningsOf(receipt).forEach(warn);
  console.log(flags.json ? JSON.stringify(receipt, null, 2) : receiptText(receipt));
}

export function addImportCommand(program: Command): void {
  const command = program
    .command("import")
    .description("read files or folders of tweets into one dataset file")
    .argument("<file...>")
    .requiredOption("--out <name.duckdb>", "the dataset to write")
    .option("--json", "print the receipt as JSON");
  addReadingFlags(command).action(importFiles);
}
