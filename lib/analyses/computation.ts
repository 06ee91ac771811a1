import type { z } from "zod";
import type { Row } from "../dataset/sql";
import { doJob, workAlone } from "../ml/jobs";
import type { JobInput, JobName, JobOutput, Work } from "../ml/work";
import type { Analysis, Found } from "./analysis";
import type { Selection } from "../query/selection";

/** What a computation works with. On a page the engine is free between reads, and each job has a worker of its own. */
export interface ComputeContext {
  read<T>(reader: (selection: Selection) => Promise<T>): Promise<T>;
  /** The input's typed arrays may be handed over, and are not to be used afterwards. */
  run<N extends JobName>(name: N, input: JobInput<N>): Promise<JobOutput<N>>;
  /** Keeps costly results with the dataset, where there is a place to. They are typed arrays and plain data. */
  cache?: { get(name: string): Promise<unknown>; put(name: string, value: unknown): Promise<void> };
}

interface Steps<P extends z.ZodObject, O, R> {
  compute(context: ComputeContext, params: z.output<P>): Promise<O>;
  present(output: O, params: z.output<P>): Found<R>;
}

/** An analysis that is mostly not SQL. A page calls `compute` itself, and has more to draw from than the rows. */
export type Computation<P extends z.ZodObject, O, R> = Analysis<P, R> & Steps<P, O, R>;

export function isComputation(analysis: Analysis): analysis is Computation<z.ZodObject, unknown, Row> {
  return "compute" in analysis;
}

export function localContext(selection: Selection, work: Work = workAlone()): ComputeContext {
  return { read: (reader) => reader(selection), run: (name, input) => doJob(name, input, work) };
}

export function defineComputation<P extends z.ZodObject, O, R>(
  parts: Omit<Analysis<P, R>, "run"> & Steps<P, O, R>,
): Computation<P, O, R> {
  return {
    ...parts,
    run: async (selection, params, work) =>
      parts.present(await parts.compute(localContext(selection, work), params), params),
  };
}
