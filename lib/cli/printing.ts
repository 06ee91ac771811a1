import type { Result } from "../analyses/analysis";
import { type FileReceipt, type Receipt, groupLeftOutColumns } from "../dataset/receipt";
import type { Value } from "../dataset/sql";
import { flatText } from "../export/csv";
import { COLUMN_LIMITS } from "../import/own-columns/column-plan";
import { printable } from "../node/terminal";

const MAX_CELL_WIDTH = 100;

export function tableText({ rows, columns }: Result): string {
  const cellText = (value: Value | object | undefined, type: string): string => {
    if (typeof value === "object" && value !== null) return cellText(flatText(value), type);
    if (typeof value !== "number") return printable(String(value ?? "–")).slice(0, MAX_CELL_WIDTH);
    if (type === "ratio") return value.toLocaleString("en", { maximumSignificantDigits: 3 });
    if (type === "number" && Math.abs(value) < 100) return value.toLocaleString("en", { maximumSignificantDigits: 4 });
    return type === "share" ? `${(value * 100).toFixed(1)}%` : value.toLocaleString("en", { maximumFractionDigits: 2 });
  };
  const lines = [
    columns.map(({ name }) => printable(name)),
    ...rows.map((row) => columns.map(({ name, type }) => cellText(row[name], type))),
  ];
  const widths = columns.map((_, column) => lines.reduce((widest, line) => Math.max(widest, line[column]!.length), 0));
  const padded = (cell: string, column: number): string =>
    ["count", "share", "decimal", "ratio", "number"].includes(columns[column]!.type)
      ? cell.padStart(widths[column]!)
      : cell.padEnd(widths[column]!);
  return lines.map((line) => line.map(padded).join("  ").trimEnd()).join("\n");
}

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

export function receiptText(receipt: Receipt): string {
  const n = (count: number): string => count.toLocaleString("en");
  const lines = [
    `Read ${n(receipt.read)} rows: ${n(receipt.kept)} tweets kept, ${n(receipt.duplicates)} duplicates, ${n(receipt.skipped)} skipped, ${n(receipt.rejected)} rejected.`,
    `Among the kept: ${n(receipt.repaired)} repaired, ${n(receipt.damaged_ids)} with damaged ids, ${n(receipt.truncated)} with truncated text.`,
  ];
  for (const file of receipt.files) {
    const { name, format, holds, kept, reasons, notes, error } = file;
    lines.push(
      holds === "nothing"
        ? `${name}: left out`
        : `${name}: ${format}${holds === "account" || holds === "context" ? "" : `, ${n(kept)} kept`}`,
    );
    for (const { outcome, reason, count, lines: where } of reasons) {
      lines.push(`  ${n(count)} ${outcome}: ${reason} (line ${where.join(", ")}${count > where.length ? ", …" : ""})`);
    }
    lines.push(...[...describeColumns(file), ...notes, ...(error ? [error] : [])].map((note) => `  ${note}`));
  }
  return lines.map(printable).join("\n");
}
