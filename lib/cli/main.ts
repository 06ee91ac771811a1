import { Command } from "commander";
import { version } from "../../package.json";
import { messageOf } from "../tweet/input-error";
import { addExportCommand } from "./export-command";
import { addImportCommand } from "./import-command";
import { addLabelCommand } from "./label-command";
import { addQueryCommand } from "./query-command";
import { addServeCommand } from "./serve-command";
import { warn } from "./terminal";

const program = new Command("tweetlens").description("Explore files of tweets.").version(version);
addServeCommand(program);
addImportCommand(program);
addLabelCommand(program);
addQueryCommand(program);
addExportCommand(program);

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  warn(messageOf(error));
  process.exit(1);
}
