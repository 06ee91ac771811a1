import { spawn } from "node:child_process";
import { totalmem } from "node:os";
import { createInterface } from "node:readline";
import { pysparkPython } from "../scripts/pyspark";
import type { Timed } from "./measures";
import { watchMemory } from "./memory";

export interface Spark {
  version: string;
  /** Runs one of the tasks in peers/spark_peer.py. Its memory is the JVM's. */
  run<T>(task: string, given?: object): Promise<Timed & { result: T }>;
  close(): void;
}

/** Starts PySpark with a third of the machine's memory. The time that this takes is never counted. */
export async function startSpark(scratch: string): Promise<Spark> {
  const python = pysparkPython();
  const heap = `${Math.floor(totalmem() / 3 / 2 ** 20)}m`;
  const peer = spawn(python, ["bench/peers/spark_peer.py", heap, scratch], {
    stdio: ["pipe", "pipe", "inherit"],
    env: { ...process.env, PYSPARK_PYTHON: python, SPARK_LOCAL_IP: "127.0.0.1" },
  });
  const lines = createInterface(peer.stdout)[Symbol.asyncIterator]();
  const ask = async <T>(task: string, given = {}): Promise<{ seconds: number; result: T }> => {
    peer.stdin.write(`${JSON.stringify({ task, ...given })}\n`);
    const { done, value } = await lines.next();
    if (done) throw new Error(`Spark stopped during "${task}". Its error is above.`);
    return JSON.parse(value);
  };
  const { version, pid } = (await ask<{ version: string; pid: number }>("about")).result;
  const memory = watchMemory(() => [pid]);
  return {
    version,
    async run<T>(task: string, given?: object) {
      memory.peak();
      return { ...(await ask<T>(task, given)), memory: memory.peak() };
    },
    close() {
      memory.stop();
      peer.stdin.end();
    },
  };
}
