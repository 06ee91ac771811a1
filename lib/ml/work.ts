import type { JOBS } from "./jobs";

export type JobName = keyof typeof JOBS;
export type JobInput<N extends JobName> = Parameters<Awaited<ReturnType<(typeof JOBS)[N]>>>[0];
export type JobOutput<N extends JobName> = Awaited<ReturnType<Awaited<ReturnType<(typeof JOBS)[N]>>>>;

/** Tells what is being done, and how much of that, from 0 to 1. */
export type Report = (stage: string, done: number) => void;

/** Runs a job somewhere: here, in a web worker or in a Node thread. */
export type RunJob = <N extends JobName>(name: N, input: JobInput<N>, report: Report) => Promise<JobOutput<N>>;

/** What a job has to work with. Its result never depends on how many threads there are. */
export interface Work {
  report: Report;
  threads: number;
  /** Runs another job in one of those threads. */
  share: RunJob;
}

/** Runs a job on several inputs at once, and reports their mean progress as `stage`. */
export function shareOut<N extends JobName>(
  { share, report }: Work,
  stage: string,
  name: N,
  inputs: JobInput<N>[],
): Promise<JobOutput<N>[]> {
  const done = inputs.map(() => 0);
  return Promise.all(
    inputs.map((input, part) =>
      share(name, input, (_, own) => {
        done[part] = own;
        report(stage, done.reduce((sum, one) => sum + one) / done.length);
      }),
    ),
  ) as Promise<JobOutput<N>[]>;
}
