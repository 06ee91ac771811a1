import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { proxy, wrap } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import type { Engine } from "../engine/engine";
import { Journal } from "../labelling/journal";
import { labelDataset } from "../labelling/label-dataset";
import type { LabelSource } from "../labelling/label-writer";
import type { ModelFiles } from "../labelling/labeller";
import type { ModelChoice } from "../labelling/model-choice";
import { type ModelHost, startScorers } from "../labelling/model-host";
import type { ScoringProgress } from "../labelling/score-tweets";
import { showStatus } from "./terminal";
import { packagePath } from "./package-path";
import { appendFileSync, readFileSync, truncateSync } from "node:fs";
import { fileError } from "./node-files";

interface ModelRun {
  files?: ModelFiles;
  journal?: Journal;
  signal?: AbortSignal;
  onProgress?(progress: ScoringProgress): void;
}

function showProgress({ tweets, of }: ScoringProgress): void {
  showStatus(`${tweets.toLocaleString("en")} of ${of.toLocaleString("en")} tweets labelled`);
}

/** Scores a dataset's tweets in worker threads, and returns each task's labels for writing. */
export async function runModel(
  engine: Engine,
  choice: ModelChoice,
  { files = async () => null, journal, signal, onProgress = showProgress }: ModelRun = {},
): Promise<LabelSource[]> {
  const threads: Worker[] = [];
  try {
    const scorers = await startScorers(choice, engine.facts.tweets, availableParallelism(), async () => {
      const thread = new Worker(packagePath("dist/model-thread.js"));
      threads.push(thread);
      const host = wrap<ModelHost>(nodeEndpoint(thread));
      const crash = new Promise<never>((_, reject) => {
        thread.once("error", reject);
        signal?.throwIfAborted();
        signal?.addEventListener("abort", () => reject(signal.reason));
      });
      const loaded = await Promise.race([host.load(choice, proxy(files)), crash]);
      return { ...loaded, pack: (texts) => Promise.race([host.pack(texts), crash]) };
    });
    return await labelDataset(engine, scorers, journal, onProgress);
  } finally {
    showStatus("");
    await Promise.all(threads.map((thread) => thread.terminate()));
  }
}

export function openJournal(path: string): Journal {
  try {
    appendFileSync(path, "");
  } catch (error) {
    throw fileError("write", path, error);
  }
  return new Journal({
    read: () => readFileSync(path),
    truncate: (length) => truncateSync(path, length),
    append: (bytes) => appendFileSync(path, bytes),
  });
}
