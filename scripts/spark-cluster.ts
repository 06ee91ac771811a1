// Starts Spark on this machine, listening only on loopback: to try --spark on, and for its tests.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, openSync } from "node:fs";
import { type AddressInfo, connect, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { pysparkPython } from "./pyspark";

const HOST = "127.0.0.1";

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

/** A Spark process. It leads a process group, so that its executors and their tasks are stopped with it. */
export interface Daemon {
  process: ChildProcess;
  stop(): Promise<void>;
}

export class LocalSpark {
  private readonly home = execFileSync(pysparkPython(), ["-c", "import pyspark; print(pyspark.__path__[0])"])
    .toString()
    .trim();
  private readonly daemons: Daemon[] = [];

  /** Its logs, its working files and its warehouse go into `folder`. */
  constructor(
    private readonly folder: string,
    private readonly javaOptions = "",
  ) {
    mkdirSync(folder, { recursive: true });
  }

  /** Starts a standalone master, and gives its address. */
  async master(): Promise<string> {
    const port = await freePort();
    await this.start("master", port, [
      "spark-class",
      "org.apache.spark.deploy.master.Master",
      "--host",
      HOST,
      "--port",
      port,
      "--webui-port",
      0,
    ]);
    return `spark://${HOST}:${port}`;
  }

  /** Starts a worker with one core. */
  async worker(master: string): Promise<Daemon> {
    const port = await freePort();
    const settings = [
      "--host",
      HOST,
      "--port",
      port,
      "--webui-port",
      0,
      "--cores",
      1,
      "--memory",
      "2g",
      "--work-dir",
      join(this.folder, `worker-${port}`),
    ];
    return this.start(`worker-${port}`, port, [
      "spark-class",
      "org.apache.spark.deploy.worker.Worker",
      ...settings,
      master,
    ]);
  }

  /** Starts a Spark Connect server, which is the driver. */
  connectServer(
    master: string,
    port: number,
    settings: Record<string, string | number | boolean> = {},
  ): Promise<Daemon> {
    const all = {
      "spark.connect.grpc.binding.address": HOST,
      "spark.connect.grpc.binding.port": port,
      "spark.driver.host": HOST,
      "spark.driver.memory": "2g",
      "spark.executor.memory": "2g",
      "spark.sql.warehouse.dir": join(this.folder, "warehouse"),
      "spark.local.dir": this.folder,
      ...settings,
    };
    const flags = Object.entries(all).flatMap(([name, value]) => ["--conf", `${name}=${value}`]);
    const main = "org.apache.spark.sql.connect.service.SparkConnectServer";
    return this.start("connect", port, ["spark-submit", "--master", master, ...flags, "--class", main]);
  }

  async stop(): Promise<void> {
    await Promise.all(this.daemons.splice(0).map((daemon) => daemon.stop()));
  }

  private async start(name: string, port: number, [program, ...args]: (string | number)[]): Promise<Daemon> {
    const log = join(this.folder, `${name}.log`);
    const output = openSync(log, "a");
    const child = spawn(join(this.home, "bin", String(program)), args.map(String), {
      cwd: this.folder,
      detached: true,
      stdio: ["ignore", output, output],
      env: {
        ...process.env,
        JAVA_TOOL_OPTIONS: `${process.env.JAVA_TOOL_OPTIONS ?? ""} ${this.javaOptions}`,
        SPARK_HOME: this.home,
        SPARK_LOCAL_IP: HOST,
        SPARK_MASTER_OPTS: "-Dspark.master.rest.enabled=false",
        SPARK_SCALA_VERSION: "2.13",
        TWEETLENS_NODE: process.execPath,
      },
    });
    const ended = once(child, "exit");
    const daemon: Daemon = {
      process: child,
      async stop() {
        if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid!, "SIGKILL");
        await ended;
      },
    };
    this.daemons.push(daemon);
    for (const deadline = Date.now() + 180_000; ; await pause(250)) {
      if (child.exitCode !== null || Date.now() > deadline)
        throw new Error(`Spark's ${name} did not start. ${log} says why.`);
      const socket = connect(port, HOST);
      if (
        await once(socket, "connect").then(
          () => socket.destroy(),
          () => false,
        )
      )
        return daemon;
    }
  }
}
