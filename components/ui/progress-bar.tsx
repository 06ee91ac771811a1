import type { ReactNode } from "react";

/** `done` runs from 0 to 1, or is null when the progress is unknown. */
export function ProgressBar({ label, done }: { label: string; done: number | null }): ReactNode {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={done === null ? undefined : Math.floor(done * 100)}
      className="h-2 overflow-hidden rounded-full bg-raised"
    >
      <div
        className={`h-full rounded-full ${done === null ? "animate-pulse bg-accent/30" : "bg-accent"}`}
        style={{ width: `${(done ?? 1) * 100}%` }}
      />
    </div>
  );
}
