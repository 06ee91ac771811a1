import { rmSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "./node-files";

const folders = new Set<string>();
const duties = new Set<() => unknown>();
let watching = false;
let tidying: Promise<void> | undefined;

/** Does what was put off with `beforeExit`, latest first, and ends the process. */
export async function exit(code: number): Promise<never> {
  await runExitHooks();
  process.exit(code);
}

async function doEach(): Promise<void> {
  for (const duty of [...duties].reverse()) await Promise.resolve(duties.delete(duty) && duty()).catch(() => {});
}

export const runExitHooks = (): Promise<void> => (tidying ??= doEach());

function watchExit(): void {
  if (watching) return;
  watching = true;
  process.once("exit", () => folders.forEach(removeScratch));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void exit(130));
}

/** Has something tidied up when the command ends, also on Ctrl-C. It gives a function that calls that off. */
export function beforeExit(duty: () => unknown): () => void {
  watchExit();
  duties.add(duty);
  return () => duties.delete(duty);
}

export function removeScratch(folder: string): void {
  folders.delete(folder);
  rmSync(folder, { recursive: true, force: true });
}

/** A folder that is removed when the process ends, also on Ctrl-C. */
export async function scratchFolder(parent = tmpdir()): Promise<string> {
  const folder = await mkdtemp(join(parent, ".tweetlens-")).catch((error: unknown) =>
    Promise.reject(fileError("write in", parent, error)),
  );
  watchExit();
  folders.add(folder);
  return folder;
}

/** A place for a file that lasts for this run. */
export async function scratchFile(): Promise<string> {
  return join(await scratchFolder(), "scratch.duckdb");
}
