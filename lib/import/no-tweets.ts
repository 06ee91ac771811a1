import type { FileReceipt } from "../dataset/receipt";
import { InputError } from "../tweet/input-error";

/** Why nothing can be imported from these files, in one sentence. */
export function noTweetsError(files: readonly Pick<FileReceipt, "name" | "holds" | "error">[]): InputError {
  const failed = files.filter(({ error }) => error);
  const [first] = failed.length > 0 ? failed : files;
  if (!first) return new InputError("There are no files to read.");
  const others = failed.length > 1 ? ` ${failed.length - 1} more of the files could not be read either.` : "";
  const why =
    first.error ??
    `It holds ${first.holds === "account" ? "an archive's account" : first.holds} but no text. Give it together with the tweets that it belongs to.`;
  return new InputError(`No tweets in ${first.name}. ${why}${others}`);
}

export function whyEmpty({ read, reasons }: FileReceipt): string {
  const [commonest] = reasons
    .filter(({ outcome }) => outcome === "rejected" || outcome === "skipped")
    .sort((a, b) => b.count - a.count);
  if (!commonest) return "It has a header but no rows.";
  return `None of its ${read.toLocaleString("en")} rows is a tweet; line ${commonest.lines[0]}: ${commonest.reason}.`;
}
