import { InputError } from "../../tweet/input-error";
import type { Source } from "../containers/bytes";
import { parseLiteral } from "../containers/json/python-literal";
import type { Sample } from "../rows/cells";
import { type JsonObject, isObject, sampleOfRecords } from "../rows/nested";
import { ChunkLog } from "../reading/chunk-log";
import { chunksOfFile } from "../reading/file-chunks";
import { type Leaf, readJsonChunk } from "../reading/json-records";
import type { JsonLayout } from "../reading/layout";

const SAMPLE_BYTES = 1 << 19;
const SAMPLE_RECORDS = 200;

/** How a file lays out JSON, or null if it holds none. */
export function jsonFraming(start: string): "lines" | "document" | null {
  // JSON that was pasted from somewhere may stand under a comment or a Markdown fence.
  const head = start.replace(/^(?:(?:#|\/\/|```)[^\n[{]*\n){1,20}/, "");
  const lines = head
    .slice(0, SAMPLE_BYTES)
    .split(/[\r\n]+/, 21)
    .map((line) => line.trim())
    .filter(Boolean);
  const opens = /^\s*(?:(?:\[[[\s]*)?\{\s*["'}]|\[\s*"\{\\"|\[\s*\]\s*$)/.test(head);
  if (opens && (head.trimStart().startsWith("[") || /[[{]$/.test(lines[0]!))) return "document";
  const records = lines.filter((line) => /^"?\{\\?\s*u?["']/.test(line));
  const whole = records.filter(
    (line) => isObject(parseLiteral(line)) || (line.startsWith('"') && typeof parseLiteral(line) === "string"),
  );
  // Lines may follow a log message, or half of a record.
  if (whole.length > 0 && (opens || whole.length * 2 >= lines.length)) return "lines";
  return opens ? "document" : null;
}

async function firstLeaves(source: Source, layout: JsonLayout): Promise<Leaf[]> {
  const leaves: Leaf[] = [];
  const log = new ChunkLog();
  const read = (leaf: Leaf): Leaf => {
    // Flattening meets every number, so a record with a rounded one is parsed again before it is shown or judged.
    if (!leaf.format) sampleOfRecords([leaf.record]);
    return leaf;
  };
  try {
    for await (const chunk of chunksOfFile(source, layout, SAMPLE_BYTES)) {
      readJsonChunk(chunk, layout.newline, log, read, (leaf) => leaves.push(leaf));
      if (leaves.length > 0 || log.rejectedRows.length > SAMPLE_RECORDS) break;
    }
  } catch (error) {
    if (leaves.length === 0) throw error;
  }
  if (leaves.length > 0) return leaves;
  const [failure] = log.rejectedRows;
  throw new InputError(
    failure ? `It holds no record that can be read: the first is ${failure.reason}.` : "It holds no records.",
  );
}

/** The values of a known format's record that someone may have added, and that can be offered as the category. */
function plainValues({ record }: Leaf): JsonObject {
  const isPlain = (value: unknown): boolean =>
    typeof value === "number" ? Math.abs(value) <= Number.MAX_SAFE_INTEGER : typeof value !== "object";
  return Object.fromEntries(Object.entries(record).filter(([, value]) => isPlain(value)));
}

/** The first records as a table, and their formats if most of them have a known one. */
export async function sniffJson(source: Source, layout: JsonLayout): Promise<{ formats: string[]; sample: Sample }> {
  const leaves = await firstLeaves(source, layout);
  const known = leaves.filter(({ format }) => format);
  if (known.length * 2 >= leaves.length) {
    const formats = [...new Set(known.map(({ format }) => format!.name))];
    return { formats, sample: sampleOfRecords(known.slice(0, SAMPLE_RECORDS).map(plainValues)) };
  }
  const rows = leaves.filter(({ format }) => !format).slice(0, SAMPLE_RECORDS);
  return { formats: [], sample: sampleOfRecords(rows.map(({ record }) => record)) };
}
