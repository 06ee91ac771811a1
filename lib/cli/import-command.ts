import { type Command, Option } from "commander";
import { type Receipt, warningsOf } from "../dataset/receipt";
import { FILE_ROLES } from "../import/adding/plan-addition";
import { filesAt } from "../node/node-files";
import { InputError } from "../tweet/input-error";
import { type AddFlags, addFiles } from "./add-files";
import { addReadingFlags, planWithFlags } from "./reading-flags";
import { printable, warn } from "../node/terminal";
import { receiptText } from "./receipt-text";
import { checkOut, writeDataset } from "../node/write-dataset";
import { onSpark, sparkFlag } from "./parameter-flags";

interface Flags extends AddFlags {
  add?: boolean;
  json?: boolean;
}

function printReceipt(receipt: Receipt, json = false): void {
  if (json) warningsOf(receipt).forEach(warn);
  console.log(json ? JSON.stringify(receipt, null, 2) : receiptText(receipt));
}

async function addToDataset(paths: string[], flags: Flags): Promise<void> {
  const { receipt, tweets, cautions } = await addFiles(paths, flags);
  printReceipt(receipt, flags.json);
  if (!flags.json) console.log(printable(`Tweets in ${flags.out}: ${tweets.toLocaleString("en")}.`));
  cautions.forEach(warn);
}

async function importFiles(paths: string[], flags: Flags): Promise<void> {
  const { out, spark } = flags;
  if (flags.add) return addToDataset(paths, flags);
  if (flags.as) throw new InputError("--as applies only with --add.");
  if (spark === undefined) await checkOut(out);
  const receipt = await (spark === undefined
    ? writeDataset(await planWithFlags(await filesAt(paths), flags), out)
    : (await onSpark()).writeOnSpark(spark, paths, flags, out));
  printReceipt(receipt, flags.json);
}

export function addImportCommand(program: Command): void {
  const command = program
    .command("import")
    .description("read files or folders of tweets into one dataset file, or add them to one")
    .argument("<file...>")
    .requiredOption("--out <name.duckdb>", "the dataset to write; with --spark, a new folder")
    .option("--add", "add the files' tweets or labels to the dataset at --out, and keep all that it has")
    .addOption(
      new Option("--as <role>", "with --add: read the files as new tweets, or as labels for the dataset's own").choices(
        FILE_ROLES,
      ),
    )
    .addOption(sparkFlag())
    .option("--json", "print the receipt as JSON");
  addReadingFlags(command).action(importFiles);
}
