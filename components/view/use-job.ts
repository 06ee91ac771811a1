// Job state lives outside React, so that a job continues while the user visits another page.
import { useSyncExternalStore } from "react";
import { explained } from "@/lib/browser/errors";
import { trackInterruption } from "@/lib/browser/storage/interrupted-work";
import type { Report } from "@/lib/ml/work";
import { messageOf } from "@/lib/tweet/input-error";
import { useDataset } from "./dataset-context";
import { createEtaEstimator } from "./eta";

export interface JobProgress {
  stage: string;
  done: number;
  secondsLeft: number | null;
}

interface JobState {
  progress?: JobProgress;
  error?: string;
  controller?: AbortController;
}

export interface Job extends Omit<JobState, "controller"> {
  /** Starts the job, cancelling any earlier job with the same name. */
  start(work: (report: Report, signal: AbortSignal) => Promise<void>): void;
  cancel(): void;
}

const IDLE: JobState = {};
const states = new Map<string, JobState>();
const listeners = new Set<() => void>();

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function set(key: string, state: JobState): void {
  states.set(key, state);
  for (const listener of listeners) listener();
}

/** Converts a job's reports into progress, with an estimate of the time left in the current stage. */
export function trackProgress(onProgress: (progress: JobProgress) => void): Report {
  let estimate = createEtaEstimator();
  let currentStage = "";
  return (stage, done) => {
    if (stage !== currentStage) {
      estimate = createEtaEstimator();
      currentStage = stage;
    }
    onProgress({ stage, done, secondsLeft: estimate(done) });
  };
}

/**
 * The job with this name in the open dataset. If `description` is given, such as "Training", and the tab closes before
 * the job ends, the user is told on their next visit.
 */
export function useJob(name: string, description?: string): Job {
  const { entry } = useDataset();
  const key = `${entry.id} ${name}`;
  const { progress, error } = useSyncExternalStore(subscribe, () => states.get(key) ?? IDLE);
  const cancel = (): void => {
    states.get(key)?.controller?.abort();
    set(key, IDLE);
  };
  return {
    progress,
    error,
    cancel,
    start(work) {
      cancel();
      const controller = new AbortController();
      const update = (state: JobState): void => void (states.get(key)?.controller === controller && set(key, state));
      const report = trackProgress((now) => update({ controller, progress: now }));
      set(key, { controller, progress: { stage: "Starting", done: 0, secondsLeft: null } });
      const working = work(report, controller.signal);
      const note = `${description} on “${entry.name}” was interrupted when its tab was closed or reloaded. The dataset is unchanged. Start it again.`;
      (description ? trackInterruption(key, note, working) : working).then(
        () => update(IDLE),
        (failure: unknown) => update({ error: messageOf(explained(failure)) }),
      );
    },
  };
}
