import { z } from "zod";
import { FIELD_KINDS } from "../tweet/fields";

const count = z.number().int().nonnegative();

/**
 * `read` counts the records as they come out of the file, apart from what becomes of them, and must equal `kept` +
 * `duplicates` + `skipped` + `rejected`. `repaired`, `damaged_ids` and `truncated` are among the kept.
 */
const counts = z.object({
  read: count,
  kept: count,
  duplicates: count,
  skipped: count,
  rejected: count,
  repaired: count,
  damaged_ids: count,
  truncated: count,
});

const reason = z.object({
  outcome: z.enum(["skipped", "rejected", "repaired", "noted"]),
  reason: z.string(),
  count,
  /** The first few lines on which it happened. */
  lines: z.array(count),
});

/** `note` says why a column that is mostly numbers or times has another kind. */
const ownColumn = z.object({ name: z.string(), kind: z.enum(FIELD_KINDS), note: z.string().optional() });
const leftOutColumn = z.object({ name: z.string(), reason: z.string() });

const example = z.object({
  time: z.string().nullable(),
  handle: z.string().nullable(),
  name: z.string().nullable(),
  type: z.string(),
  likes: count.nullable(),
  text: z.string(),
});

const warning = z.object({
  message: z.string(),
  /** The choices with which to import the file again. */
  fix: z
    .object({
      label: z.string(),
      fields: z.record(z.string(), z.string().nullable()).optional(),
      html: z.boolean().optional(),
    })
    .optional(),
  /** Where no fix is known: the field for which the user should choose a column. */
  choose: z.string().optional(),
});

const file = counts.extend({
  name: z.string(),
  format: z.string().nullable(),
  /** Only files of tweets add to the receipt's totals. */
  holds: z.enum([
    "tweets",
    "labels",
    "columns",
    "times",
    "groups",
    "videos",
    "searches",
    "account",
    "context",
    "nothing",
  ]),
  /** The column that each field was read from. */
  columns: z.record(z.string(), z.string()),
  /** What became of the other columns. Receipts of format 1 do not say. */
  own_columns: z.array(ownColumn).default([]),
  left_out_columns: z.array(leftOutColumn).default([]),
  /** The built-in fields that have a value in some tweet, and the first tweets as they were read. */
  found: z.array(z.string()).default([]),
  examples: z.array(example).default([]),
  /** What looks wrong in the way that the file was read. */
  warnings: z.array(warning).default([]),
  reasons: z.array(reason),
  notes: z.array(z.string()),
  /** Why the file was left out, or read only in part. */
  error: z.string().nullable(),
});

export const receiptSchema = counts.extend({ files: z.array(file) });

export type Counts = z.infer<typeof counts>;
export type Reason = z.infer<typeof reason>;
export type LeftOutColumn = z.infer<typeof leftOutColumn>;
export type ExampleTweet = z.infer<typeof example>;
export type ImportWarning = z.infer<typeof warning>;
export type FileReceipt = z.infer<typeof file>;
export type Receipt = z.infer<typeof receiptSchema>;

export function totalOf(files: readonly FileReceipt[]): Counts {
  const tweets = files.filter(({ holds }) => holds === "tweets");
  const names = Object.keys(counts.shape) as (keyof Counts)[];
  return Object.fromEntries(names.map((name) => [name, tweets.reduce((sum, one) => sum + one[name], 0)])) as Counts;
}

export function blankFileReceipt(name: string): FileReceipt {
  return {
    name,
    format: null,
    holds: "nothing",
    ...totalOf([]),
    columns: {},
    own_columns: [],
    left_out_columns: [],
    found: [],
    examples: [],
    warnings: [],
    reasons: [],
    notes: [],
    error: null,
  };
}

export const EMPTY_COLUMN = "empty";

/** The names of the left-out columns, grouped by reason. Empty ones matter least, so they come last. */
export function groupLeftOutColumns({ left_out_columns }: FileReceipt): [reason: string, names: string[]][] {
  const groups = new Map<string, string[]>();
  for (const { name, reason } of left_out_columns)
    (groups.get(reason) ?? groups.set(reason, []).get(reason)!).push(name);
  return [...groups].sort(([a], [b]) => Number(a === EMPTY_COLUMN) - Number(b === EMPTY_COLUMN));
}

const MAX_LISTED_WARNINGS = 5;

/** A sentence for each way in which the dataset may hold less than its files did. */
export function warningsOf({ files, rejected }: Receipt): string[] {
  const warnings = files.flatMap(({ name, error }) => (error ? [`${name}: ${error}`] : []));
  const doubts = files.flatMap(({ name, warnings }) => warnings.map(({ message }) => `${name}: ${message}`));
  warnings.push(...doubts.slice(0, MAX_LISTED_WARNINGS));
  if (doubts.length > MAX_LISTED_WARNINGS)
    warnings.push(`The receipt has ${doubts.length - MAX_LISTED_WARNINGS} more such warnings.`);
  for (const file of files) {
    const accounted = file.kept + file.duplicates + file.skipped + file.rejected;
    if (accounted !== file.read)
      warnings.push(
        `${file.name}: ${file.read} rows were read, but ${accounted} are accounted for. This is a bug in Tweetlens.`,
      );
  }
  if (rejected > 0)
    warnings.push(`${rejected.toLocaleString("en")} of the rows could not be read; the receipt says why.`);
  return warnings;
}
