import { Command } from "commander";
import { version } from "../../package.json";
import { messageOf } from "../tweet/input-error";
import { addExportCommand } from "./export-command";
import { addImportCommand } from "./import-command";
import { addLabelCommand } from "./label-command";
import { addQueryCommand } from "./query-command";
import { addServeCommand } from "./serve-command";
import { exit, runExitHooks } from "../node/scratch";
import { warn } from "../node/terminal";

const program = new Command("tweetlens").description("Explore files of tweets.").version(version);
// `serve` keeps running after its action returns, so its exit hooks must not run yet.
program.hook("postAction", (_, command) => (command.name() === "serve" ? undefined : runExitHooks()));
addServeCommand(program);
addImportCommand(program);
addLabelCommand(program);
addQueryCommand(program);
addExportCommand(program);

// A consumer such as `head` may close the pipe early, which is not an error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

try {
  await program.parseAsync();
} catch (error) {
  warn(messageOf(error));
  await exit(1);
}
