import type { ReactNode } from "react";
import type { z } from "zod";
import { JobStatus } from "../ui/job-status";
import type { ComputationState } from "../view/use-computation";

/** The controls of a long computation, with its progress. */
export function SettingsPanel({
  work,
  children,
}: {
  work: Omit<ComputationState<z.ZodObject, unknown>, "done">;
  children: ReactNode;
}): ReactNode {
  return (
    <section
      aria-label="Settings"
      aria-busy={work.busy}
      className="panel col-span-full grid grid-cols-1 gap-3 px-4 py-3 sm:px-5 print:hidden"
    >
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">{children}</div>
      <JobStatus job={work} />
      {work.resume && (
        <div className="flex items-center justify-between gap-3 text-muted">
          Cancelled.
          <button className="button" onClick={work.resume}>
            Start again
          </button>
        </div>
      )}
    </section>
  );
}
