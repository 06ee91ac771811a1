import { transfer } from "comlink";

/** The jobs by name. `jobs.ts` fills this in, since it imports the jobs, and they import this file. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface Jobs {}

export type JobName = keyof Jobs;
export type JobInput<N extends JobName> = Parameters<Awaited<ReturnType<Jobs[N]>>>[0];
export type JobOutput<N extends JobName> = Awaited<ReturnType<Awaited<ReturnType<Jobs[N]>>>>;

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

/** The buffers of the typed arrays in a job's input. */
function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return value.byteLength > 100_000 ? [value.buffer] : [];
  const plain = typeof value === "object" && value !== null && !(Array.isArray(value) && typeof value[0] !== "object");
  return plain ? Object.values(value).flatMap(buffersIn) : [];
}

/** A job's input, marked so that its large arrays go to another thread without a copy. */
export function handedOver<T>(input: T): T {
  return transfer(input, [...new Set(buffersIn(input))] as ArrayBuffer[]);
}
