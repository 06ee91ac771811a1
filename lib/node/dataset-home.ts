import type { Writer } from "../dataset/database";
import type { OpenEngine } from "../engine/engine";
import type { QueryLimits } from "../engine/query-limits";
import type { Report } from "../ml/work";

/** Where a dataset lives outside the browser: in a DuckDB file, or as Parquet that Spark reads. */
export interface DatasetHome {
  place: "server" | "spark";
  name: string;
  /** It stays the same for as long as the dataset's own content does. */
  id: string;
  /** How many attachments there are. An engine knows those that there were when it was opened. */
  additions(): number;
  open(categoryFrom?: string, limits?: QueryLimits): Promise<OpenEngine>;
  /** Whether an error says only that an engine has lapsed, so that a new one would do. */
  hasLapsed?(error: unknown): boolean;
  /** Keeps what `fill` writes as an attachment, unless it fails. */
  add<T>(fill: (writer: Writer) => Promise<T>): Promise<T>;
  /** Labels the tweets with the built-in models where they lie, if there is a better way than fetching them. */
  labelThere?(report: Report, signal?: AbortSignal, only?: readonly string[]): Promise<void>;
}
