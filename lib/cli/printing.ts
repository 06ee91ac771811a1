import type { Result } from "../analyses/analysis";
import type { Value } from "../dataset/sql";
import { flatText } from "../export/csv";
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
