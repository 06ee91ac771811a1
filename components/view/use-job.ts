// Long work is kept outside React, so that it goes on while the user looks at another page.
import { useSyncExternalStore } from "react";
import { explained } from "@/lib/browser/errors";
import { underWay } from "@/lib/browser/storage/interrupted-work";
import type { Report } from "@/lib/ml/work";
import { messageOf } from "@/lib/tweet/input-error";
import { useDataset } from "./dataset-context";
import { paceKeeper } from "./pace";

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
  /** Ends any earlier work of this name. */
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

/** Turns a job's reports into progress, with the time that is left of each stage. */
export function progressReport(onProgress: (progress: JobProgress) => void): Report {
  let pace = paceKeeper();
  let paced = "";
  return (stage, done) => {
    if (stage !== paced) [pace, paced] = [paceKeeper(), stage];
    onProgress({ stage, done, secondsLeft: pace(done) });
  };
}

/**
 * The one piece of long work that goes by this name in the open dataset. With `what`, such as "Training", the user is
 * told later if the tab went before it was done.
 */
export function useJob(name: string, what?: string): Job {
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
      const report = progressReport((now) => update({ controller, progress: now }));
      set(key, { controller, progress: { stage: "Starting", done: 0, secondsLeft: null } });
      const working = work(report, controller.signal);
      const note = `${what} on “${entry.name}” was cut off when its tab was closed or reloaded. The dataset and all that was saved with it are as they were. Start it again.`;
      (what ? underWay(key, note, working) : working).then(
        () => update(IDLE),
        (fault: unknown) => update({ error: messageOf(explained(fault)) }),
      );
    },
  };
}
