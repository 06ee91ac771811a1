import type { Result } from "../analyses/analysis";
import type { Receipt } from "../dataset/receipt";
import type { Value } from "../dataset/sql";
import { flatText } from "../export/csv";
import { printable } from "../node/terminal";

const WIDEST_CELL = 100;

export function tableText({ rows, columns }: Result): string {
  const cellText = (value: Value | object | undefined, type: string): string => {
    if (typeof value === "object" && value !== null) return cellText(flatText(value), type);
    if (typeof value !== "number") return printable(String(value ?? "–")).slice(0, WIDEST_CELL);
    if (type === "ratio") return value.toLocaleString("en", { maximumSignificantDigits: 3 });
    return type === "share" ? `${(value * 100).toFixed(1)}%` : value.toLocaleString("en", { maximumFractionDigits: 2 });
  };
  const lines = [
    columns.map(({ name }) => printable(name)),
    ...rows.map((row) => columns.map(({ name, type }) => cellText(row[name], type))),
  ];
  const widths = columns.map((_, column) => lines.reduce((widest, line) => Math.max(widest, line[column]!.length), 0));
  const padded = (cell: string, column: number): string =>
    ["count", "share", "decimal", "ratio"].includes(columns[column]!.type)
      ? cell.padStart(widths[column]!)
      : cell.padEnd(widths[column]!);
  return lines.map((line) => line.map(padded).join("  ").trimEnd()).join("\n");
}

export function receiptText(receipt: Receipt): string {
  const n = (count: number): string => count.toLocaleString("en");
  const lines = [
    `Read ${n(receipt.read)} rows: ${n(receipt.kept)} tweets kept, ${n(receipt.duplicates)} duplicates, ${n(receipt.skipped)} skipped, ${n(receipt.rejected)} rejected.`,
    `Among the kept: ${n(receipt.repaired)} repaired, ${n(receipt.damaged_ids)} with damaged ids, ${n(receipt.truncated)} with cut text.`,
  ];
  for (const { name, format, holds, kept, reasons, notes, error } of receipt.files) {
    lines.push(
      holds === "nothing" ? `${name}: left out` : `${name}: ${format}${holds === "account" ? "" : `, ${n(kept)} kept`}`,
    );
    for (const { outcome, reason, count, lines: where } of reasons) {
      lines.push(`  ${n(count)} ${outcome}: ${reason} (line ${where.join(", ")}${count > where.length ? ", …" : ""})`);
    }
    lines.push(...[...notes, ...(error ? [error] : [])].map((note) => `  ${note}`));
  }
  return lines.map(printable).join("\n");
}
