import type { Writer } from "../dataset/database";
import type { ReportStorage } from "../dataset/stored-report";
import type { OpenEngine } from "../engine/engine";
import type { QueryLimits } from "../engine/query-limits";
import type { ShippedRun } from "../labelling/model-choice";
import type { Report } from "../ml/work";

/** A dataset's storage outside the browser: a DuckDB file, or Parquet tables that Spark reads. */
export interface DatasetStore {
  place: "server" | "spark";
  name: string;
  /** Identifies the dataset's content. Attachments do not change it. */
  id: string;
  /** The number of attachments. An engine sees only those that existed when it was opened. */
  attachmentCount(): number;
  open(categoryFrom?: string, limits?: QueryLimits): Promise<OpenEngine>;
  /** Whether an error only means that the engine's session has expired, so that a new engine would succeed. */
  isSessionExpired?(error: unknown): boolean;
  /** Saves what `fill` writes as an attachment. Nothing is saved if it fails. */
  add<T>(fill: (writer: Writer) => Promise<T>): Promise<T>;
  /** The report is an attachment that each save replaces. Engines do not open it, and it is not counted. */
  report: ReportStorage;
  /** Runs a shipped model where the data is stored, for stores where that is faster than fetching the texts. */
  labelInPlace?(run: ShippedRun, report: Report, signal?: AbortSignal): Promise<void>;
}

/** A store takes attachments only. This says how to add tweets to its dataset. */
export const INSTEAD_OF_ADDING: Record<DatasetStore["place"], string> = {
  server:
    "Tweets cannot be added while a dataset is served. Stop the server, run “tweetlens import FILE... --add --out NAME.duckdb”, and start it again.",
  spark:
    "Tweets cannot be added to a dataset on Spark. Import the earlier files and the new ones together into a new folder, with “tweetlens import --spark”, and label that.",
};
