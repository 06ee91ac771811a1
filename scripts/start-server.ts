import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

export interface Server {
  url: string;
  pid: number;
  stop(): Promise<unknown>;
}

/** Runs `tweetlens serve` on a free port, for a test or the benchmark. */
export async function serve(...flags: string[]): Promise<Server> {
  const server = spawn(process.execPath, ["bin/tweetlens.js", "serve", "--port", "0", ...flags], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  for await (const line of createInterface(server.stdout))
    if (line.startsWith("Tweetlens is at"))
      return { url: /http\S+/.exec(line)![0], pid: server.pid!, stop: () => (server.kill(), ended) };
  throw new Error("The server did not start.");
}
