import { transfer } from "comlink";

/** The jobs by name. `jobs.ts` augments this interface, which avoids a circular import. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Jobs {}

export type JobName = keyof Jobs;
export type JobInput<N extends JobName> = Parameters<Awaited<ReturnType<Jobs[N]>>>[0];
export type JobOutput<N extends JobName> = Awaited<ReturnType<Awaited<ReturnType<Jobs[N]>>>>;

/** Reports the current stage, and its progress from 0 to 1. */
export type Report = (stage: string, done: number) => void;

/** Runs a job somewhere: here, in a web worker or in a Node thread. */
export type RunJob = <N extends JobName>(name: N, input: JobInput<N>, report: Report) => Promise<JobOutput<N>>;

/** A job's context. A job's result must not depend on the number of threads. */
export interface Work {
  report: Report;
  threads: number;
  /** Runs a subtask in one of those threads. */
  share: RunJob;
}

/** Runs a job on several inputs at once, and reports their mean progress as `stage`. */
export function runInParallel<N extends JobName>(
  { share, report }: Work,
  stage: string,
  name: N,
  inputs: JobInput<N>[],
): Promise<JobOutput<N>[]> {
  const done = inputs.map(() => 0);
  return Promise.all(
    inputs.map((input, part) =>
      share(name, input, (_, partDone) => {
        done[part] = partDone;
        report(stage, done.reduce((sum, one) => sum + one) / done.length);
      }),
    ),
  ) as Promise<JobOutput<N>[]>;
}

/** The buffers of the typed arrays in a job's input. */
function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return value.byteLength > 100_000 ? [value.buffer] : [];
  const plain = typeof value === "object" && value !== null && !(Array.isArray(value) && typeof value[0] !== "object");
  return plain ? Object.values(value).flatMap(buffersIn) : [];
}

/** Marks a job's input so that its large arrays are transferred to the thread instead of copied. */
export function withTransfer<T>(input: T): T {
  return transfer(input, [...new Set(buffersIn(input))] as ArrayBuffer[]);
}
