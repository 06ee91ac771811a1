import { InputError } from "../../tweet/input-error";
import type { Source } from "../containers/bytes";
import { parseLiteral } from "../containers/python-literal";
import type { Sample } from "../formats/guess";
import { isObject, sampleOfRecords } from "../formats/nested";
import { ChunkLog } from "../reading/chunk-log";
import { chunksOfFile } from "../reading/file-chunks";
import { type Leaf, readJsonChunk } from "../reading/json-records";
import type { JsonLayout } from "../reading/layout";

const SAMPLE_BYTES = 1 << 19;
const SAMPLE_RECORDS = 200;

/** How a file lays out JSON, or null if it holds none. */
export function jsonFraming(head: string): "lines" | "document" | null {
  const lines = head
    .slice(0, SAMPLE_BYTES)
    .split(/[\r\n]+/, 21)
    .map((line) => line.trim())
    .filter(Boolean);
  const opens = /^\s*(?:(?:\[\s*)*\{\s*["'}]|\[\s*\]\s*$)/.test(head);
  if (opens && (head.trimStart().startsWith("[") || /[[{]$/.test(lines[0]!))) return "document";
  const records = lines.filter((line) => /^"?\{\\?\s*u?["']/.test(line));
  const whole = records.filter(
    (line) => isObject(parseLiteral(line)) || (line.startsWith('"') && typeof parseLiteral(line) === "string"),
  );
  // Lines may follow a log message, or half of a record.
  if (whole.length > 0 && (opens || whole.length * 2 >= lines.length)) return "lines";
  return opens ? "document" : null;
}

/** The format of the first records that have a known one, and the others as a table. */
export async function sniffJson(source: Source, layout: JsonLayout): Promise<{ formats: string[]; sample: Sample }> {
  const leaves: Leaf[] = [];
  const log = new ChunkLog();
  try {
    for await (const chunk of chunksOfFile(source, layout, SAMPLE_BYTES)) {
      // Flattening meets every number, so any that were rounded are parsed again before they are shown or judged.
      const read = (leaf: Leaf): Leaf => (
        leaf.format || leaves.length > SAMPLE_RECORDS || sampleOfRecords([leaf.record]),
        leaf
      );
      readJsonChunk(chunk, layout.newline, log, read, (leaf) => leaves.push(leaf));
      if (leaves.length > 0 || log.rejectedRows.length > SAMPLE_RECORDS) break;
    }
  } catch (error) {
    if (leaves.length === 0) throw error;
  }
  const [fault] = log.rejectedRows;
  if (leaves.length === 0)
    throw new InputError(
      fault ? `It holds no record that can be read: the first is ${fault.reason}.` : "It holds no records.",
    );

  const known = leaves.filter(({ format }) => format);
  const formats = [...new Set(known.map(({ format }) => format!.name))];
  // Of a known format, only plain values that someone added are offered, as the category.
  const added = (leaf: Leaf): Leaf["record"] =>
    Object.fromEntries(
      Object.entries(leaf.record).filter(
        ([, value]) => typeof value !== "object" && !(Math.abs(value as number) > 1e15 && typeof value === "number"),
      ),
    );
  const records =
    known.length * 2 >= leaves.length
      ? known.map(added)
      : leaves.filter(({ format }) => !format).map(({ record }) => record);
  return {
    formats: known.length * 2 >= leaves.length ? formats : [],
    sample: sampleOfRecords(records.slice(0, SAMPLE_RECORDS)),
  };
}
