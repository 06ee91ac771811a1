import type { Author } from "../../tweet/tweet";
import type { TableShape } from "../containers/csv/row-shapes";
import type { LinkedData } from "../formats/json-format";
import type { Reading } from "../rows/table-tweet";
import type { OwnColumnsPlan } from "../own-columns/column-plan";
import type { RecordSearch } from "./find-records";

interface Common {
  encoding: string;
  /** The byte that ends a line: a line feed, or a carriage return in a file that has none. */
  newline: number;
  /** Every column that can be mapped, nested ones included. */
  columns: string[];
  reading: Reading;
  own: OwnColumnsPlan;
}

export interface TableLayout extends Common {
  kind: "table";
  shape: TableShape;
  header: string[];
  /** Where the first row starts, in characters. */
  start: number;
}

export interface JsonLayout extends Common {
  kind: "json";
  /** One record to a line, rather than a document. */
  lines: boolean;
  /** If its records are of a known format, `reading` has only the category and what the user has mapped. */
  search: RecordSearch;
  archive: boolean;
  /** The author of an archive's tweets, which name none. */
  owner: Author | null;
  /** Set only while the file is being read. */
  linked?: LinkedData;
}

/** All that a worker needs to read any chunk of a file. */
export type Layout = TableLayout | JsonLayout;

/** How a chunk really begins, when the one before it did not end where it was cut. */
export interface ChunkStart {
  /** The start of a row that the chunk before could not finish. */
  carry: string;
  /** Characters that the chunk before has read already. */
  skip: number;
}

export const CLEAN_START: ChunkStart = { carry: "", skip: 0 };
