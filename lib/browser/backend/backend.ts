import type { z } from "zod";
import type { Analysis, Result } from "../../analyses/analysis";
import type { Computation } from "../../analyses/computation";
import type { Filter } from "../../query/filter/filter";
import type { SearchChange } from "../../query/search/search-list";
import type { NamedGraph, NetworkKind } from "../../analyses/networks/edges";
import type { TweetRow } from "../../analyses/reader/tweets-at";
import type { Receipt } from "../../dataset/receipt";
import type { Row } from "../../dataset/sql";
import type { DatasetFacts } from "../../engine/engine";
import type { ExportOrder } from "../../export/export-tweets";
import type { ReportRequest, ReportResponse } from "../../export/report-changes";
import type { GivenLabels } from "../../labelling/label-sources";
import type { Report } from "../../ml/work";
import type { LabelProgress } from "../labelling/label.worker";
import type { ModelRequest } from "../labelling/model-files";

export interface LongWork {
  report: Report;
  signal: AbortSignal;
}

export type Computing<P extends z.ZodObject, O> = Pick<Computation<P, O, unknown>, "name" | "params" | "compute">;

/** All that the pages do with a dataset, wherever it lives. Work that is aborted rejects with the signal's reason. */
export interface Backend {
  facts(): Promise<DatasetFacts>;
  run<P extends z.ZodObject, R>(
    analysis: Analysis<P, R>,
    filter: Filter,
    params: z.output<P>,
    signal?: AbortSignal,
  ): Promise<Result<R>>;
  compute<P extends z.ZodObject, O>(
    computation: Computing<P, O>,
    filter: Filter,
    params: z.output<P>,
    work: LongWork,
  ): Promise<O>;
  tweetsAt(keys: readonly number[], signal?: AbortSignal): Promise<TweetRow[]>;
  rejectedRows(): Promise<Row[]>;
  wholeGraph(filter: Filter, kind: NetworkKind, work: LongWork): Promise<NamedGraph>;
  exportTweets(
    filter: Filter,
    order: ExportOrder,
    write: (piece: string | Uint8Array) => void,
    work: LongWork,
  ): Promise<{ tweets: number; notes: string[] }>;

  /** Runs a model over the dataset. A stopped run is resumed by the next run of the same model. */
  label(request: ModelRequest, onProgress: (progress: LabelProgress) => void, signal: AbortSignal): Promise<void>;
  /** Stores labels that were computed elsewhere. */
  keepLabels(given: GivenLabels): Promise<void>;
  addStatuses(statuses: Map<string, string>): Promise<Receipt>;
  changeSearches(change: SearchChange): Promise<unknown>;
  /** Saves changes to the report, and returns those of other tabs. Unlike the changes above, it reloads no query. */
  syncReport(request: ReportRequest): Promise<ReportResponse>;
}
