import { rmSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileError } from "./node-files";

const folders = new Set<string>();
const exitHooks = new Set<() => unknown>();
let watching = false;
let hooksRunning: Promise<void> | undefined;

/** Runs the exit hooks, latest first, and ends the process. */
export async function exit(code: number): Promise<never> {
  await runExitHooks();
  process.exit(code);
}

async function runHooksInReverse(): Promise<void> {
  for (const hook of [...exitHooks].reverse()) await Promise.resolve(exitHooks.delete(hook) && hook()).catch(() => {});
}

export const runExitHooks = (): Promise<void> => (hooksRunning ??= runHooksInReverse());

function watchExit(): void {
  if (watching) return;
  watching = true;
  process.once("exit", () => folders.forEach(removeScratch));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => void exit(130));
}

/** Registers a hook that runs when the command ends, including on Ctrl-C. Returns a function that removes it. */
export function beforeExit(hook: () => unknown): () => void {
  watchExit();
  exitHooks.add(hook);
  return () => exitHooks.delete(hook);
}

export function removeScratch(folder: string): void {
  folders.delete(folder);
  rmSync(folder, { recursive: true, force: true });
}

/** Creates a temporary folder that is removed when the process ends, including on Ctrl-C. */
export async function scratchFolder(parent = tmpdir()): Promise<string> {
  const folder = await mkdtemp(join(parent, ".tweetlens-")).catch((error: unknown) =>
    Promise.reject(fileError("write in", parent, error)),
  );
  watchExit();
  folders.add(folder);
  return folder;
}

/** Returns a path for a temporary DuckDB file. */
export async function scratchFile(): Promise<string> {
  return join(await scratchFolder(), "scratch.duckdb");
}
