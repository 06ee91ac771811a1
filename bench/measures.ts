export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

export async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** How long something took, and its peak of resident memory in bytes, or NaN. */
export interface Timed {
  seconds: number;
  memory: number;
}

/** The median time of some runs, and the highest of their peaks. */
export function summarise(runs: readonly Timed[]): Timed {
  const peaks = runs.map(({ memory }) => memory).filter((memory) => memory > 0);
  return { seconds: median(runs.map((run) => run.seconds)), memory: peaks.length > 0 ? Math.max(...peaks) : NaN };
}

export async function repeated<T>(rounds: number, work: (round: number) => Promise<T>): Promise<T[]> {
  const results: T[] = [];
  for (let round = 0; round < rounds; round++) results.push(await work(round));
  return results;
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en");
export const time = (value: number): string => `${value.toFixed(value < 1 ? 3 : value < 10 ? 2 : 1)} s`;
export const megabytes = (bytes: number): string => (bytes > 0 ? `${whole(bytes / 1e6)} MB` : "");
export const ratio = (a: number, b: number): string => `${(a / b).toFixed(1)}×`;
export const line = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
export const heading = (...cells: string[]): void =>
  console.log(`\n| ${cells.join(" | ")} |\n|${" --- |".repeat(cells.length)}`);
