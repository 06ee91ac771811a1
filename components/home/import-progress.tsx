import type { ReactNode } from "react";
import { ProgressBar } from "../ui/progress-bar";
import { plural } from "../view/format";
import { timeLeft } from "../view/eta";
import type { ImportState } from "./use-import";

export function ImportProgressPanel({
  progress,
  planned,
  onCancel,
}: Omit<Extract<ImportState, { step: "working" }>, "step"> & { onCancel(): void }): ReactNode {
  const doing = !progress
    ? planned
      ? "Starting the engine…"
      : "Looking at the files…"
    : progress.stage === "sealing"
      ? "Saving the dataset…"
      : `Reading ${progress.file}`;
  const left =
    progress?.stage === "reading" && progress.secondsLeft !== null ? ` · ${timeLeft(progress.secondsLeft)}` : "";
  return (
    <section aria-label="Import" className="panel grid grid-cols-1 gap-3 p-6">
      <h2 className="truncate text-base font-semibold">{doing}</h2>
      <ProgressBar label="Import" done={progress?.done ?? null} />
      <div className="flex items-center justify-between gap-3">
        <p className="text-muted tabular-nums">
          {progress && `${Math.floor(progress.done * 100)}% · ${plural(progress.tweets, "tweet")}${left}`}
        </p>
        <button className="button" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </section>
  );
}
