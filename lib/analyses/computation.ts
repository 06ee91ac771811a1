import type { z } from "zod";
import { doJob, workAlone } from "../ml/jobs";
import type { JobInput, JobName, JobOutput } from "../ml/work";
import type { Analysis, Found } from "./analysis";
import type { Selection } from "./selection";

interface Steps<P extends z.ZodObject, N extends JobName, R> {
  /** Reads all that the job needs. */
  gather(selection: Selection, params: z.output<P>): Promise<JobInput<N>>;
  job: N;
  present(output: JobOutput<N>, params: z.output<P>): Found<R>;
}

/**
 * An analysis that is mostly not SQL. A page runs the steps itself, so that the job is in a worker that can be ended,
 * the engine is free meanwhile, and there is more to draw than the rows.
 */
export type Computation<P extends z.ZodObject, N extends JobName, R> = Analysis<P, R> & Steps<P, N, R>;

export function defineComputation<P extends z.ZodObject, N extends JobName, R>(
  parts: Omit<Analysis<P, R>, "run"> & Steps<P, N, R>,
): Computation<P, N, R> {
  return {
    ...parts,
    run: async (selection, params, work = workAlone()) =>
      parts.present(await doJob(parts.job, await parts.gather(selection, params), work), params),
  };
}
