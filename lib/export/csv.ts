/** A cell that holds several values as one text: a list as `a; b`, and named numbers as `a=1; b=2`. */
export function flatText(cell: object): string {
  return (Array.isArray(cell) ? cell : Object.entries(cell).map((entry) => entry.join("="))).join("; ");
}

/** Spreadsheets run a cell that starts with one of these as a formula, also after spaces. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

function cellText(cell: unknown): string {
  if (typeof cell === "object" && cell !== null) return cellText(flatText(cell));
  if (typeof cell !== "string") return String(cell ?? "");
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows as CSV. Text that a spreadsheet would take for a formula gets an apostrophe before it. */
export function toCsv(columns: readonly string[], rows: readonly object[]): string {
  const lines = [columns, ...rows.map((row) => columns.map((name) => (row as Record<string, unknown>)[name]))];
  return lines.map((cells) => `${cells.map(cellText).join(",")}\r\n`).join("");
}
