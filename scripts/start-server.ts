import { type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

export interface Server {
  url: string;
  pid: number;
  stop(): Promise<unknown>;
}

/** Runs `tweetlens serve` on a free port, for a test or the benchmark. */
export const serve = (...flags: string[]): Promise<Server> => serveWith("bin/tweetlens.js", flags);

/** The same with a command that is installed elsewhere. */
export async function serveWith(command: string, flags: string[], options: SpawnOptions = {}): Promise<Server> {
  const server = spawn(process.execPath, [command, "serve", "--port", "0", ...flags], {
    ...options,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const kill = (): boolean => server.kill();
  process.once("exit", kill);
  const ended = once(server, "exit").finally(() => process.off("exit", kill));
  for await (const line of createInterface(server.stdout))
    if (line.startsWith("Tweetlens is at"))
      return { url: /http\S+/.exec(line)![0], pid: server.pid!, stop: () => (kill(), ended) };
  throw new Error("The server did not start.");
}
