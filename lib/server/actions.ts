// The API's actions: everything that the pages need from a dataset other than an analysis' rows.
import { join } from "node:path";
import type { z } from "zod";
import { isComputation } from "../analyses/computation";
import { wholeGraph } from "../analyses/networks/edges";
import { tweetsAt } from "../analyses/reader/tweets-at";
import type { ACTIONS, Action } from "../api/requests";
import { hasInferred } from "../dataset/inferences";
import { rejectedRows } from "../dataset/receipt-rows";
import { exportTweets } from "../export/export-tweets";
import { planAddition } from "../import/adding/plan-addition";
import { attachFiles, attachSearches, attachStatuses } from "../import/attach-files";
import { blobFile } from "../import/containers/bytes";
import { givenSource } from "../labelling/label-sources";
import { writeLabels } from "../labelling/label-writer";
import type { ModelFiles } from "../labelling/labeller";
import { type ModelChoice, isShipped } from "../labelling/model-choice";
import { ENCODER } from "../labelling/models/onnx/encoder";
import type { ScoringProgress } from "../labelling/score-tweets";
import type { Report } from "../ml/work";
import { INSTEAD_OF_ADDING } from "../node/dataset-store";
import { openJournal, runModel } from "../node/run-model";
import { hubFiles } from "../node/model-files";
import { removeScratch, scratchFolder } from "../node/scratch";
import { requireUsableQuery } from "../query/filter/check-query";
import { InputError } from "../tweet/input-error";
import { findAnalysis } from "./analysis-routes";
import { validate } from "./request-body";
import type { Service } from "./service";

export interface ActionContext {
  service: Service;
  signal: AbortSignal;
  files: File[];
  progress(progress: unknown): void;
  /** Sends a chunk of a file, waiting if the client reads slowly. */
  write(piece: string | Uint8Array): Promise<void>;
}

const reportTo =
  ({ progress }: ActionContext): Report =>
  (stage, done) =>
    progress({ stage, done });

/** Uploaded files stay in memory. Their names are only lookup keys, never paths on disk. */
async function modelFilesOf(choice: ModelChoice, uploaded: readonly File[]): Promise<ModelFiles | undefined> {
  if (isShipped(choice)) return undefined;
  if (uploaded.length === 0 && choice.kind !== "trained")
    return hubFiles(choice.kind === "encoder" ? ENCODER : choice.name);
  return async (path) => {
    const file = uploaded.find(({ name }) => decodeURIComponent(name) === path);
    return file ? new Uint8Array(await file.arrayBuffer()) : null;
  };
}

/** The folder for the journals of stopped labelling runs. It lasts until the server exits. */
let journals: Promise<string> | undefined;

function label(
  { choice }: { choice: ModelChoice },
  { service, signal, files: uploaded, progress }: ActionContext,
): Promise<null> {
  const { store } = service;
  const onProgress = (now: ScoringProgress): void => progress({ stage: "scoring", ...now });
  return service.change(signal, async (engine) => {
    const of = engine.facts.tweets;
    if (choice.kind === "inferred" && hasInferred(engine.facts, choice.name)) return null;
    if (isShipped(choice) && store.labelInPlace) {
      const report: Report = (_, done) => onProgress({ tweets: Math.round(done * of), of, resumed: 0 });
      await store.labelInPlace({ choice }, report, signal);
      return null;
    }
    const folder = await (journals ??= scratchFolder());
    await store.add(async (writer) => {
      const files = await modelFilesOf(choice, uploaded);
      const journal = openJournal(join(folder, choice.kind));
      const sources = await runModel(engine, choice, { files, journal, signal, onProgress });
      progress({ stage: "saving" });
      await writeLabels(writer, sources);
      signal.throwIfAborted();
    });
    removeScratch(join(folder, choice.kind));
    return null;
  });
}

export const HANDLERS: {
  [A in Action]: (given: z.output<(typeof ACTIONS)[A]>, call: ActionContext) => Promise<unknown>;
} = {
  facts: (view, { service, signal }) => service.withEngine(view, signal, async ({ facts }) => facts),

  async compute({ name, params: given, ...view }, call) {
    const analysis = findAnalysis(name);
    if (!isComputation(analysis)) throw new InputError(`Request ${name} from /api/analyses/${name}.`);
    const params = validate(analysis.params.strict(), given);
    return call.service.withContext(view, call.signal, reportTo(call), (context) => analysis.compute(context, params));
  },

  "tweets-at": ({ keys, ...view }, { service, signal }) =>
    service.read(view, signal, async (selection) => {
      if (keys.some((key) => key >= selection.count)) throw new InputError("The dataset has no tweet with that key.");
      return tweetsAt(selection, keys);
    }),

  "rejected-rows": (view, { service, signal }) => service.withEngine(view, signal, rejectedRows),

  export: ({ format, sample, key, include, columns, ...view }, call) =>
    call.service.withContext(
      view,
      call.signal,
      () => {},
      ({ read }) =>
        exportTweets(
          { format, sample, key, include, columns },
          { read, write: call.write, onProgress: (done) => reportTo(call)("Writing", done) },
        ),
    ),

  graph: ({ kind, ...view }, call) =>
    call.service.withContext(view, call.signal, reportTo(call), ({ read }) =>
      read((selection) => wholeGraph(selection, kind)),
    ),

  label,

  "keep-labels": ({ given }, { service, signal }) =>
    service.change(signal, async ({ facts }) => {
      if (given.keys.at(-1)! >= facts.tweets) throw new InputError("The dataset has no tweet with that key.");
      return service.store.add((writer) => writeLabels(writer, [givenSource(given)]));
    }),

  "add-files": (_, { service, signal, files }) =>
    service.change(signal, async (engine) => {
      if (files.length === 0) throw new InputError("No file was uploaded.");
      const inputs = files.map((file) => blobFile(file, decodeURIComponent(file.name)));
      const plans = await planAddition(inputs, engine, { instead: INSTEAD_OF_ADDING[service.store.place] });
      return service.store.add((writer) => attachFiles(plans, engine, writer));
    }),

  "change-searches": (change, { service, signal }) =>
    service.change(signal, async (engine) => {
      if (change.save) requireUsableQuery(engine.facts, change.save.query);
      await service.store.add((writer) => attachSearches(change, engine, writer));
      return null;
    }),

  "sync-report": (request, { service }) => service.syncReport(request),

  "add-statuses": ({ statuses }, { service, signal }) =>
    service.change(signal, (engine) =>
      service.store.add((writer) => attachStatuses(new Map(statuses), Date.now(), engine, writer)),
    ),
};
