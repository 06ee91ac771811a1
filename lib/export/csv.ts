/** A cell that holds several values as one text: a list as `a; b`, and named numbers as `a=1; b=2`. */
export function flatText(cell: object): string {
  return (Array.isArray(cell) ? cell : Object.entries(cell).map((entry) => entry.join("="))).join("; ");
}

/**
 * Spreadsheets run a cell that starts with one of these as a formula, also after spaces. One that already has
 * apostrophes before that gets one more, so that taking one off always gives the text back.
 */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

function cellText(cell: unknown): string {
  if (typeof cell === "object" && cell !== null) return cellText(flatText(cell));
  if (typeof cell !== "string") return String(cell ?? "");
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Lines of CSV. Text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function csvLines(lines: readonly (readonly unknown[])[]): string {
  return lines.map((cells) => `${cells.map(cellText).join(",")}\r\n`).join("");
}

export function toCsv(columns: readonly string[], rows: readonly object[]): string {
  return csvLines([columns, ...rows.map((row) => columns.map((name) => (row as Record<string, unknown>)[name]))]);
}
