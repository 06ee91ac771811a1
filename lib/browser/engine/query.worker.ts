// Runs the tab's analyses, so that neither their loops nor their cached columns are on the page's thread.
import { type Remote, expose } from "comlink";
import type { z } from "zod";
import type { Analysis } from "../../analyses/analysis";
import { type ComputeContext, isComputation } from "../../analyses/computation";
import { type NetworkKind, wholeGraph } from "../../analyses/networks/edges";
import { ownQuery } from "../../analyses/own-query";
import { tweetsAt } from "../../analyses/reader/tweets-at";
import { ANALYSES } from "../../analyses/registry";
import { runAnalysis } from "../../analyses/run";
import { rejectedRows } from "../../dataset/receipt-rows";
import { readReport } from "../../dataset/stored-report";
import type { Engine } from "../../engine/engine";
import { listTables } from "../../engine/user-sql";
import type { ExportOrder } from "../../export/export-tweets";
import { fromStoredJson, toStoredJson } from "../../ml/stored-json";
import type { Report } from "../../ml/work";
import { type Filter, NO_FILTER } from "../../query/filter/filter";
import { indexMoreTexts } from "../../query/search/text-search";
import { select } from "../../query/select";
import { jobRunner } from "../jobs/job-runner";
import { QueryEngine } from "./query-engine";

/** What the page does for the worker. Storage is the page's, because without OPFS it is held in the page's memory. */
export interface Host {
  code(): Promise<WebAssembly.Module>;
  files(call: number): Promise<File[]>;
  readCache(call: number, name: string): Promise<File>;
  writeCache(call: number, name: string, content: Blob): Promise<void>;
  report(call: number, stage: string, done: number): void;
  write(call: number, piece: string | Uint8Array): void;
}

/** One request from the page. */
interface Call {
  id: number;
  signal: AbortSignal;
  report: Report;
  withEngine<T>(work: (engine: Engine) => T | Promise<T>): Promise<T>;
}

interface Question {
  name: string;
  filter: Filter;
  params: z.output<z.ZodObject>;
}

let host: Remote<Host>;
const queries = new QueryEngine(() => host.code());
const aborters = new Map<number, AbortController>();

const analysisCalled = (name: string): Analysis => ANALYSES.find((analysis) => analysis.name === name)!;

function contextOf({ id, signal, report, withEngine }: Call, filter: Filter): ComputeContext {
  return {
    read(reader) {
      report("Fetching the tweets", 0);
      return withEngine(async (engine) => reader(await select(engine, filter)));
    },
    run: jobRunner(report, signal),
    // Whatever is cached can be computed again, so a file that is missing or cannot be written is not an error.
    cache: {
      get: (name) =>
        host
          .readCache(id, name)
          .then(async (file) => fromStoredJson(await file.text()))
          .catch(() => undefined),
      put: (name, value) => host.writeCache(id, name, new Blob([toStoredJson(value)])).catch(() => {}),
    },
  };
}

const TASKS = {
  facts: (call: Call) => call.withEngine((engine) => engine.facts),
  tables: (call: Call) => call.withEngine(listTables),
  rejectedRows: (call: Call) => call.withEngine(rejectedRows),
  importedReport: (call: Call) => call.withEngine(readReport),
  /** Each page of texts takes its own turn, so that cards need not wait for them all. */
  async indexTexts(call: Call): Promise<void> {
    while (await call.withEngine(indexMoreTexts));
  },
  tweetsAt: (call: Call, keys: readonly number[]) =>
    call.withEngine(async (engine) => tweetsAt(await select(engine, NO_FILTER), keys)),
  run: (call: Call, { name, filter, params }: Question) =>
    call.withEngine((engine) => runAnalysis(engine, analysisCalled(name), filter, params)),
  ownQuery: (call: Call, { name, filter, params }: Question) =>
    call.withEngine((engine) => ownQuery(engine, analysisCalled(name), filter, params)),
  wholeGraph: (call: Call, { filter, kind }: { filter: Filter; kind: NetworkKind }) =>
    contextOf(call, filter).read((selection) => wholeGraph(selection, kind)),

  compute(call: Call, { name, filter, params }: Question): Promise<unknown> {
    const analysis = analysisCalled(name);
    if (!isComputation(analysis)) throw new TypeError(`${name} is not a computation`);
    return analysis.compute(contextOf(call, filter), params);
  },

  async exportTweets(
    call: Call,
    { filter, order }: { filter: Filter; order: ExportOrder },
  ): Promise<{ tweets: number; notes: string[] }> {
    const { exportTweets } = await import("../../export/export-tweets");
    const { read } = contextOf({ ...call, report: () => {} }, filter);
    // The pieces go by another channel than the result, which must not overtake them.
    const writes: Promise<void>[] = [];
    const write = (piece: string | Uint8Array): void => void writes.push(host.write(call.id, piece));
    const outcome = await exportTweets(order, { read, write, onProgress: (done) => call.report("Writing", done) });
    await Promise.all(writes);
    return outcome;
  },
};

export type Tasks = typeof TASKS;

const worker = {
  async start(given: Host): Promise<void> {
    host = given as unknown as Remote<Host>;
    await queries.start();
  },

  async perform(
    id: number,
    dataset: { key: string; categoryFrom?: string },
    task: keyof Tasks,
    input: unknown,
  ): Promise<unknown> {
    const aborter = new AbortController();
    const { signal } = aborter;
    aborters.set(id, aborter);
    const call: Call = {
      id,
      signal,
      report: (stage, done) => void host.report(id, stage, done),
      withEngine: (work) => queries.withDataset({ ...dataset, files: () => host.files(id) }, signal, work),
    };
    try {
      return await TASKS[task](call, input as never);
    } finally {
      aborters.delete(id);
    }
  },

  abort: (id: number): void => aborters.get(id)?.abort(),
};

export type QueryWorker = typeof worker;

expose(worker);
