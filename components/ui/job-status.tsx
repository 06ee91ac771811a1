import type { ReactNode } from "react";
import { timeLeft } from "../view/eta";
import type { Job } from "../view/use-job";
import { Notice } from "./notice";
import { ProgressBar } from "./progress-bar";

/** A job's progress with a Cancel button, or its error. */
export function JobStatus({ job: { progress, error, cancel } }: { job: Omit<Job, "start"> }): ReactNode {
  if (error) return <Notice>{error}</Notice>;
  return (
    progress && (
      <div className="grid grid-cols-1 gap-2">
        <div className="flex items-center justify-between gap-3">
          <p className="text-muted tabular-nums">
            {progress.stage}…{progress.secondsLeft !== null && ` ${timeLeft(progress.secondsLeft)}`}
          </p>
          <button type="button" className="button" onClick={cancel}>
            Cancel
          </button>
        </div>
        <ProgressBar label={progress.stage} done={progress.done || null} />
      </div>
    )
  );
}
