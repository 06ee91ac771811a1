import type { FileReceipt } from "../../dataset/receipt";
import type { DateOrder } from "../../tweet/times";
import type { Author } from "../../tweet/tweet";
import type { Source } from "../containers/bytes";
import type { LinkedFile } from "../linked-files";
import type { Mapping, TableField } from "../mapping/fields";
import type { Sample } from "../rows/cells";
import { NO_OWN_COLUMNS } from "../own-columns/column-plan";
import type { Layout } from "../reading/layout";

/** What the user said about a file, on the mapping screen or in flags. */
export interface Choices {
  /** A field's column, or null for none. */
  fields?: Partial<Record<TableField, string | null>>;
  dateOrder?: DateOrder;
  /** The default time zone, for times without an offset. */
  zone?: string;
  encoding?: string;
  /** Whether the texts are HTML. */
  html?: boolean;
  leaveOut?: boolean;
  /** Own columns to keep whatever the limit (true), or to leave out (false). */
  ownColumns?: [column: string, keep: boolean][];
  /** The file is added to a saved dataset, so any table with tweet ids is joined to it. */
  added?: boolean;
}

export interface Question {
  about: "text" | "date-order";
  message: string;
}

/** What will be done with one file. This part is plain data, for showing to the user. */
export interface FileOutline {
  name: string;
  holds: FileReceipt["holds"];
  format: string | null;
  /** Why the file is left out. */
  error: string | null;
  /** What must be answered before the file can be read. */
  question: Question | null;
  notes: string[];
  /** The first rows, where the columns can be mapped. */
  preview: Sample | null;
  /** The mapping in force or, beside a question, the one suggested. */
  mapping: Mapping;
  /** The fields that the user may map. A known JSON format fills them by itself, and they are "optional". */
  mappable: "all" | "optional" | "none";
  /** The keys that a known format reads itself, which only the category can be mapped to. */
  standardColumns: string[];
  dateOrder: DateOrder | null;
  html: boolean;
  /** The unmapped columns, and whether each will be read as an own column. */
  ownColumns: [column: string, keep: boolean][];
}

export interface FilePlan extends Omit<FileOutline, "ownColumns" | "html"> {
  source?: Source;
  layout?: Layout;
  /** For a sidecar file: its key column, and the column of its labels, times, groups or statuses. */
  sidecarColumns?: { key: string; value?: string; zone?: string };
  /** Its text was found by its values, since no column is named as such. */
  textGuessed?: boolean;
  /** Mapped paths that no sampled record has. They are read if they occur, but the receipt does not list them. */
  assumed?: string[];
  /** Unmapped columns that may hold a field that was not found. */
  suggestions?: Mapping;
  /** For a table with ids but no known text column: the plan that applies if there are tweets to join it to. */
  ifJoined?: FilePlan;
  owner?: Author;
  /** For a file that adds to the tweets of another: itself. */
  link?: LinkedFile;
  /** For a file of tweets: the files that add to them. */
  linked?: LinkedFile[];
}

export function blankPlan(name: string): FilePlan {
  return {
    name,
    holds: "nothing",
    format: null,
    error: null,
    question: null,
    notes: [],
    preview: null,
    mapping: {},
    mappable: "none",
    standardColumns: [],
    dateOrder: null,
  };
}

export function outlineOf(plan: FilePlan): FileOutline {
  const { name, holds, format, error, question, notes, preview, mapping, mappable, standardColumns, dateOrder } = plan;
  const html = plan.layout?.reading.style.html ?? false;
  const { columns, leftOut, repeats } = plan.layout?.own ?? NO_OWN_COLUMNS;
  const kept = new Set(columns.map(({ path }) => path));
  const unmapped = new Set([...kept, ...leftOut.map(({ name }) => name), ...repeats.map(({ column }) => column.path)]);
  const ownColumns = (preview?.columns ?? [])
    .filter((column) => unmapped.has(column))
    .map((column): [string, boolean] => [column, kept.has(column)]);
  return {
    name,
    holds,
    format,
    error,
    question,
    notes,
    preview,
    mapping,
    mappable,
    standardColumns,
    dateOrder,
    html,
    ownColumns,
  };
}
