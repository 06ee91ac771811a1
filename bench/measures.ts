export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)]! + sorted[Math.floor(sorted.length / 2)]!) / 2;
}

export async function seconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

export const whole = (value: number): string => Math.round(value).toLocaleString("en");
export const time = (value: number): string => `${value.toFixed(2)} s`;
export const line = (...cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
export const heading = (...cells: string[]): void =>
  console.log(`\n| ${cells.join(" | ")} |\n|${" --- |".repeat(cells.length)}`);

/** What every part of the benchmark works on. */
export interface Input {
  rows: number;
  /** 1 in a full run. The parts that have an input of their own shrink it by this. */
  scale: number;
  csv: string;
  /** The seconds that native DuckDB took for a bare load. */
  floor: number;
}
