import fc from "fast-check";
import { expect, test } from "vitest";
import type { ColumnKind } from "./column-shapes";
import { CsvRows, type TableRow } from "./csv-rows";

function rowsOf(text: string, kinds: ColumnKind[], delimiter: string, quotesSeen: boolean) {
  const columns = kinds.map((kind) => ({ kind, optional: false }));
  const textColumn = kinds.indexOf("free");
  const shape = { delimiter, quoting: true, columns, textColumn, otherTextColumns: [], quotesSeen, aligned: false };
  const reader = new CsvRows(text, shape, true);
  const rows: TableRow[] = [];
  for (let at = 0; at < text.length; at++) {
    if ("\r\n".includes(text[at]!)) continue;
    rows.push(reader.read(at));
    at = rows.at(-1)!.end;
  }
  return rows;
}

const delimiters = fc.constantFrom(",", ";", "\t");
const lineEnds = fc.constantFrom("\n", "\r\n", "\r", "\r\r\n\n");
const TIME = "2020-04-05 10:20:30";

test("well-formed rows come back as they were written, with no repair", () => {
  const cell = fc.string({ unit: fc.constantFrom(...'a1 ,;\t"\\\n\ré🌧') });
  const table = fc.array(fc.tuple(fc.nat().map(String), cell, cell));
  fc.assert(
    fc.property(table, delimiters, lineEnds, fc.boolean(), (rows, delimiter, lineEnd, always) => {
      const quote = (text: string) => (always || /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
      const text = rows.map((row) => row.map(quote).join(delimiter)).join(lineEnd);
      const read = rowsOf(text, ["number", "free", "free"], delimiter, true);
      expect(read).toEqual(rows.map((cells) => ({ cells, end: expect.any(Number) })));
    }),
  );
});

test("texts written with no quoting are put together again between their anchors", () => {
  const pieces = fc.constantFrom(
    "rain",
    " wind",
    ", hail",
    "; snow",
    "\tfog",
    "\nsun",
    "\n\nice",
    ' "wet" day',
    ", 5 ft",
  );
  const texts = fc.array(fc.string({ unit: pieces }).map((rest) => `So${rest}`));
  const layouts = fc.constantFrom<ColumnKind[]>(
    ["number", "time", "free", "number"],
    ["time", "free", "flag", "number"],
    ["number", "time", "free"],
    ["free", "number", "time"],
  );
  fc.assert(
    fc.property(texts, layouts, delimiters, (list, kinds, delimiter) => {
      const cell = (kind: ColumnKind, text: string) =>
        ({ time: TIME, flag: "true", free: text })[kind as string] ?? "17";
      // A line with just a cell for each column may pass for a row, so rows broken into such lines are left out.
      const isPlain = (lines: string[]) =>
        lines.length === 1 || lines.every((line) => line.split(delimiter).length !== kinds.length);
      const rows = list
        .map((text) => kinds.map((kind) => cell(kind, text)))
        .filter((row) => isPlain(row.join(delimiter).split("\n")));
      const text = rows.map((row) => `${row.join(delimiter)}\n`).join("");
      expect(rowsOf(text, kinds, delimiter, false).map(({ cells }) => cells)).toEqual(rows);
    }),
  );
});
