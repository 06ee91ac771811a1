import {
  type ExampleTweet,
  type FileReceipt,
  type ImportWarning,
  type Receipt,
  groupLeftOutColumns,
} from "../dataset/receipt";
import { COLUMN_LIMITS } from "../import/own-columns/column-plan";
import { listFields, listMissingFields } from "../import/receipt-fields";
import { printable } from "../node/terminal";

const EXAMPLE_WIDTH = 100;
/** Beyond this many files, only those with something new to say are listed. */
const MAX_FILES = 20;
/** The most names of left-out columns that are printed for one reason. */
const MAX_NAMES = 12;

function describeColumns(file: FileReceipt): string[] {
  const kept = file.own_columns.map(({ name, kind, note }) => `${name} (${kind}${note ? `: ${note}` : ""})`);
  const leftOut = groupLeftOutColumns(file).map(([reason, names]) => {
    const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more (--json lists all)` : "";
    const hint = COLUMN_LIMITS.some((limit) => limit.reason === reason)
      ? ". Name any that you need with --keep-column."
      : "";
    return `Left out, ${reason}: ${names.slice(0, MAX_NAMES).join(", ")}${more}${hint}`;
  });
  return [...(kept.length > 0 ? [`Own columns kept: ${kept.join(", ")}`] : []), ...leftOut];
}

/** A flag as a shell needs it. */
export function mapFlag(field: string, column: string | null): string {
  const pair = `${field}=${column ?? ""}`;
  return `--map ${/^[\p{L}\p{N}_.=/-]+$/u.test(pair) ? pair : `'${pair.replaceAll("'", "'\\''")}'`}`;
}

function describeWarning({ message, fix, choose }: ImportWarning): string {
  const flags = [
    ...Object.entries(fix?.fields ?? {}).map(([field, column]) => mapFlag(field, column)),
    ...(fix?.html ? ["--html"] : []),
  ];
  const remedy = fix ? ` Fix: ${flags.join(" ")}` : choose ? ` To use another column: --map ${choose}=COLUMN` : "";
  return `Warning: ${message}${remedy}`;
}

function describeExample({ time, handle, name, type, likes, text }: ExampleTweet): string {
  const line = [...text.replace(/\s+/g, " ")];
  const parts = [
    time && `${time.slice(0, 16).replace("T", " ")} UTC`,
    handle ? `@${handle}` : name,
    type !== "original" && type,
    likes !== null && `${likes.toLocaleString("en")} ${likes === 1 ? "like" : "likes"}`,
    `"${line.slice(0, EXAMPLE_WIDTH).join("")}${line.length > EXAMPLE_WIDTH ? "…" : ""}"`,
  ];
  return `  ${parts.filter(Boolean).join(" | ")}`;
}

function describeFields(file: FileReceipt): string[] {
  if (file.holds !== "tweets") return [];
  const fields = listFields(file).map(({ label, columns }) => (columns ? `${label} (${columns})` : label));
  const missing = listMissingFields(file);
  return [
    ...(fields.length > 0 ? [`Fields found: ${fields.join(", ")}`] : []),
    ...(missing.length > 0 ? [`Not found: ${missing.join(", ")}`] : []),
  ];
}

export function receiptText(receipt: Receipt): string {
  const n = (count: number): string => count.toLocaleString("en");
  const totals = [
    `Read ${n(receipt.read)} rows: ${n(receipt.kept)} tweets kept, ${n(receipt.duplicates)} duplicates, ${n(receipt.skipped)} skipped, ${n(receipt.rejected)} rejected.`,
    `Among the kept: ${n(receipt.repaired)} repaired, ${n(receipt.damaged_ids)} with damaged ids, ${n(receipt.truncated)} with truncated text.`,
  ];
  // The totals count tweets, and files of labels that are added to a dataset have none.
  const lines = receipt.files.some(({ holds }) => holds === "tweets") ? totals : [];
  const described = new Map<string, string>();
  let unlisted = 0;
  for (const [index, file] of receipt.files.entries()) {
    const { name, format, holds, kept, reasons, notes, error } = file;
    const columns = [...describeFields(file), ...describeColumns(file)];
    // A folder often holds hundreds of files that are read alike.
    const earlier = described.get(columns.join());
    if (earlier && index >= MAX_FILES && !error && file.rejected + file.warnings.length === 0) {
      unlisted++;
      continue;
    }
    lines.push(
      holds === "nothing"
        ? `${name}: left out`
        : `${name}: ${format}${holds === "account" || holds === "context" ? "" : `, ${n(kept)} kept`}`,
    );
    for (const { outcome, reason, count, lines: where } of reasons) {
      lines.push(`  ${n(count)} ${outcome}: ${reason} (line ${where.join(", ")}${count > where.length ? ", …" : ""})`);
    }
    if (columns.length > 0 && !earlier) described.set(columns.join(), name);
    const examples = file.examples.length > 0 ? ["First tweets:", ...file.examples.map(describeExample)] : [];
    const details = earlier ? [`Fields and columns as in ${earlier}`] : [...columns, ...examples];
    const faults = [...file.warnings.map(describeWarning), ...(error ? [error] : [])];
    lines.push(...[...details, ...notes, ...faults].map((note) => `  ${note}`));
  }
  if (unlisted > 0)
    lines.push(`${n(unlisted)} more were read like the files above, with no row rejected. --json lists all.`);
  return lines.map(printable).join("\n");
}
