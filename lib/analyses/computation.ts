import type { z } from "zod";
import type { Row } from "../dataset/sql";
import { doJob, workAlone } from "../ml/jobs";
import type { JobInput, JobName, JobOutput, Work } from "../ml/work";
import type { Analysis, Found } from "./analysis";
import type { Selection } from "../query/selection";

/** A computation's access to the dataset and to threads. Other analyses can run between its reads. */
export interface ComputeContext {
  read<T>(reader: (selection: Selection) => Promise<T>): Promise<T>;
  /** The input's typed arrays may be transferred to another thread, so do not use them afterwards. */
  run<N extends JobName>(name: N, input: JobInput<N>): Promise<JobOutput<N>>;
  /** Stores expensive results with the dataset, if it has storage. Values are typed arrays and plain data. */
  cache?: { get(name: string): Promise<unknown>; put(name: string, value: unknown): Promise<void> };
}

interface Steps<P extends z.ZodObject, O, R> {
  compute(context: ComputeContext, params: z.output<P>): Promise<O>;
  present(output: O, params: z.output<P>): Found<R>;
}

/** An analysis that is mostly not SQL. Pages draw from the output of `compute`, which has more detail than the rows. */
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
