import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { promisify } from "node:util";

/** Starting `ps` takes enough time to slow what is being measured, so it is used only where there is no /proc. */
async function residentBytes(id: number): Promise<number> {
  const kilobytes = await readFile(`/proc/${id}/status`, "utf8").then(
    (status) => /VmRSS:\s*(\d+)/.exec(status)![1],
    async () => (await promisify(execFile)("ps", ["-o", "rss=", "-p", String(id)])).stdout,
  );
  return Number(kilobytes) * 1024;
}

export interface MemoryWatch {
  /** The most resident memory, in bytes, that any of the processes has had since the last call. */
  peak(): number;
  stop(): void;
}

/** Samples the resident memory of some processes four times a second. */
export function watchMemory(processes: () => number[] | Promise<number[]>): MemoryWatch {
  let peak = 0;
  const sample = async (): Promise<void> => {
    for (const id of await processes()) peak = Math.max(peak, await residentBytes(id));
  };
  const sampling = setInterval(() => sample().catch(() => {}), 250).unref();
  return {
    peak() {
      const reached = peak || NaN;
      peak = 0;
      return reached;
    },
    stop: () => clearInterval(sampling),
  };
}
