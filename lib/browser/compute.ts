import type { z } from "zod";
import type { Computation } from "../analyses/computation";
import type { Filter } from "../analyses/filter";
import { select } from "../analyses/selection";
import type { JobName, JobOutput, Report } from "../ml/work";
import { runIn } from "./run-job";
import { type DatasetView, withDataset } from "./session";

/** Gathers a computation's input when the engine is free, and runs its job in a worker. */
export async function compute<P extends z.ZodObject, N extends JobName, R>(
  entry: DatasetView,
  computation: Computation<P, N, R>,
  filter: Filter,
  params: z.output<P>,
  report: Report,
  signal: AbortSignal,
): Promise<JobOutput<N>> {
  report("Fetching the tweets", 0);
  const worker = new Worker(new URL("./job.worker.ts", import.meta.url));
  try {
    const input = await withDataset(entry, signal, async (engine) =>
      computation.gather(await select(engine, filter), params),
    );
    return await runIn(worker, computation.job, input, report, signal);
  } finally {
    worker.terminate();
  }
}
